package dialog

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/textfile"
	"chartwalk/internal/draw/render"
	"chartwalk/trace"
	"chartwalk/trace/forest"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/view"
)

var extensions = map[string]string{"text": ".txt", "markdown": ".md", "latex": ".tex", "svg": ".svg", "dot": ".dot"}

// Export offers to write what is on screen to a file. The tree is the one on screen, or nil.
func Export(s view.Scene, tree *forest.Tree) Dialog {
	u, title := &menu{title: "Export"}, s.Document.Title()
	offer := func(what, format, detail string, write func(io.Writer) error) {
		name := strings.TrimSuffix(title, filepath.Ext(title)) + "-" + what + extensions[format]
		u.options = append(u.options, option{label: what + " as " + format, detail: detail, msg: askExportName(name, write)})
	}
	for _, format := range render.ChartFormats {
		offer("chart", format, "at this step", func(w io.Writer) error {
			_, err := io.WriteString(w, render.NewChart(s.Run.Timeline, s.Step, s.Detail == trace.Every).Format(format))
			return err
		})
	}
	if a := s.Run.Answer; a.HasTrees() {
		which := "the tree on screen"
		if tree == nil {
			tree, which = a.First, "the first tree"
		}
		for _, format := range render.TreeFormats {
			offer("tree", format, which, func(w io.Writer) error { return render.Trees(w, format, slices.Values([]*forest.Tree{tree})) })
		}
		offer("forest", "dot", "all the trees, packed", func(w io.Writer) error { return render.ForestDOT(w, s.Run.Written, s.Run.Words(), a.Forest) })
	}
	return u
}

func askExportName(suggestion string, write func(io.Writer) error) Dialog {
	return newPathPrompt("Export to", "The name of the file.", suggestion, func(_ view.Scene, path string) (tea.Msg, error) {
		if _, err := os.Lstat(path); err != nil {
			return export(path, write)
		}
		return &menu{title: "Overwrite?", intro: path + " exists already.", options: []option{
			{key: "n", label: "No, choose another name", msg: askExportName(path, write)},
			{key: "y", label: "Yes, overwrite it", msg: func(view.Scene) tea.Msg { return orComplain(export(path, write)) }},
		}}, nil
	})
}

func export(path string, write func(io.Writer) error) (tea.Msg, error) {
	var b bytes.Buffer
	err := write(&b)
	if err == nil {
		err = textfile.Write(path, b.Bytes())
	}
	return desk.Say("Wrote " + path + "."), err
}

func orComplain(msg tea.Msg, err error) tea.Msg {
	if err != nil {
		return desk.Complain(err)
	}
	return msg
}

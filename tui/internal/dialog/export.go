package dialog

import (
	"bytes"
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/textfile"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/teach/explain"
	"chartwalk/trace"
	"chartwalk/trace/forest"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/view"
)

var extensions = map[string]string{"text": ".txt", "markdown": ".md", "latex": ".tex", "svg": ".svg", "dot": ".dot"}

// Export offers to write what is on screen to a file. The tree is the one on screen, or nil.
func Export(s view.Scene, tree *forest.Tree) Dialog {
	u, title := &menu{title: "Export"}, s.Document.Title()
	offer := func(what, format, detail string, write exporter) {
		name := strings.TrimSuffix(title, filepath.Ext(title)) + "-" + what + extensions[format]
		u.options = append(u.options, option{label: what + " as " + format, detail: detail, msg: askExportName(name, write)})
	}
	timeline := s.Snapshot()
	for _, format := range render.ChartFormats {
		offer("chart", format, "at this step", func(ctx context.Context, w io.Writer) error {
			t, err := timeline(ctx)
			if err != nil {
				return err
			}
			_, err = io.WriteString(w, render.NewChart(t, s.Step, s.Detail == trace.Every).Format(format))
			return err
		})
	}
	if a := s.Run.Answer; a.HasTrees() {
		which := "the tree on screen"
		if tree == nil {
			tree, which = a.First, "the first tree"
		}
		for _, format := range render.TreeFormats {
			offer("tree", format, which, func(_ context.Context, w io.Writer) error {
				return render.Trees(w, format, slices.Values([]*forest.Tree{tree}), explain.Caption(s.Run.Written))
			})
		}
		offer("forest", "dot", "all the trees, packed", func(_ context.Context, w io.Writer) error {
			return render.ForestDOT(w, s.Run.Written, s.Run.Words(), a.Forest)
		})
	}
	return u
}

// exporter writes something about a run, in a task.
type exporter func(ctx context.Context, w io.Writer) error

func askExportName(suggestion string, write exporter) *prompt {
	return newPathPrompt("Export to", "The name of the file.", suggestion, func(_ view.Scene, path string) (tea.Msg, error) {
		task := export(path, write)
		if _, err := os.Lstat(path); err != nil {
			return task, nil
		}
		return &menu{title: "Overwrite?", intro: path + " exists already.", options: []option{
			{key: "n", label: "No, choose another name", msg: askExportName(path, write)},
			{key: "y", label: "Yes, overwrite it", msg: task},
		}}, nil
	})
}

// export writes the file only once its task has ended, so that a cancelled one leaves none.
func export(path string, write exporter) desk.Task {
	return desk.Slowly("exporting", func(ctx context.Context) tea.Msg {
		var content bytes.Buffer
		if err := write(ctx, &content); err != nil {
			return desk.Complain(err)
		}
		return func(view.Scene) tea.Msg {
			if err := textfile.Write(path, content.Bytes()); err != nil {
				return askExportName(path, write).reopen(fileError{err})
			}
			return desk.Say("Wrote " + path + ".")
		}
	})
}

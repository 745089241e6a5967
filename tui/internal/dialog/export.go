package dialog

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"chartwalk/internal/base/textfile"
	"chartwalk/internal/draw/render"
	"chartwalk/trace"
	"chartwalk/trace/forest"
)

var extensions = map[string]string{"text": ".txt", "markdown": ".md", "latex": ".tex", "svg": ".svg", "dot": ".dot"}

func (m *model) openExport() {
	u := &menu{title: "Export"}
	offer := func(what, format, detail string, write func(*strings.Builder) error) {
		name := strings.TrimSuffix(m.doc.title(), filepath.Ext(m.doc.title())) + "-" + what + extensions[format]
		u.options = append(u.options, option{label: what + " as " + format, detail: detail, action: func() { m.askExportName(name, write) }})
	}
	for _, format := range render.ChartFormats {
		offer("chart", format, "at this step", func(b *strings.Builder) error {
			_, err := b.WriteString(render.NewChart(m.run.Timeline, m.step, m.detail == trace.Every).Format(format))
			return err
		})
	}
	if a := m.run.answer; a.hasTrees() {
		tree, which := a.first, "the first tree"
		if m.view == treesView {
			if p := m.currentParse(); p != nil && p.err == nil {
				tree, which = p.layout.Nodes[0].Tree, "the tree on screen"
			}
		}
		for _, format := range render.TreeFormats {
			offer("tree", format, which, func(b *strings.Builder) error { return render.Trees(b, format, slices.Values([]*forest.Tree{tree})) })
		}
		offer("forest", "dot", "all the trees, packed", func(b *strings.Builder) error { return render.ForestDOT(b, m.grammar, m.run.Words(), a.forest) })
	}
	m.dialog = u
}

func (m *model) askExportName(suggestion string, write func(*strings.Builder) error) {
	m.dialog = newPathPrompt("Export to", "The name of the file.", suggestion, func(path string) error {
		export := func() error {
			var b strings.Builder
			err := write(&b)
			if err == nil {
				err = textfile.Write(path, []byte(b.String()))
			}
			if err == nil {
				m.say("Wrote " + path + ".")
			}
			return err
		}
		if _, err := os.Lstat(path); err != nil {
			return export()
		}
		m.dialog = &menu{title: "Overwrite?", intro: path + " exists already.", options: []option{
			{key: "n", label: "No, choose another name", action: func() { m.askExportName(path, write) }},
			{key: "y", label: "Yes, overwrite it", action: func() {
				if err := export(); err != nil {
					m.complain(err)
				}
			}},
		}}
		return nil
	})
}

package dialog

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/grammars"
	"chartwalk/internal/base/textfile"
	"chartwalk/internal/draw/screen"
	"chartwalk/trace"
)

var grammarExtensions = []string{".cfg", ".pcfg", ".fcfg", ".gr", ".bnf", ".ebnf", ".jff", ".txt", ".grammar", ".y"}

const newGrammar = "# sample: a a b b\nS -> 'a' S 'b' | ''\n"

// picker lists the built-in grammars and the files nearby that match what is typed.
type picker struct {
	*prompt
	options []option
	cursor  int
}

func (m *model) askGrammar() {
	p := &picker{prompt: newPrompt("Open a grammar", "", "", nil)}
	p.list(m)
	m.dialog = p
}

func (p *picker) hints() []hint { return hints("↑/↓", "choose", "Enter", "open", "Esc", "cancel") }

func (p *picker) key(m *model, msg tea.KeyMsg) {
	switch msg.Type {
	case tea.KeyUp, tea.KeyShiftTab:
		p.cursor = max(p.cursor-1, 0)
	case tea.KeyDown, tea.KeyTab:
		p.cursor = min(p.cursor+1, len(p.options)-1)
	case tea.KeyEnter:
		p.options[p.cursor].action()
	default:
		p.prompt.key(m, msg)
		p.list(m)
	}
}

func (p *picker) list(m *model) {
	typed := expandHome(strings.TrimSpace(p.input.Value()))
	folder, wanted := filepath.Split(typed)
	p.options, p.cursor = nil, 0
	offer := func(name, detail string, action func()) {
		if o := (option{label: name, detail: detail, action: action}); name == typed {
			p.options = slices.Insert(p.options, 0, o)
		} else if strings.Contains(strings.ToLower(filepath.Base(name)), strings.ToLower(wanted)) {
			p.options = append(p.options, o)
		}
	}
	for _, builtin := range grammars.Builtins() {
		if folder == "" {
			offer(builtin.Name, builtin.About, func() { p.open(m, &document{name: builtin.Name}, []byte(builtin.Text)) })
		}
	}
	folders := []string{folder}
	if beside, _ := filepath.Split(m.doc.path); folder == "" && filepath.Clean(beside) != "." {
		folders = append(folders, beside)
	}
	for _, folder := range folders {
		entries, _ := os.ReadDir(filepath.Join(folder, ".")) // A folder that cannot be read offers nothing.
		for _, entry := range entries {
			switch path := folder + entry.Name(); {
			case path != typed && strings.HasPrefix(entry.Name(), "."):
			case entry.IsDir():
				offer(path+string(filepath.Separator), "folder", func() {
					p.set(path + string(filepath.Separator))
					p.list(m)
				})
			case path == typed || slices.Contains(grammarExtensions, strings.ToLower(filepath.Ext(path))):
				offer(path, "file", func() { p.openFile(m, path) })
			}
		}
	}
	if _, err := os.Stat(typed); len(p.options) == 0 || typed != "" && err != nil && p.options[0].label != typed {
		p.options = append(p.options, option{label: typed, detail: "start a new grammar in this file", action: func() { p.openFile(m, typed) }})
	}
}

func (p *picker) openFile(m *model, path string) {
	d := &document{name: path, path: path}
	info, err := os.Stat(path)
	if _, folderErr := os.Stat(filepath.Dir(path)); errors.Is(err, fs.ErrNotExist) && folderErr == nil {
		p.open(m, d, nil)
		return
	}
	if err == nil && !info.Mode().IsRegular() {
		p.err = textfile.Explain(path, errors.New("not a regular file"))
		return
	}
	var data []byte
	if data, p.err = textfile.Read(path); p.err == nil {
		p.open(m, d, data)
	}
}

// open shows a document. One that is new, or has errors, opens in the editor.
func (p *picker) open(m *model, d *document, data []byte) {
	if d.text, d.saved = newGrammar, newGrammar; data != nil {
		if p.err = d.load(data); p.err != nil {
			return
		}
	}
	m.unlessUnsaved("Open "+d.title(), func() {
		m.tour.leave()
		m.setDocument(d)
		g, err := d.read()
		if err == nil {
			m.method, m.stops = trace.Method{Strategy: m.method.Strategy}, stops{}
			m.history = append(m.history, m.typed)
			m.startOn(g, nil)
		}
		if err != nil || data == nil {
			m.openEditor()
		}
	})
}

func (p *picker) draw(m *model, body screen.Area) {
	p.help = "Type to narrow the list, or a path, or a new name to start a grammar.\n" + p.options[p.cursor].detail
	box, list := p.drawWithRoom(m, body, body.H)
	m.drawOptions(box, list, p.options, p.cursor, func(i int) { p.options[i].action() })
}

package dialog

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/cpsparse"
	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/internal/teach/generate"
	"chartwalk/trace"
)

// completionSteps bounds the work of finding the next words, which is done at every key.
const completionSteps = 2_000_000

// sentencePrompt asks for a sentence, offering earlier ones and the words that can come next.
type sentencePrompt struct {
	*prompt
	fast    cpsparse.Fast // the model's, with a lower limit
	options []option
	cursor  int // in options, or -1 while typing

	stem        string   // what is typed before the word being completed
	completions []string // that the typed word could become
	turn        int      // which of them Tab gives next
}

func (m *model) askSentence() {
	p := &sentencePrompt{fast: *m.fast, cursor: -1}
	p.fast.MaxSteps = completionSteps
	p.prompt = newPrompt("Sentence", "", "", m.useSentence)
	offer := func(sentence, detail string) {
		if sentence != "" && !slices.ContainsFunc(p.options, func(o option) bool { return o.label == sentence }) {
			p.options = append(p.options, option{label: sentence, detail: detail, action: func() { p.accept(m, sentence) }})
		}
	}
	offer(m.typed, "current")
	for _, sentence := range slices.Backward(m.history) {
		offer(sentence, "earlier")
	}
	for _, sentence := range m.grammar.Samples() {
		offer(sentence, "sample")
	}
	p.suggest(m)
	m.dialog = p
}

func (m *model) useSentence(typed string) error {
	if _, err := m.grammar.ReadSentence(typed, m.options.Words); err != nil {
		return err
	}
	m.history, m.typed = append(m.history, m.typed), typed
	m.restart(0)
	if a := m.run; len(a.sentence.Unknown) == 0 && len(a.sentence.Notes) == 0 && a.Outcome() != trace.Running {
		verdict, role := render.Verdict(a.Outcome())
		m.status = notice{"The verdict will be: " + verdict + ". Press → to step through the run, or G to go to its end and see why.", role}
	}
	return nil
}

func (p *sentencePrompt) hints() []hint {
	return hints("Tab", "complete", "↑/↓", "history", "Ctrl-R", "random", "Enter", "run", "Esc", "cancel")
}

func (p *sentencePrompt) key(m *model, msg tea.KeyMsg) {
	switch msg.Type {
	case tea.KeyTab:
		p.complete(m)
		return
	case tea.KeyUp, tea.KeyDown:
		if len(p.options) > 0 {
			by := 1
			if msg.Type == tea.KeyUp && p.cursor >= 0 {
				by = len(p.options) - 1
			}
			p.cursor = (p.cursor + by) % len(p.options)
			p.set(p.options[p.cursor].label)
		}
	case tea.KeyCtrlR:
		p.err = errors.New("this grammar has no sentence")
		for words, err := range generate.Random(m.grammar, rand.Uint64()) {
			p.err = err
			p.set(strings.Join(words, " "))
			break
		}
	default:
		p.prompt.key(m, msg)
	}
	if m.dialog == dialog(p) {
		p.suggest(m)
	}
}

// complete takes the only completion, or goes round them if there are several.
func (p *sentencePrompt) complete(m *model) {
	if len(p.completions) == 1 {
		p.set(p.stem + p.completions[0] + " ")
		p.suggest(m)
	} else if len(p.completions) > 1 {
		p.set(p.stem + p.completions[p.turn%len(p.completions)])
		p.turn++
	}
}

// suggest reads the words that can come next off the chart of what has been typed.
func (p *sentencePrompt) suggest(m *model) {
	typed := p.input.Value()
	p.stem, p.turn, p.completions, p.help = typed[:strings.LastIndexByte(typed, ' ')+1], 0, nil, ""
	partial := text.Fold(typed[len(p.stem):])
	next, whole, fits := p.nextWords(m, p.stem)
	for _, word := range next {
		if strings.HasPrefix(text.Fold(word), partial) {
			p.completions = append(p.completions, word)
		}
	}
	finished := len(p.completions) == 0 || len(p.completions) == 1 && text.Fold(p.completions[0]) == partial
	if partial != "" && !finished {
		p.help = "Could be: " + listWords(p.completions)
		return
	}
	if partial != "" {
		next, whole, fits = p.nextWords(m, typed)
		p.stem, p.completions = typed+" ", next
	}
	if whole {
		p.help = "This is a sentence. "
	}
	if len(next) > 0 {
		p.help += "Next: " + listWords(next)
	} else if !fits {
		p.help = "No sentence begins like this. Enter shows why."
	}
}

func (p *sentencePrompt) nextWords(m *model, typed string) (next []string, whole, fits bool) {
	sentence, err := m.grammar.ReadSentence(typed, m.options.Words)
	if err != nil {
		return nil, false, true
	}
	frontier, err := p.fast.Frontier(context.Background(), sentence.Words)
	if err != nil || frontier.Read < len(sentence.Words) {
		return nil, false, err != nil
	}
	return explain.NextWords(m.grammar, frontier), frontier.CanEnd, true
}

func listWords(words []string) string {
	const listed = 14
	if len(words) > listed {
		return strings.Join(words[:listed], " ") + " (and " + text.Number(len(words)-listed) + " more)"
	}
	return strings.Join(words, " ")
}

func (p *sentencePrompt) draw(m *model, body screen.Area) {
	box, list := p.drawWithRoom(m, body, min(len(p.options), 5))
	m.drawOptions(box, list, p.options, p.cursor, func(i int) { p.options[i].action() })
}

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
	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/explain"
	"chartwalk/internal/teach/generate"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/input"
	"chartwalk/tui/internal/view"
)

// completionSteps bounds the work of finding the next words, which is done at every key.
const completionSteps = 2_000_000

// sentencePrompt asks for a sentence, offering earlier ones and the words that can come next.
type sentencePrompt struct {
	*prompt
	fast    cpsparse.Fast // the run's, with a lower limit
	options []option
	cursor  int // in options, or -1 while typing

	stem        string   // what is typed before the word being completed
	completions []string // that the typed word could become
	turn        int      // which of them Tab gives next
}

// Sentence asks for another sentence.
func Sentence(s view.Scene) tea.Msg {
	p := &sentencePrompt{fast: *s.Run.Fast, cursor: -1}
	p.fast.MaxSteps = completionSteps
	p.prompt = newPrompt("Sentence", "", "", func(s view.Scene, typed string) (tea.Msg, error) {
		_, err := s.Run.Written.ReadSentence(typed, s.Words)
		return desk.UseSentence(typed), err
	})
	offer := func(sentence, detail string) {
		if sentence != "" && !slices.ContainsFunc(p.options, func(o option) bool { return o.label == sentence }) {
			p.options = append(p.options, option{label: sentence, detail: detail, msg: func(s view.Scene) tea.Msg { return p.accept(s, sentence) }})
		}
	}
	offer(s.Typed, map[desk.Source]string{desk.Sample: "sample", desk.MadeUp: "made up", desk.Chosen: "current"}[s.Source])
	for _, sentence := range slices.Backward(s.History) {
		offer(sentence, "earlier")
	}
	for _, sentence := range s.Run.Written.Samples() {
		offer(sentence, "sample")
	}
	p.suggest(s)
	return p
}

func (p *sentencePrompt) Traits(s view.Scene) Traits {
	return Traits{
		Typing: true, Height: p.prompt.Traits(s).Height + min(len(p.options), 5),
		Hints: input.Hints("Tab", "complete", "↑/↓", "history", "Ctrl-R", "random", "Enter", "run", "Esc", "cancel"),
	}
}

func (p *sentencePrompt) Key(s view.Scene, msg tea.KeyMsg) tea.Msg {
	switch msg.Type {
	case tea.KeyTab:
		p.complete(s)
		return nil
	case tea.KeyUp, tea.KeyDown:
		if len(p.options) > 0 {
			by := 1
			if msg.Type == tea.KeyUp && p.cursor >= 0 {
				by = len(p.options) - 1
			}
			p.cursor = (p.cursor + by) % len(p.options)
			p.line.Set(p.options[p.cursor].label)
		}
	case tea.KeyCtrlR:
		p.err = errors.New("this grammar has no sentence")
		for words, err := range generate.Random(context.Background(), s.Run.Written, rand.Uint64()) {
			p.err = err
			p.line.Set(strings.Join(words, " "))
			break
		}
	default:
		if answer := p.prompt.Key(s, msg); answer != nil {
			return answer
		}
	}
	p.suggest(s)
	return nil
}

// complete takes the only completion, or goes round them if there are several.
func (p *sentencePrompt) complete(s view.Scene) {
	if len(p.completions) == 1 {
		p.line.Set(p.stem + p.completions[0] + " ")
		p.suggest(s)
	} else if len(p.completions) > 1 {
		p.line.Set(p.stem + p.completions[p.turn%len(p.completions)])
		p.turn++
	}
}

// suggest reads the words that can come next off the chart of what has been typed.
func (p *sentencePrompt) suggest(s view.Scene) {
	typed := p.line.Text()
	p.stem, p.turn, p.completions, p.help = typed[:strings.LastIndexByte(typed, ' ')+1], 0, nil, ""
	partial := text.Fold(typed[len(p.stem):])
	next, whole, fits := p.nextWords(s, p.stem)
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
		next, whole, fits = p.nextWords(s, typed)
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

func (p *sentencePrompt) nextWords(s view.Scene, typed string) (next []string, whole, fits bool) {
	sentence, err := s.Run.Written.ReadSentence(typed, s.Words)
	if err != nil {
		return nil, false, true
	}
	frontier, err := p.fast.Frontier(context.Background(), sentence.Words)
	if err != nil || frontier.Read < len(sentence.Words) {
		return nil, false, err != nil
	}
	return explain.NextWords(s.Run.Written, frontier), frontier.CanEnd, true
}

func listWords(words []string) string {
	const listed = 14
	if len(words) > listed {
		return strings.Join(words[:listed], " ") + " (and " + text.Number(len(words)-listed) + " more)"
	}
	return strings.Join(words, " ")
}

func (p *sentencePrompt) Draw(box screen.Area, _ view.Scene) {
	drawOptions(box, p.drawField(box), p.options, p.cursor, func(i int) tea.Msg { return p.options[i].msg })
}

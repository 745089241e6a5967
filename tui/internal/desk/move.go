package desk

import (
	"errors"
	"strconv"
	"strings"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

// landmark is a place to return to.
type landmark struct{ step, selected, view int }

func (m *model) goTo(step int) {
	m.step, m.goal, m.selected = min(max(step, 1), m.run.Len()), 0, 0
}

func (m *model) stepBy(by int) {
	m.player.pause()
	// At the end there are no more steps, so a clicker goes on through the trees.
	if m.view == treesView && m.showsParses() && (by > 0 || m.run.trees.index.Sign() > 0) {
		m.turnTree(by, false)
		return
	}
	m.goTo(m.run.Next(m.step, by, m.detail))
}

func (m *model) stepOver(by int) {
	m.player.pause()
	m.goTo(m.run.Over(m.step, by))
}

func (m *model) goToEnd() {
	m.goTo(m.run.Len())
	m.goal = atEnd
}

// visit goes to a step in a way that Backspace undoes.
func (m *model) visit(step int) {
	m.player.pause()
	m.trail = append(m.trail, landmark{m.step, m.selected, m.view})
	m.goTo(step)
}

func (m *model) goBack() {
	if len(m.trail) == 0 {
		m.say("Nowhere to return to. Enter goes to the step that made the selection, and Backspace comes back.")
		return
	}
	last := m.trail[len(m.trail)-1]
	m.goTo(last.step)
	m.trail, m.selected, m.view = m.trail[:len(m.trail)-1], last.selected, last.view
}

func (m *model) enter() {
	switch enter := views[m.view].enter; {
	case enter != nil:
		enter(m)
	case m.selected == 0:
		m.say("Select something first, with ↑ ↓, Tab or the mouse. Enter then goes to the step that made it.")
	default:
		m.visit(m.selected)
	}
}

// subject is the step that the selection, or else the present, is about.
func (m *model) subject() int {
	if m.selected != 0 {
		return m.selected
	}
	return m.step
}

func (m *model) cycleDetail() {
	m.detail = (m.detail + 1) % (trace.Every + 1)
	m.selected = 0
	m.say("Detail: " + [...]string{
		"results only. Each step finds a phrase.",
		"the usual. Dead ends in the lexicon are skipped and folded.",
		"every event, dead ends included.",
	}[m.detail])
}

func (m *model) askStep() {
	m.dialog = newPrompt("Go to step", "A number from 1 to "+text.Number(m.run.Len())+".", "", func(typed string) error {
		step, err := strconv.Atoi(strings.ReplaceAll(strings.TrimSpace(typed), ",", ""))
		if err != nil || step < 1 {
			return errors.New(text.Quote(typed) + " is not a step: type a number from 1 up")
		}
		m.visit(step)
		m.goal = step
		return nil
	})
}

// player steps by itself. Ticks cannot be cancelled, so each carries the turn that it was set in.
type player struct {
	playing     bool
	speed, turn int
}

var pauses = []time.Duration{4 * time.Second, 2 * time.Second, time.Second, 500 * time.Millisecond, 200 * time.Millisecond, 80 * time.Millisecond, 20 * time.Millisecond}

const defaultSpeed = 2

func (p *player) pause() { p.playing, p.turn = false, p.turn+1 }

func (m *model) togglePlay() {
	if m.player.playing {
		m.player.pause()
		return
	}
	if m.finished() {
		m.goTo(1)
	}
	m.player.playing = true
	m.tick()
}

func (m *model) tick() {
	next := m.run.Next(m.step, 1, m.detail)
	stop, stopping := m.stops.next(m.step, 1)
	if stopping = stopping && stop <= next; stopping {
		next = stop
	}
	if m.goTo(next); stopping || m.finished() {
		m.player.pause()
		return
	}
	m.setTimer()
}

func (m *model) setTimer() {
	m.player.turn++
	turn := m.player.turn
	m.do(tea.Tick(pauses[m.player.speed], func(time.Time) tea.Msg {
		return news(func(m *model) {
			if m.player.turn == turn && m.dialog != nil {
				m.player.pause()
			} else if m.player.turn == turn {
				m.tick()
			}
		})
	}))
}

func (m *model) changeSpeed(by int) {
	m.player.speed = min(max(m.player.speed+by, 0), len(pauses)-1)
	m.say("Play takes a step every " + pauses[m.player.speed].String() + ".")
	if m.player.playing {
		m.setTimer()
	}
}

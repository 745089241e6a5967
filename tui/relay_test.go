package tui

import (
	"fmt"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/tui/internal/input"
)

func TestCtrlCGetsOutOfAModelOnlyIfThatIsStuck(t *testing.T) {
	ctrlC := tea.KeyMsg{Type: tea.KeyCtrlC}
	for _, test := range []struct {
		name, before  string
		sent          tea.Msg
		isStuck, want bool
	}{
		{"stuck", "", input.Burst{ctrlC}, true, true},
		{"stuck on Windows, which sends a bare key", "", ctrlC, true, true},
		{"stuck, with another key", "", tea.KeyMsg{Type: tea.KeyRight}, true, false},
		{"not stuck", "", ctrlC, false, false},
		{"in an outside editor", "E", ctrlC, true, false},
	} {
		synctest.Test(t, func(t *testing.T) {
			var gaveUp atomic.Bool
			r := newRelay(openFile(t, "S -> 'a'").keys(test.before).model, func() { gaveUp.Store(true) })
			var serving sync.WaitGroup
			serving.Go(func() { r.serve(t.Context(), func(tea.Msg) {}) })
			t.Cleanup(serving.Wait)
			if test.isStuck {
				r.Update(func(*model) tea.Msg { return <-t.Context().Done() })
			}
			synctest.Wait()
			r.Update(test.sent)
			time.Sleep(time.Minute)
			if gaveUp.Load() != test.want {
				t.Errorf("%s: giving up is %v", test.name, gaveUp.Load())
			}
		})
	}
}

func TestAPanicInTheModelReachesBubbleTea(t *testing.T) {
	r := newRelay(open(t, Options{}).model, nil)
	r.Update(func(*model) tea.Msg { panic("broken") })
	var last tea.Msg
	r.serve(t.Context(), func(msg tea.Msg) { last = msg })
	defer func() {
		if cause := recover(); !strings.Contains(fmt.Sprint(cause), "broken") {
			t.Errorf("the relay's panic is %v", cause)
		}
	}()
	r.Update(last)
}

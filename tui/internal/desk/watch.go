package desk

import (
	"path/filepath"
	"slices"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/fsnotify/fsnotify"
)

// settleTime lets an editor finish a save that takes several writes.
const settleTime = 60 * time.Millisecond

// watcher reports changes to one file. It watches the file's folder, because an
// editor that saves by renaming replaces the file itself.
type watcher struct {
	*fsnotify.Watcher
	names []string
}

func (d *Desk) watch() {
	d.watcher.close()
	if d.watcher = nil; d.Document.Path == "" {
		return
	}
	notifier, err := fsnotify.NewWatcher()
	if err != nil {
		d.say("Changes to the file will not be noticed: " + err.Error() + ".")
		return
	}
	w := &watcher{Watcher: notifier}
	target, _ := filepath.EvalSymlinks(d.Document.Path) // It is empty for a file that is yet to be made.
	for _, path := range []string{d.Document.Path, target} {
		if path != "" && w.Add(filepath.Dir(path)) == nil {
			w.names = append(w.names, filepath.Base(path))
		}
	}
	d.watcher = w
	d.command(w.wait)
}

func (w *watcher) wait() tea.Msg {
	var settled <-chan time.Time
	for {
		select {
		case event, open := <-w.Events:
			if !open {
				return nil
			}
			if slices.Contains(w.names, filepath.Base(event.Name)) {
				settled = time.After(settleTime)
			}
		case _, open := <-w.Errors: // Some events were lost, and one may have been ours.
			if !open {
				return nil
			}
			settled = time.After(settleTime)
		case <-settled:
			return request(func(d *Desk) {
				if d.watcher == w {
					d.reload()
					d.command(w.wait)
				}
			})
		}
	}
}

func (w *watcher) close() {
	if w != nil {
		_ = w.Close() // Nothing is left to do about a watcher that will not close.
	}
}

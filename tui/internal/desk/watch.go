package desk

import (
	"io/fs"
	"os"
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

const (
	lookEvery = 200 * time.Millisecond
	// settleTime lets an editor finish a save that takes several writes.
	settleTime = 50 * time.Millisecond
)

// watcher reports changes to whatever file a path leads to. It looks rather than
// listens, because a notification is tied to a folder or a link that may be replaced.
type watcher struct {
	path    string
	seen    fs.FileInfo // nil while there is no such file
	stopped chan struct{}
}

func (d *Desk) watch() {
	d.watcher.close()
	if d.watcher = nil; d.Document.Path != "" {
		d.watcher = &watcher{path: d.Document.Path, stopped: make(chan struct{})}
		d.watcher.changed()
		d.command(d.watcher.wait)
	}
}

func (w *watcher) changed() bool {
	old := w.seen
	if w.seen, _ = os.Stat(w.path); old == nil || w.seen == nil {
		return old != w.seen
	}
	return !os.SameFile(old, w.seen) || old.Size() != w.seen.Size() || !old.ModTime().Equal(w.seen.ModTime())
}

func (w *watcher) wait() tea.Msg {
	for pause := lookEvery; ; {
		select {
		case <-w.stopped:
			return nil
		case <-time.After(pause):
		}
		if w.changed() {
			pause = settleTime
		} else if pause == settleTime {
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
		close(w.stopped)
	}
}

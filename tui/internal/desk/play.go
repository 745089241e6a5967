package desk

import (
	"time"

	tea "github.com/charmbracelet/bubbletea"
)

// player steps by itself. Ticks cannot be cancelled, so each carries the turn that it was set in.
type player struct{ speed, turn int }

var pauses = []time.Duration{4 * time.Second, 2 * time.Second, time.Second, 500 * time.Millisecond, 200 * time.Millisecond, 80 * time.Millisecond, 20 * time.Millisecond}

const defaultSpeed = 2

// Pause stops play.
func Pause() Request { return request((*Desk).pause) }

func (d *Desk) pause() {
	d.Playing = false
	d.player.turn++
}

// TogglePlay plays or pauses.
func TogglePlay() Request {
	return request(func(d *Desk) {
		if d.Playing {
			d.pause()
			return
		}
		if d.Finished() {
			d.goTo(1)
		}
		d.Playing = true
		d.tick()
	})
}

func (d *Desk) tick() {
	next := d.Run.Next(d.Step, 1, d.Detail)
	stop, stopping := d.Stops.Next(d.Step, 1)
	if stopping = stopping && stop <= next; stopping {
		next = stop
	}
	if d.goTo(next); stopping || d.Finished() {
		d.pause()
		return
	}
	d.setTimer()
}

func (d *Desk) setTimer() {
	d.player.turn++
	turn := d.player.turn
	d.command(tea.Tick(pauses[d.player.speed], func(time.Time) tea.Msg {
		return request(func(d *Desk) {
			if d.player.turn == turn && d.Held {
				d.pause()
			} else if d.player.turn == turn {
				d.tick()
			}
		})
	}))
}

// ChangeSpeed makes play faster (by 1) or slower (by -1).
func ChangeSpeed(by int) Request {
	return request(func(d *Desk) {
		d.player.speed = min(max(d.player.speed+by, 0), len(pauses)-1)
		d.say("Play takes a step every " + pauses[d.player.speed].String() + ".")
		if d.Playing {
			d.setTimer()
		}
	})
}

package desk

import "chartwalk/trace"

// atEnd is a goal that follows a run to its last step.
const atEnd = 1 << 40

func (d *Desk) goTo(step int) {
	d.Step, d.goal, d.seeker = min(max(step, 1), d.Run.Len()), 0, nil
	d.Moves++
}

// GoTo goes to a step, or as near to it as the run has got.
func GoTo(step int) Request { return request(func(d *Desk) { d.goTo(step) }) }

// Await is GoTo that follows the run until the step is recorded.
func Await(step int) Request {
	return request(func(d *Desk) {
		d.goTo(step)
		d.goal = step
	})
}

// GoToEnd follows the run to its last step.
func GoToEnd() Request { return Await(atEnd) }

// GoToEdge goes to the last step (by 1) or the first (by -1).
func GoToEdge(by int) Request {
	return request(func(d *Desk) {
		if by < 0 {
			d.stepTo(1)
			return
		}
		d.stepTo(d.Run.Len())
		d.goal = atEnd
	})
}

// stepTo is goTo that says so if there is nowhere to go.
func (d *Desk) stepTo(step int) {
	switch {
	case step != d.Step:
	case d.Finished():
		d.say("This is the last step. Press g to start again, or s for another sentence.")
	case step == 1:
		d.say("This is the first step. → goes on.")
	}
	d.goTo(step)
}

// StepBy goes to the next step that the detail shows (by 1), or to the one before (by -1).
func StepBy(by int) Request {
	return request(func(d *Desk) { d.stepTo(d.Run.Next(d.Step, by, d.Detail)) })
}

// StepOver is StepBy that passes over a call.
func StepOver(by int) Request { return request(func(d *Desk) { d.stepTo(d.Run.Over(d.Step, by)) }) }

// CycleDetail goes on to the next level of detail.
func CycleDetail() Request {
	return request(func(d *Desk) {
		d.Detail = (d.Detail + 1) % (trace.Every + 1)
		d.Moves++ // The selection may be hidden now.
		d.say("Detail: " + [...]string{
			"results only. Each step finds a phrase.",
			"the usual. Dead ends (✗) are skipped, and only counted.",
			"every event, dead ends included.",
		}[d.Detail])
	})
}

// ToggleDim turns on or off the dimming of what no tree uses.
func ToggleDim() Request {
	return request(func(d *Desk) {
		if d.Dim = !d.Dim; d.Dim {
			d.say("Items that no complete tree uses are now faint, and marked · in the chart. Press u to undo.")
		}
	})
}

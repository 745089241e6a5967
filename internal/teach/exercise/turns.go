package exercise

// Which of a run's calls and results are turns of the memo game.

import "chartwalk/trace"

// moment is a call or a result that the game may ask about.
type moment struct {
	step   int
	number int  // among all such moments, from 1, as a saved game has it
	again  bool // the result is supposed to be found a second time, at the end of the run
}

// situation is all that decides what the table does at a moment. Meeting one twice teaches nothing new.
type situation struct {
	kind                trace.Kind
	stored, hasResults  bool
	recursive           bool
	duplicate, manyWait bool
}

func situationAt(run *trace.Timeline, step int) situation {
	category, from := run.Subject(step)
	e := run.Entry(category, from, step-1)
	s := situation{kind: run.Kind(step), stored: e.Stored, hasResults: e.Results.Len() > 0}
	if s.kind == trace.Call {
		s.recursive = e.Stored && run.Recursion(step) != nil
	} else {
		s.duplicate, s.manyWait = run.Event(step).Duplicate, e.Waiting.Len() > 1
	}
	return s
}

// chooseTurns returns the first moment of each situation, and the one that a saved game stands
// at. A run without a duplicate gets a supposed one. The number of a finished game is end.
func chooseTurns(run *trace.Timeline, saved int) (turns []moment, end int) {
	met := map[situation]bool{}
	number, lastResult, hasDuplicate := 0, 0, false
	for step := 1; step < run.Len(); step++ {
		if !isMoment(run, step) {
			continue
		}
		number++
		s := situationAt(run, step)
		if !met[s] || number == saved {
			turns = append(turns, moment{step: step, number: number})
			if s.kind == trace.Result {
				lastResult = step
			}
		}
		met[s] = true
		hasDuplicate = hasDuplicate || s.duplicate
	}
	end = number + 1
	if lastResult != 0 && !hasDuplicate {
		turns = append(turns, moment{step: lastResult, number: end + 1, again: true})
	}
	return turns, end
}

// isMoment leaves out the calls that the usual detail skips as dead ends.
func isMoment(run *trace.Timeline, step int) bool {
	if run.Kind(step) != trace.Call {
		return run.Kind(step) == trace.Result
	}
	category, from := run.Subject(step)
	isShown := step == 1 || run.Next(step-1, 1, trace.Usual) <= step+1
	return isShown || run.Entry(category, from, run.Len()).Results.Len() > 0
}

package cpsparse

// Scheme makes a call in tail position without growing the stack, and Go does
// not. So the combinators put such calls on an agenda, and one loop makes them.
//
// Taking the newest task first gives exactly the paper's depth-first order.
// Taking the oldest first, and reading a word only when nothing else is left,
// gives Earley's.
type agenda struct {
	leftToRight bool
	tasks       []task
	scans       []task // put off until the position is finished
}

// task is one call, or a loop of them with the index of the next.
type task struct {
	once       func()
	each       func(i int)
	next, stop int
}

func (a *agenda) later(do func()) { a.tasks = append(a.tasks, task{once: do}) }

func (a *agenda) each(n int, do func(i int)) {
	if n > 0 {
		a.tasks = append(a.tasks, task{each: do, stop: n})
	}
}

func (a *agenda) atNextWord(scan func()) {
	if a.leftToRight {
		a.scans = append(a.scans, task{once: scan})
	} else {
		scan()
	}
}

// work empties the agenda, unless the probe stops the run first.
func (r *run) work() {
	if r.leftToRight {
		r.workLeftToRight()
		return
	}
	for len(r.tasks) > 0 && r.Err == nil {
		top := &r.tasks[len(r.tasks)-1]
		t := *top
		if top.next++; top.next >= top.stop {
			r.tasks = r.tasks[:len(r.tasks)-1]
		}
		if t.once != nil {
			t.once()
		} else {
			t.each(t.next)
		}
	}
}

func (r *run) workLeftToRight() {
	var batch []task
	for r.Err == nil && len(r.tasks)+len(r.scans) > 0 {
		if len(r.tasks) > 0 {
			batch, r.tasks = r.tasks, batch[:0]
		} else {
			batch, r.scans = r.scans, batch[:0]
		}
		for _, t := range batch {
			if t.once != nil {
				t.once()
			}
			r.SpendSilently(t.stop * costOfOthers)
			for i := 0; i < t.stop && r.Err == nil; i++ {
				t.each(i)
			}
		}
	}
}

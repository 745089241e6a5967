package view

import "chartwalk/trace"

// column is the items shown at one position, as a list that is never copied.
type column struct {
	dummy  bool // it begins with a dummy start, which step 1 stands for
	steps  trace.Steps
	extra  int // a folded item that must show all the same, or 0
	folded int
}

func (s Scene) column(position int) column {
	all := s.Run.Column(position, s.Step)
	if s.Detail == trace.Every || s.Method.Convention.Numbered() {
		return column{steps: all, dummy: position == 0 && s.Method.Convention == trace.JM}
	}
	c := column{steps: s.Run.Alive(position, s.Step)}
	c.folded = all.Len() - c.steps.Len()
	if item, ok := s.Run.Item(s.Subject()); ok && item.To == position {
		if _, alive := c.steps.Index(item.Step); !alive {
			c.extra, c.folded = item.Step, c.folded-1
		}
	}
	return c
}

func (c column) lead() int {
	if c.dummy {
		return 1
	}
	return 0
}

func (c column) len() int { return c.lead() + c.steps.Len() + min(c.extra, 1) }

func (c column) at(i int) int {
	switch i -= c.lead(); {
	case i < 0:
		return 1
	case i == c.steps.Len():
		return c.extra
	}
	return c.steps.At(i)
}

func (c column) index(step int) (int, bool) {
	if step == c.extra && step != 0 {
		return c.steps.Len(), true
	}
	if c.dummy && step == 1 {
		return 0, true
	}
	i, found := c.steps.Index(step)
	return c.lead() + i, found
}

// nextItem returns the item that lies some columns and rows from the selected one.
func nextItem(s Scene, across, down int) int {
	position := s.focusPosition()
	c := s.column(position)
	i, found := c.index(s.Selected)
	if !found { // The first press selects what the step is about.
		item, _ := s.Run.Item(s.Step)
		i, _ = c.index(item.Step)
		if across, down = 0, 0; c.len() == 0 {
			return s.Selected
		}
	}
	positions := len(s.Run.Words()) + 1
	for tried := 0; across != 0 && (tried == 0 || c.len() == 0); tried++ {
		position = (position + across + positions) % positions
		c = s.column(position)
	}
	return c.at(min(max(i+down, 0), c.len()-1))
}

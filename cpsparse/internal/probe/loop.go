package probe

import (
	"fmt"
	"math/bits"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
	"chartwalk/trace"
)

const (
	// turnsShown lets the spiral be seen; the first turn is already the proof.
	turnsShown = 3
	// Past this depth a chain is searched only each time it doubles, so a long one stays linear.
	alwaysSearched = 256
)

// Call is an unfinished call that stored no entry. It is linked to the call whose
// rule made it, for as long as no word was read in between.
type Call struct {
	category string
	from     int
	depth    int
	caller   *Call
}

// Enter notes a call beneath caller, which is nil if that stored an entry. If the
// call is beneath itself, nothing has changed that could ever stop it: Enter
// sends the loop event, caused by the given step, and ends the run.
func (p *Probe) Enter(caller *Call, category string, from, cause int) *Call {
	call := &Call{category: category, from: from}
	if caller != nil && caller.from == from {
		call.caller, call.depth = caller, caller.depth+1
	}
	if call.depth > alwaysSearched && bits.OnesCount(uint(call.depth)) != 1 {
		return call
	}
	turns := 0
	for above := call.caller; above != nil; above = above.caller {
		if above.category == category {
			turns++
		}
	}
	if turns >= turnsShown || turns > 0 && call.depth > alwaysSearched {
		p.Emit(trace.Event{Kind: trace.Loop, Category: category, From: from, Cause: cause})
		if p.Err == nil {
			p.Err = fmt.Errorf("%w: %s at position %d, with no word read in between", trace.ErrLoop, call.cycle(), from)
		}
	}
	return call
}

func (c *Call) cycle() string {
	names := []string{c.category}
	for above := c.caller; above.category != c.category; above = above.caller {
		names = append(names, above.category)
	}
	names = append(names, c.category)
	slices.Reverse(names)
	return text.Shorten(strings.Join(names, " calls "), 200)
}

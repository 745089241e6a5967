package explain

import (
	"chartwalk/internal/index/spell"
	"chartwalk/trace"
)

// Caller names the continuation that a call passed.
func Caller(t *trace.Timeline, call int) string {
	if item, ok := t.Item(call); ok {
		return "[" + spell.Item(t.Grammar(), item.Rule, item.Dot) + "]"
	}
	return "the very first caller"
}

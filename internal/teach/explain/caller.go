package explain

import (
	"chartwalk/trace"
)

// Caller names the continuation that a call passed.
func Caller(t *trace.Timeline, call int) string {
	if item, ok := t.Item(call); ok {
		return "[" + t.ItemText(item) + "]"
	}
	return "the very first caller"
}

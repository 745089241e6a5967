package explain

import (
	"errors"
	"strings"

	"chartwalk/trace"
	"chartwalk/trace/forest"
)

// Limit words a run's error, naming the flag that would let it go on if the limit is one on steps.
func Limit(err error) string {
	if (errors.Is(err, trace.ErrLimit) || errors.Is(err, forest.ErrLimit)) && strings.Contains(err.Error(), " step") {
		return err.Error() + " (--max-steps raises it)"
	}
	return err.Error()
}

package explain

import (
	"errors"

	"chartwalk/internal/base/limit"
)

// Limit words a run's error, naming the flag that would let it go on if the limit is one on steps.
func Limit(err error) string {
	if errors.As(err, new(limit.Steps)) {
		return err.Error() + " (--max-steps raises it)"
	}
	return err.Error()
}

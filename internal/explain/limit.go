package explain

import "strings"

// Limit words a run's error, naming the flag that would let it go on if there is one.
func Limit(err error) string {
	message := err.Error()
	if strings.Contains(message, "stopped at the limit") && strings.Contains(message, " step") {
		message += " (--max-steps raises it)"
	}
	return message
}

package explain

import (
	"fmt"
	"testing"

	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/teach/record"
	"chartwalk/trace"
)

func TestOnlyALimitOnStepsNamesTheFlag(t *testing.T) {
	_, errs := record.Compare(t.Context(), testkit.Grammar(t, "cycle"), []string{"a"}, trace.Strategies(), 5)
	for err, want := range map[error]string{
		errs[0]: "stopped at the limit of 5 steps (--max-steps raises it)",
		fmt.Errorf("%w of 9 calls deep, one step down", trace.ErrLimit): "stopped at the limit of 9 calls deep, one step down",
	} {
		if got := Limit(err); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

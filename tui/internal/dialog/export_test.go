package dialog

import (
	"context"
	"errors"
	"strings"
	"testing"

	"chartwalk/cpsparse"
	"chartwalk/internal/dev/testkit"
)

func TestALongDerivationIsCancelledOrRefused(t *testing.T) {
	g := testkit.Grammar(t, "S -> S 'word' | 'word'")
	tree := testkit.Trees(t, cpsparse.Optimize(g), testkit.Repeat("word", 3000))[0]
	write := derivationExporter(g, tree, "leftmost")

	var content strings.Builder
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if err := write(cancelled, &content); !errors.Is(err, context.Canceled) || content.Len() > 0 {
		t.Errorf("once cancelled, it wrote %d bytes, and gave %v", content.Len(), err)
	}

	const want = "the derivation is over 16 MB: use parse --format leftmost"
	if err := write(t.Context(), &content); err == nil || err.Error() != want || content.Len() > maxDerivationBytes {
		t.Errorf("it wrote %d bytes, and gave %v", content.Len(), err)
	}
}

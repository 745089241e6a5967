package view

// Under a grammar with weights, a row above the sentence has each word's surprisal, as a bar and in bits.
//
//	  ▁0.0  ▂1.0    ▂1.3    ▇6.0              surprisal, in bits
//	0 the 1 horse 2 raced 3 fell 4

import (
	"fmt"
	"math"

	"chartwalk/internal/draw/screen"
	"chartwalk/internal/teach/surprisal"
)

// bars has a bar of each height. One more bit is one step higher, unless the greatest surprisal would not fit.
var bars = []string{"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"}

// wordPlace says where a word of the sentence begins on screen.
type wordPlace struct{ index, x int }

// drawSurprisal draws the row for the words on screen. It stays blank until the surprisal is known.
func drawSurprisal(row screen.Area, s Scene, places []wordPlace) {
	if s.Run.Answer == nil || s.Run.Answer.Surprisal == nil {
		return
	}
	found := s.Run.Answer.Surprisal
	if found.Profile == nil {
		row.Put(0, 0, screen.Faint, "no surprisal: "+found.Lack)
		return
	}

	end := 0
	for _, place := range places {
		label, role := surprisalLabel(found.Profile, place.index, s.ASCII)
		// A number that is cut short, or runs into the last, would be misread.
		if fits := place.x >= end && place.x+row.Width(label) <= row.W; fits && label != "" {
			end = row.Put(place.x, 0, role, label)
		}
	}

	const gap = 2
	titles := []string{"surprisal, in bits", "bits"} // the longest first
	if found.Warning != "" {
		titles = []string{"surprisal, in bits; " + found.Warning, "bits; " + found.Warning, "bits; doubtful"}
	}
	for _, title := range titles {
		if end+gap+row.Width(title) <= row.W {
			row.PutRight(0, screen.Faint, title)
			return
		}
	}
}

// surprisalLabel returns what stands above a word. The most surprising word stands out.
// A word of one letter has four cells before the next, so a large number loses its decimal.
func surprisalLabel(profile *surprisal.Profile, word int, ascii bool) (string, screen.Role) {
	const maxWithDecimal = 9.95
	bits, ok := profile.Bits(word)
	switch {
	case !ok:
		return "", screen.Plain
	case math.IsInf(bits, 1): // No sentence has the word there.
		return "✗", screen.Bad
	}
	label := fmt.Sprintf("%.1f", bits)
	if bits >= maxWithDecimal {
		label = fmt.Sprintf("%.0f", bits)
	}

	tallest := float64(len(bars) - 1)
	height := math.Round(bits * min(1, tallest/profile.MostBits))
	if ascii { // There are no bars of several heights, but the numbers still need something between them.
		label = "|" + label
	} else {
		label = bars[int(height)] + label
	}
	if bits > 0 && bits == profile.MostBits {
		return label, screen.Accent
	}
	return label, screen.Faint
}

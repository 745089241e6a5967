package theme

import (
	"strings"
	"testing"

	"github.com/muesli/termenv"

	"chartwalk/internal/draw/screen"
)

func TestNamedThemesHaveEnoughContrast(t *testing.T) {
	luminance := func(hex string) float64 {
		_, y, _ := termenv.ConvertToRGB(termenv.RGBColor(hex)).Xyz()
		return y + 0.05
	}
	for _, p := range palettes[1:] {
		for role, ink := range p.ink {
			a, b := luminance(ink), luminance(p.ground)
			if ratio := max(a, b) / min(a, b); ratio < 4.5 && screen.Role(role) != screen.Line {
				t.Errorf("%s: %s has a contrast of %.1f, below WCAG's 4.5", p.name, ink, ratio)
			}
		}
	}
}

func TestWithoutColourTheCursorStillShows(t *testing.T) {
	for _, p := range palettes {
		for role := range screen.Roles {
			painted := p.theme(termenv.Ascii).Paint(role|screen.Reversed, " ")
			if strings.Trim(painted, "\x1b[;m0127 ") != "" || !strings.Contains(painted, "7m \x1b") {
				t.Errorf("%s: %q is not reverse, or is more than bold, faint or reverse", p.name, painted)
			}
		}
	}
}

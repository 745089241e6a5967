// Package theme says how each role looks.
package theme

import (
	"io"
	"os"
	"slices"
	"strings"

	"github.com/charmbracelet/colorprofile"

	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"chartwalk/internal/base/text"
	"chartwalk/internal/draw/screen"
)

// palette gives a theme's colours. Every meaning also has a mark or a word, so
// none rests on colour. The named themes avoid setting red against green: they
// follow Okabe and Ito's hues, darkened or lightened to read on their ground.
type palette struct {
	name, ground string
	ink          [screen.Roles]string
	few          *palette // for a terminal of 16 colours, where the nearest of them would not do
}

var palettes = []palette{
	// Plain, Faint, Line, Strong, Accent, Call, Predict, Scan, Result, Replay, Bad
	{"default", "", [...]string{"", "", "", "", "6", "12", "6", "3", "2", "5", "9"}, nil},
	{"light", "#ffffff", [...]string{"#1a1a1a", "#666666", "#999999", "#000000", "#005a8e", "#3d3db0", "#005a8e", "#805500", "#00705c", "#96337a", "#b53d00"}, fewOnWhite},
	{"dark", "#16181d", [...]string{"#dddddd", "#9a9a9a", "#5c6370", "#ffffff", "#56b4e9", "#a5a5ff", "#56b4e9", "#f0e442", "#2fd0b0", "#e79ccb", "#ff8a3d"}, fewOnBlack},
	{"high-contrast", "#000000", [...]string{"#ffffff", "#d0d0d0", "#d0d0d0", "#ffffff", "#00ffff", "#c0c0ff", "#87d7ff", "#ffff00", "#5fffd7", "#ffafff", "#ffaf5f"}, fewOnBlack},
}

var (
	fewOnWhite = &palette{ground: "15", ink: [...]string{"0", "0", "0", "0", "4", "4", "4", "0", "4", "5", "1"}}
	fewOnBlack = &palette{ground: "0", ink: [...]string{"7", "7", "7", "15", "14", "14", "14", "11", "14", "13", "9"}}
)

// Names returns the names of the themes.
func Names() []string { return text.Map(palettes, func(p palette) string { return p.name }) }

// Theme holds the escape sequences around each role. Lip Gloss works them out
// once, because styling each run anew would take most of a frame's time.
type Theme struct {
	Colourless    bool
	before, after [2 * screen.Reversed]string
}

// New returns a theme by name, or the default one, in the colours that the terminal has.
func New(name string) (*Theme, error) {
	i, err := text.Choose("theme", name, Names())
	if err != nil {
		return nil, err
	}
	return palettes[i].theme(profileOf(os.Environ())), nil
}

// profileOf asks colorprofile, because Lip Gloss finds no colour under screen, tmux, foot or rxvt.
func profileOf(environment []string) termenv.Profile {
	if slices.ContainsFunc(environment, func(setting string) bool { return strings.HasPrefix(setting, "NO_COLOR=") && setting != "NO_COLOR=" }) {
		return termenv.Ascii
	}
	switch colorprofile.Env(environment) {
	case colorprofile.TrueColor:
		return termenv.TrueColor
	case colorprofile.ANSI256:
		return termenv.ANSI256
	case colorprofile.ANSI:
		return termenv.ANSI
	}
	return termenv.Ascii
}

func (p palette) theme(profile termenv.Profile) *Theme {
	t := &Theme{Colourless: profile == termenv.Ascii}
	if profile == termenv.ANSI && p.few != nil {
		p = *p.few
	}
	bold := p.ground != fewOnWhite.ground // Many terminals of 16 colours draw bold as bright, which fades on white.
	if t.Colourless {                     // NO_COLOR: keep bold and reverse, or the cursor would vanish.
		p, profile = palette{}, termenv.ANSI
	}
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(profile)
	for role, ink := range p.ink {
		style := renderer.NewStyle().Foreground(lipgloss.Color(ink)).Background(lipgloss.Color(p.ground)).
			Bold(bold && screen.Role(role) >= screen.Strong).Faint(ink == "" && (screen.Role(role) == screen.Faint || screen.Role(role) == screen.Line))
		t.before[role], t.after[role], _ = strings.Cut(style.Render("|"), "|")
		reversed := screen.Role(role) | screen.Reversed
		t.before[reversed], t.after[reversed], _ = strings.Cut(style.Faint(false).Reverse(true).Render("|"), "|")
	}
	return t
}

// Paint wraps text in the escape sequences of its role.
func (t *Theme) Paint(role screen.Role, s string) string { return t.before[role] + s + t.after[role] }

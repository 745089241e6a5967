package screen_test

import (
	"fmt"
	"strings"
	"testing"

	"chartwalk/internal/draw/screen"
)

// framed draws in a 6x2 area that has dots all round it, and returns the rows with slashes between them.
func framed(draw func(a screen.Area)) string {
	canvas := screen.New(8, 4, false)
	for y := range canvas.H {
		canvas.Fill(0, canvas.W, y, screen.Plain, ".")
	}
	draw(canvas.Sub(1, 1, 6, 2))
	rows := strings.Split(canvas.Render(nil), "\n")
	const untouched = "........"
	if rows[0] == untouched && rows[3] == untouched {
		rows = rows[1:3]
	}
	return strings.Join(rows, "/")
}

func TestTextStaysInItsArea(t *testing.T) {
	for _, test := range []struct {
		name string
		x, y int
		text string
		want string
		end  int
	}{
		{"text that just fits", 0, 0, "abcdef", ".abcdef./........", 6},
		{"text that is too long", 0, 1, "abcdefg", "......../.abcde….", 6},
		{"text from the last cell", 5, 0, "ab", "......…./........", 6},
		{"text beyond the right edge", 6, 0, "ab", "......../........", 6},
		{"text from beyond the left edge", -1, 0, "abc", ".bc...../........", 2},
		{"a row above", 0, -1, "ab", "......../........", 0},
		{"a row below", 0, 2, "ab", "......../........", 0},
		{"wide characters that just fit", 0, 0, "猫猫猫", ".猫猫猫./........", 6},
		{"a wide character across the edge", 1, 0, "猫猫猫", "..猫猫…./........", 6},
		{"an accent with nothing to sit on", 0, 0, "\u0301a", ".◌a...../........", 2},
	} {
		end := 0
		got := framed(func(a screen.Area) { end = a.Put(test.x, test.y, screen.Plain, test.text) })
		if got != test.want || end != test.end {
			t.Errorf("%s: got %s ending at %d, want %s ending at %d", test.name, got, end, test.want, test.end)
		}
	}
}

func TestLinesStayInTheirArea(t *testing.T) {
	for _, test := range []struct {
		from, to, y int
		want        string
	}{
		{1, 3, 0, "..──..../........"},
		{-2, 9, 1, "......../.──────."},
		{0, 6, -1, "......../........"},
		{0, 6, 2, "......../........"},
	} {
		got := framed(func(a screen.Area) { a.Fill(test.from, test.to, test.y, screen.Line, "─") })
		if got != test.want {
			t.Errorf("from %d to %d in row %d: got %s, want %s", test.from, test.to, test.y, got, test.want)
		}
	}
}

func TestWritingOverHalfAWideCharacterBlanksTheRest(t *testing.T) {
	for x, want := range []string{"x 猫", " x猫", "猫x", "猫 x"} {
		a := screen.New(4, 1, false)
		a.Put(0, 0, screen.Plain, "猫猫")
		a.Put(x, 0, screen.Plain, "x")
		if got := a.Render(nil); got != want {
			t.Errorf("at %d: got %q, want %q", x, got, want)
		}
	}
}

func TestNothingCanCommandTheTerminal(t *testing.T) {
	a := screen.New(20, 1, false)
	const alarm = "\x1b[2J\a"
	end := a.Put(0, 0, screen.Plain, alarm)
	if got := a.Render(nil); strings.ContainsAny(got, "\x1b\a") || len([]rune(got)) != end || a.Width(alarm) != end {
		t.Errorf("got %q, ending at %d and measured as %d", got, end, a.Width(alarm))
	}
}

func TestASCIIIsMeasuredAsItIsDrawn(t *testing.T) {
	a := screen.New(12, 1, true)
	x := a.PutRight(0, screen.Plain, "S → ε •")
	if got := a.Render(nil); got != "  S -> eps ." || x != 2 {
		t.Errorf("got %q from %d", got, x)
	}
}

func TestABoxHasATitleAndACaptionIfTheyAreGiven(t *testing.T) {
	for label, want := range map[string]string{
		"":   "╭───────╮\n│inside…│\n╰───────╯",
		"ab": "╭─ ab ──╮\n│inside…│\n╰── ab ─╯",
	} {
		a := screen.New(9, 3, false)
		inside := a.Box(label)
		inside.Put(0, 0, screen.Plain, "inside it")
		inside.Put(0, 1, screen.Plain, "below it")
		a.Caption(label)
		if got := a.Render(nil); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestAnAsideGivesWayToItsHeading(t *testing.T) {
	for _, test := range []struct {
		width              int
		title, aside, want string
	}{
		{12, "ab", "cdefg", "ab ─── cdefg"},
		{7, "ab", "cdefg", "ab cde…"},
		{6, "ab", "cdefg", "ab ───"},
		{8, "", "cdefg", "── cdefg"},
		{8, "ab", "", "ab ─────"},
	} {
		a := screen.New(test.width, 2, false)
		a.Heading(test.title, test.aside).Put(0, 0, screen.Plain, "below")
		if got := a.Render(nil); got != test.want+"\nbelow" {
			t.Errorf("got %q, want %q and the row below", got, test.want)
		}
	}
}

// named paints a run of text with the number of its role.
func named(role screen.Role, s string) string { return fmt.Sprintf("%d{%s}", role, s) }

func TestEachRunOfOneRoleIsPaintedOnce(t *testing.T) {
	a := screen.New(7, 2, false)
	a.Put(1, 0, screen.Strong, "a猫b")
	a.Divide(6)
	a.Put(0, 1, screen.Bad, "gone")
	a.Sub(0, 1, 4, 1).Clear()
	a.Sub(1, 1, 2, 1).Reverse()
	const want = "0{ }3{a猫b}0{ }2{│}\n0{ }16{  }0{   }2{│}"
	if got := a.Render(named); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestACharacterOfDoubtfulWidthIsPinnedToItsColumns(t *testing.T) {
	// Each is erased, padded to the wider answer, written, and left from that answer's end.
	for character, want := range map[string]string{
		"😀":       "a😀b",
		"❤\ufe0f": "a\x1b[2X\x1b[4G\x1b[2G❤\ufe0f\x1b[4Gb",
		"👍🏽":      "a\x1b[4X\x1b[4G  \x1b[2G👍🏽\x1b[6Gb",
	} {
		line := "a" + character + "b"
		a := screen.New(screen.New(0, 0, false).Width(line), 1, false)
		a.Put(0, 0, screen.Plain, line)
		if got := a.Render(func(_ screen.Role, s string) string { return s }); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAClickGoesToTheFirstButtonUnderIt(t *testing.T) {
	a := screen.New(6, 4, false)
	a.Sub(1, 1, 3, 2).OnClick(func(x int) any { return x })
	a.Sub(3, 2, 2, 1).OnClick(func(int) any { return "b" })
	answers := func() string {
		var b strings.Builder
		for y := range a.H {
			for x := range a.W {
				answer, hit := a.Click(x, y)
				if !hit {
					answer = "."
				}
				fmt.Fprint(&b, answer)
			}
			b.WriteString("/")
		}
		return b.String()
	}
	if got, want := answers(), "....../.012../.012b./....../"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	a.ForgetClicks()
	if got := answers(); strings.Trim(got, "./") != "" {
		t.Errorf("forgotten buttons answer %s", got)
	}
}

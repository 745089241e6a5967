package tui

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/dev/golden"
	"chartwalk/internal/draw/screen"
	"chartwalk/tui/internal/desk"
)

func (d driver) row(y int) string { return strings.Split(d.screen(), "\n")[y] }

func TestTheHeaderSaysMoreAsTheWindowWidens(t *testing.T) {
	timeline := regexp.MustCompile(`[━●─]+| +`)
	golden.Cases(t, "testdata/header.txtar", func(t *testing.T, keys string) string {
		d := open(t, Options{}).keys(keys)
		var answer strings.Builder
		lastForm := ""
		for width := minWidth; width <= 160; width++ {
			row := screen.New(width-2, 1, false)
			d.drawHeader(row, d.scene(), "")
			header := row.Render(nil)
			form := fmt.Sprint(timeline.ReplaceAllString(header, ""), strings.Contains(header, "●"))
			if form != lastForm && !strings.Contains(header, "…") {
				fmt.Fprintf(&answer, "%3d %s\n", width, header)
			}
			lastForm = form
		}
		return answer.String()
	})
}

func TestTheLastRowOffersTheKeysThatApply(t *testing.T) {
	golden.Cases(t, "testdata/footer.txtar", func(t *testing.T, input string) string {
		var answer strings.Builder
		for line := range strings.Lines(input) {
			digits, keys, _ := strings.Cut(strings.TrimSpace(line), " ")
			width, err := strconv.Atoi(digits)
			if err != nil {
				t.Fatal(err)
			}
			d := open(t, Options{}).resize(width, 24).keys(keys)
			fmt.Fprintln(&answer, d.row(d.height-1))
		}
		return answer.String()
	})
}

func TestOnlyTheViewOnScreenIsLitInTheHeader(t *testing.T) {
	if lit := open(t, Options{View: "arcs"}).painted(screen.Accent); lit[0] != "[Arcs]" {
		t.Errorf("the lit text is %q", lit)
	}
}

func TestTheTimelineMarksTheStepAndTheStopsWhereAClickLeadsToThem(t *testing.T) {
	d := open(t, Options{})
	left := slices.Index([]rune(d.row(0)), '●')
	right := slices.Index([]rune(d.keys("G").row(0)), '●')
	for x := left; x <= right; x++ {
		d.send(tea.MouseMsg{X: x, Button: tea.MouseButtonLeft})
		if got := slices.Index([]rune(d.row(0)), '●'); got != x {
			t.Errorf("a click at %d puts the mark at %d", x, got)
		}
	}
	d.shows("━● step 126 of 126")

	stop := slices.Index([]rune(d.keys("/").write("second call of NP at 0").keys("enter").row(0)), '●')
	header := d.keys("g").row(0)
	if strings.Count(header, "╹") != 1 || []rune(header)[stop] != '╹' {
		t.Errorf("the stop is not at %d:\n%s", stop, header)
	}
}

func TestTheCodeNeedsAWindowThatIsBothWideAndTall(t *testing.T) {
	d := open(t, Options{Step: 2})
	d.resize(120, 36).shows("the code of")
	d.resize(119, 36).hides("the code of")
	d.resize(120, 35).hides("the code of")
	d.resize(120, 36).keys("f").hides("the code of").hides("one entry")
}

func TestARemarkThatIsTooLongForTheLastRowStandsOverTheNarration(t *testing.T) {
	d := open(t, Options{})
	fits, tooLong := strings.Repeat("x", 78), strings.Repeat("x ", 39)+"x"
	if row := d.send(desk.Say(fits)).row(23); row != " "+fits {
		t.Errorf("the last row is %q", row)
	}
	if row := d.send(desk.Say(tooLong)).shows(tooLong).row(23); !strings.HasSuffix(row, "q quit") {
		t.Errorf("the last row is %q", row)
	}
	d.send(desk.Say(fits[:67])).shows("x t lessons")
	d.send(desk.Say(fits[:68])).hides("x t")
}

func TestNothingIsDrawnWithoutASizeOrAfterAFatalError(t *testing.T) {
	d := open(t, Options{})
	if view := d.resize(0, 24).View(); view != "" {
		t.Errorf("without a size: %q", view)
	}
	d.desk.Fatal = errors.New("broken")
	if view := d.resize(80, 24).View(); view != "" {
		t.Errorf("after an error: %q", view)
	}
}

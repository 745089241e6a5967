package render_test

import (
	"strings"
	"testing"

	"chartwalk/internal/dev/testkit"
	"chartwalk/internal/draw/render"
	"chartwalk/internal/draw/screen"
)

func TestAWindowOnATreeIsAPartOfTheWholeDrawing(t *testing.T) {
	g := testkit.Grammar(t, "S -> 'a' S 'b' | 'c'")
	layout := render.NewLayout(example{t: t, grammar: g, words: strings.Fields("a a c b b")}.trees()[0], false)
	const width, height = 5, 2
	drawing, _ := layout.Text(false)
	whole := strings.Split(drawing, "\n")
	for top := range 2*layout.Levels - height {
		for left := range layout.Width - width + 1 {
			a := screen.New(width, height, false)
			layout.Draw(a, -left, -top, 2, func(node, x, y int) {
				a.Clip(x, y, screen.Plain, layout.Nodes[node].Label)
				if x < -1 || x > width+1 || y < -1 || y > height {
					t.Errorf("from %d,%d a node far out of sight is drawn, at %d,%d", left, top, x, y)
				}
			})
			for y, got := range strings.Split(a.Render(nil), "\n") {
				padded := []rune(whole[top+y] + strings.Repeat(" ", layout.Width))
				if want := strings.TrimRight(string(padded[left:left+width]), " "); got != want {
					t.Errorf("from %d,%d row %d is %q, want %q", left, top, y, got, want)
				}
			}
		}
	}
}

package dialog

import (
	"github.com/charmbracelet/bubbles/key"

	"chartwalk/tui/internal/input"
)

// ProbabilityLegend is a topic of the help that only a grammar with weights needs.
var ProbabilityLegend = Topic{Title: "Probabilities", Entries: []key.Binding{
	input.Hint("[0.4]", "in the grammar: a rule's weight"),
	input.Hint("p=0.018", "beside a complete item: the probability of its best tree so far. "+
		"It rises if a better way is found. Select the item to see the product and the sum"),
	input.Hint("product", "a tree's probability: its rule's weight, times the probability of each daughter"),
	input.Hint("sum", "the probabilities of all an item's trees, added up"),
	input.Hint("surprisal", "above a word, where there is room: how many times that word halves the probability "+
		"of the words so far. ✗ is a word that cannot come there"),
}}

// legend holds the last topics of the help, which explain the symbols and the terms on the screen.
var legend = []Topic{
	{Title: "Marks", Entries: []key.Binding{
		input.Hint("0 Kim 1", "positions are the gaps between words"),
		input.Hint("↑ NP?  ╰NP╯", "under the sentence: where a category is being looked for; where it was found"),
		input.Hint("S → NP • VP", "an item: a rule with a dot after what is matched. "+
			"It is listed under the position of its dot, with where it began on its right"),
		input.Hint("▶  ◆", "what this step made, and what it was made from; in the grammar, ▶ is the running rule"),
		input.Hint("✓  …", "an item that is complete; one that waits for the category after its dot"),
		input.Hint("✗  ✗2", "a dead end, an item that cannot match the next word; "+
			"how many a position has. d lists them"),
		input.Hint("to 1, 2", "in the table: where an entry's results end, if there is no room for their words"),
		input.Hint("(line 9)", "tells apart items that read alike, "+
			"by the rule's line in the file, or else by the step that made each"),
		input.Hint("{1 2}", "under Calls: the positions where a category can end"),
		input.Hint("↻", "a call that repeats work"),
		input.Hint("╹", "on the timeline: a breakpoint or a search hit"),
	}},
	{Title: "Words", Entries: []key.Binding{
		input.Hint("category", "a kind of phrase, such as NP"),
		input.Hint("table", "the memo table: the parser's record of each call. "+
			"The chart shows the same facts as items"),
		input.Hint("entry", "one cell of the table. NP@0 holds what NP has found from 0, and who waits for more"),
		input.Hint("continuation", "the rest of a caller's rule: what to do with each result"),
		input.Hint("cps-memo", "the parser of Mark Johnson's 1995 paper: top-down, with continuations and a table"),
	}},
	{Title: "Steps", Entries: []key.Binding{
		input.Hint("call", "a rule needs a category"),
		input.Hint("predict", "the category's rules will run; expand begins one of them"),
		input.Hint("scan", "a word of the rule is tried against the sentence"),
		input.Hint("result", "a rule is complete, so its category has an end"),
		input.Hint("resume", "a waiting caller is handed a new result; without continuations, it is returned"),
		input.Hint("replay", "a late caller is handed a result that was stored before it came"),
		input.Hint("loop", "a call is inside itself, and nothing can stop it"),
		input.Hint("Earley: scan", "the step's name in Earley's chart parser, "+
			"which has only predict, scan and complete"),
	}},
}

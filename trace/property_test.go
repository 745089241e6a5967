package trace_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"chartwalk/cpsparse"
	"chartwalk/grammars"
	"chartwalk/internal/dev/testkit"
	"chartwalk/trace"
)

// recording is a timeline, and the events that it was made from.
type recording struct {
	*trace.Timeline
	sent []trace.Event
}

func record(t testkit.T, g *grammars.Grammar, words []string, method trace.Method) recording {
	recognizer, err := cpsparse.Compile(g, method)
	if err != nil {
		t.Fatal(err)
	}
	recognizer.MaxSteps = 300
	r := recording{Timeline: trace.NewTimeline(g, words, method)}
	for e := range recognizer.Stream(t.Context(), words) {
		r.Add(e)
		r.sent = append(r.sent, e)
	}
	r.Close()
	return r
}

func TestATimelineAgreesWithItsEvents(t *testing.T) {
	methods := []trace.Method{
		{Memo: []string{"S"}},
		{Without: []trace.Part{trace.Duplicates}},
		{Convention: trace.Classic},
		{Convention: trace.JM},
		{Convention: trace.Hopcroft},
	}
	for _, strategy := range trace.AllStrategies() {
		methods = append(methods, trace.Method{Strategy: strategy})
	}
	testkit.Check(t, func(t *rapid.T) {
		method := rapid.SampledFrom(methods).Draw(t, "method")
		r := record(t, testkit.RandomGrammar(t, false), testkit.RandomWords(t), method)
		r.checkEvents(t)
		r.checkItems(t)
		r.checkCosts(t)
		r.checkResults(t)
		r.checkAttempts(t)
		r.checkDetails(t)
		r.checkWaiting(t)
	})
}

func TestATimelineWithFeaturesAgreesWithItsEvents(t *testing.T) {
	for name, sentence := range map[string]string{
		"agreement": "the fox sees this dogs",
		"gap":       "the book that Sandy wrote sells",
		"meaning":   "Kim knows a poem",
	} {
		r := record(t, testkit.Grammar(t, name), strings.Fields(sentence), trace.Method{})
		r.checkEvents(t)
		r.checkCosts(t)
		r.checkDetails(t)
	}
}

func (r recording) checkEvents(t testkit.T) {
	for _, sent := range r.sent {
		if kind, ok := trace.KindNamed(sent.Kind.String()); !ok || kind != sent.Kind {
			t.Fatal(sent.Kind, "is not known by its name")
		}
		if got := r.Event(sent.Step); !reflect.DeepEqual(got, sent) {
			t.Fatal("sent", sent, "and got back", got)
		}
	}
}

// checkItems sees that the chart has each item once, from the step that first made it.
func (r recording) checkItems(t testkit.T) {
	first := map[trace.Item]int{}
	for step := 1; step <= r.Len(); step++ {
		item, _ := r.Item(step)
		_, listed := r.Column(item.To, step).Index(step)
		madeAt := item.Step
		item.Step = 0
		isNew := r.Makes(step) && first[item] == 0
		if isNew {
			first[item] = step
		}
		if listed != isNew || r.Cost(step).Items != len(first) {
			t.Fatal("step", step, "has the wrong chart")
		}
		if r.Makes(step) && (madeAt != first[item] || r.Repeats(step) == isNew) {
			t.Fatal("step", step, "makes an item that dates from", first[item], "and not", madeAt)
		}
	}
}

func (r recording) checkCosts(t testkit.T) {
	type place struct {
		category string
		from     int
	}
	var want trace.Cost
	if r.Cost(0) != want {
		t.Fatal("before the first step the cost is", r.Cost(0))
	}
	ran := map[place]bool{}
	for _, e := range r.sent {
		switch e.Kind {
		case trace.Call:
			want.Calls++
			depth := 0
			for call := e.Step; call != 0; call = r.Parent(call) {
				depth++
			}
			want.Depth = max(want.Depth, depth)
		case trace.Predict:
			if ran[place{e.Category, e.From}] {
				want.Repeated++
			}
			ran[place{e.Category, e.From}] = true
		}
		got := r.Cost(e.Step)
		if got.Calls != want.Calls || got.Depth != want.Depth || got.Repeated != want.Repeated {
			t.Fatal("step", e.Step, "costs", got, "and not", want)
		}
	}
}

type span struct {
	category grammars.Symbol
	from, to int
}

// spans returns every category over every stretch of the sentence.
func (r recording) spans() (all []span) {
	for category := range grammars.Symbol(len(r.Grammar().Categories())) {
		for to := range len(r.Words()) + 1 {
			for from := range to + 1 {
				all = append(all, span{category, from, to})
			}
		}
	}
	return all
}

func (r recording) checkResults(t testkit.T) {
	first := map[span]int{}
	for _, e := range slices.Backward(r.sent) {
		if e.Kind == trace.Result {
			category, _ := r.Grammar().Category(e.Category)
			first[span{category, e.From, e.To}] = e.Step
		}
	}
	for _, s := range r.spans() {
		step, found := r.Found(s.category, s.from, s.to)
		isEnd := slices.Contains(r.Ends(s.category, s.from), s.to)
		if step != first[s] || found != (step > 0) || isEnd != found {
			t.Fatal(s, "is found at step", first[s], "and not", step)
		}
	}
}

// checkAttempts wants the item that ends last, then one that can go on, then the most matched, then the oldest.
func (r recording) checkAttempts(t testkit.T) {
	g := r.Grammar()
	rank := func(item trace.Item) []int {
		if item.Complete(g) {
			return []int{item.To, -1}
		}
		return []int{item.To, item.Dot}
	}
	best := map[span]trace.Item{}
	for step := 1; step <= r.Len(); step++ {
		if !r.Makes(step) {
			continue
		}
		item, _ := r.Item(step)
		for to := item.To; to <= len(r.Words()); to++ {
			s := span{g.Rules()[item.Rule].Category, item.From, to}
			if rival, ok := best[s]; !ok || slices.Compare(rank(item), rank(rival)) > 0 {
				best[s] = item
			}
		}
	}
	for _, s := range r.spans() {
		want, tried := best[s]
		if got, ok := r.Attempt(s.category, s.from, s.to); got != want || ok != tried {
			t.Fatal("the best attempt at", s, "is", want, "and not", got)
		}
	}
}

// checkDetails sees that going back stops where going forward did, from whatever step.
func (r recording) checkDetails(t testkit.T) {
	for _, detail := range []trace.Detail{trace.ResultsOnly, trace.Usual, trace.Every} {
		last := 1
		if r.Next(r.Len(), 1, detail) != r.Len() || r.Next(1, -1, detail) != 1 {
			t.Fatal("the detail", detail, "leads out of the run")
		}
		for step := 1; step < r.Len(); step++ {
			next := r.Next(step, 1, detail)
			if next <= step || r.Next(step+1, -1, detail) != last {
				t.Fatal("at the detail", detail, "step", step, "has the wrong neighbours")
			}
			if next == step+1 {
				last = next
			}
		}
	}
}

// checkWaiting sees that callers wait only in an entry that was stored before its rules ran.
func (r recording) checkWaiting(t testkit.T) {
	for _, s := range r.spans() {
		entry := r.Entry(s.category, s.from, r.Len())
		want := 0
		if entry.Stored && !r.Method().Strategy.Direct() {
			want = entry.Calls.Len()
		}
		if entry.Waiting.Len() != want {
			t.Fatal(s, "has", entry.Waiting.Len(), "callers waiting, and not", want)
		}
	}
}

package feature

import (
	"errors"
	"fmt"
	"slices"

	"chartwalk/internal/base/grow"
	"chartwalk/internal/base/logic"
	"chartwalk/internal/base/text"
)

type (
	// State is a rule with a dot, and the values of its variables so far.
	State int32
	// Result is the structure of a complete rule's mother.
	Result int32
)

// Unifier numbers the states and results that it meets, and remembers each unification. It serves one goroutine.
type Unifier struct {
	heap
	kept     int // memory, in units of 8 bytes
	states   []state
	begun    []State // by rule, from Whole
	stateOf  map[stateKey]State
	results  []result
	resultOf map[string]Result
	advanced map[uint64]State
	sketched map[sketchKey]Result
	values   []Node
}

type stateKey struct {
	rule, dot int32
	bindings  string
}

type state struct {
	stateKey
	wants    *signature // of the next daughter; made on demand
	finished Result
	skipped  State
}

type result struct {
	code string
	signature
}

// Whole is the rule by which a whole sentence is asked for.
const Whole = -1

// NewUnifier returns a unifier that has met nothing yet.
func (g *Grammar) NewUnifier() *Unifier {
	return &Unifier{
		heap:     heap{Grammar: g},
		begun:    slices.Repeat([]State{none}, len(g.Rules)+1),
		stateOf:  map[stateKey]State{},
		resultOf: map[string]Result{},
		advanced: map[uint64]State{},
		sketched: map[sketchKey]Result{},
	}
}

// Err returns the first structure or meaning that could not be made. Nothing after that can be trusted.
func (u *Unifier) Err() error { return u.err }

// Kept returns the memory that the unifier holds, in units of 8 bytes.
func (u *Unifier) Kept() int { return u.kept }

// Bill returns the steps of work done since the last bill.
func (u *Unifier) Bill() int {
	steps := u.work
	u.work = 0
	return steps
}

// Keep counts memory that will last as long as the unifier, in units of 8 bytes.
func (u *Unifier) Keep(memory int) {
	const costOfKeeping = 2 // The collector goes through it again and again.
	u.kept += memory
	u.work += costOfKeeping * memory
}

func (u *Unifier) rule(s State) *Rule {
	if u.states[s].rule == Whole {
		return u.Start
	}
	return u.Rules[u.states[s].rule]
}

func (u *Unifier) state(key stateKey) State {
	s, known := u.stateOf[key]
	if !known {
		s = State(len(u.states))
		u.states = grow.Append(u.states, state{stateKey: key, finished: none, skipped: none})
		u.stateOf[key] = s
		u.Keep(24 + len(key.bindings)/8)
	}
	return s
}

// Begin returns a rule's state with its dot at the front.
func (u *Unifier) Begin(rule int) State {
	begun := &u.begun[rule-Whole]
	if *begun == none {
		*begun = u.state(stateKey{rule: int32(rule)})
	}
	return *begun
}

// Place returns a state's rule and dot.
func (u *Unifier) Place(s State) (rule, dot int) { return int(u.states[s].rule), int(u.states[s].dot) }

// Skip moves the dot and binds nothing, as over a word.
func (u *Unifier) Skip(s State) State {
	if u.states[s].skipped == none {
		key := u.states[s].stateKey
		key.dot++
		next := u.state(key)
		u.states[s].skipped = next
	}
	return u.states[s].skipped
}

// part thaws a state's bindings into an empty heap, and returns one of its rule's parts under them.
func (u *Unifier) part(s State, i int32) Node {
	u.reset()
	r := u.rule(s)
	if u.values = u.thaw(u.values[:0], u.states[s].bindings, nil); len(u.values) == 0 {
		for range r.variables {
			u.values = append(u.values, u.add(variable, 0))
		}
	}
	return u.thawOne(r.parts[i], u.values)
}

// MayAdvance is a quick test. If it fails, so would Advance.
func (u *Unifier) MayAdvance(s State, found Result) bool {
	if u.states[s].wants == nil {
		u.states[s].wants = new(u.sign(u.part(s, u.states[s].dot+1)))
	}
	return !u.states[s].wants.excludes(&u.results[found].signature) && u.err == nil
}

// Advance moves the dot over a daughter that has been found, if the two unify.
func (u *Unifier) Advance(s State, found Result) (next State, ok bool) {
	u.work++
	if !u.MayAdvance(s, found) {
		return none, false
	}
	u.work += costOfLookup
	pair := uint64(s)<<32 | uint64(found)
	next, known := u.advanced[pair]
	if !known {
		next = u.advance(s, found)
		u.advanced[pair] = next
		u.Keep(4)
	}
	return next, next != none
}

func (u *Unifier) advance(s State, found Result) State {
	key := u.states[s].stateKey
	if !u.unify(u.part(s, key.dot+1), u.thawOne(u.results[found].code, nil)) {
		return none
	}
	key.dot, key.bindings = key.dot+1, string(u.freeze(u.values...))
	if u.err != nil {
		u.explain(s, found)
		return none
	}
	return u.state(key)
}

// explain adds to the error for a cycle what was being unified.
func (u *Unifier) explain(s State, found Result) {
	if errors.Is(u.err, ErrCyclic) {
		u.err = nil
		wanted := u.brief(u.part(s, u.states[s].dot+1))
		u.err = fmt.Errorf("%w, on unifying %s with %s", ErrCyclic, wanted, text.Shorten(u.Structure(found).String(), briefly))
	}
}

// Finish returns a state's mother.
func (u *Unifier) Finish(s State) Result {
	if u.states[s].finished != none {
		return u.states[s].finished
	}
	r := u.result(u.part(s, 0))
	u.states[s].finished = r
	return r
}

// result freezes a mother, and gives it its number.
func (u *Unifier) result(mother Node) Result {
	code := u.freeze(mother)
	if u.err != nil {
		code = []byte{byte(structure)}
	}
	r, known := u.resultOf[string(code)]
	if !known {
		r = Result(len(u.results))
		u.results = grow.Append(u.results, result{string(code), u.sign(mother)})
		u.resultOf[u.results[r].code] = r
		u.Keep(20 + len(code)/8)
	}
	return r
}

// Structure returns a result in a form that outlasts the unifier.
func (u *Unifier) Structure(r Result) Structure { return Structure{u.Grammar, u.results[r].code} }

// Size returns the bytes of a result.
func (u *Unifier) Size(r Result) int { return len(u.results[r].code) }

// Instance is the same for two complete states whose rules have become the same, if their categories are.
func (u *Unifier) Instance(s State) string {
	var all []byte
	u.part(s, 0)
	numbered := int32(0)
	for _, part := range u.rule(s).parts {
		if part == "" {
			continue
		}
		root := u.thawOne(part, u.values)
		u.freeze(root)
		var fresh []Node // The variables that it is the first to have are numbered, so that later parts share only those.
		for n := range u.nodes {
			if x := &u.nodes[n]; x.kind == variable && x.mark > u.base {
				fresh = append(fresh, Node(n))
			}
		}
		u.work += len(u.nodes)
		all = append(all, u.code...)
		slices.SortFunc(fresh, func(a, b Node) int { return int(u.nodes[a].mark - u.nodes[b].mark) })
		for _, n := range fresh {
			numbered++
			u.nodes[n].name = numbered
		}
	}
	return string(all)
}

// Reductions returns each meaning of a complete state's mother, from the first form that has a redex to the last.
func (u *Unifier) Reductions(s State) (steps [][2]string) {
	const most = 40
	if !u.hasMeanings {
		return nil
	}
	mother, last := u.part(s, 0), ""
	u.reduced = func(t *logic.Term) {
		if t == nil || len(steps) == most {
			last = ""
			return
		}
		if written := t.String(); last != "" {
			steps, last = append(steps, [2]string{last, written}), written
		} else {
			last = written
		}
	}
	u.freeze(mother)
	u.reduced = nil
	return steps
}

// Bindings writes the variables of a state that have a value, as in "?n=sg".
func (u *Unifier) Bindings(s State) (bindings []string) {
	u.reset()
	u.values = u.thaw(u.values[:0], u.states[s].bindings, nil)
	p := u.printer(u.values, u.rule(s).variables, briefly)
	for i, value := range u.values {
		if u.nodes[u.find(value)].kind != variable {
			bindings = append(bindings, "?"+u.rule(s).variables[i]+"="+p.text(value))
		}
	}
	return bindings
}

// Wanted returns the daughter after a state's dot, or its mother if there is none, under its bindings.
func (u *Unifier) Wanted(s State) Structure {
	i := (u.states[s].dot + 1) % int32(len(u.rule(s).parts))
	if u.rule(s).parts[i] == "" {
		i = 0
	}
	return u.shown(s, i)
}

// Mother is Finish without keeping anything, for a state that may not be complete.
func (u *Unifier) Mother(s State) Structure { return u.shown(s, 0) }

// shown freezes a part only to be looked at, so a meaning that fails half-built is no error of the run.
func (u *Unifier) shown(s State, part int32) Structure {
	before := u.err
	defer func() { u.err = before }()
	if code := u.freeze(u.part(s, part)); u.err == nil {
		return Structure{u.Grammar, string(code)}
	}
	return Structure{}
}

package feature

import (
	"errors"
	"fmt"
	"slices"
	"strings"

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
	// Spent counts the memory taken, in units of 8 bytes.
	Spent int

	heap
	states   []state
	begun    []State // by rule, from Whole
	stateOf  map[stateKey]State
	results  []result
	resultOf map[string]Result
	advanced map[uint64]State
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
	return &Unifier{heap: heap{Grammar: g}, begun: slices.Repeat([]State{none}, len(g.Rules)+1), stateOf: map[stateKey]State{}, resultOf: map[string]Result{}, advanced: map[uint64]State{}}
}

// Err returns the first structure or meaning that could not be made. Nothing after that can be trusted.
func (u *Unifier) Err() error { return u.err }

func (u *Unifier) rule(s State) *Rule {
	if u.states[s].rule == Whole {
		return u.Start
	}
	return u.Rules[u.states[s].rule]
}

func (u *Unifier) state(key stateKey) State {
	s, known := u.stateOf[key]
	if !known {
		s, u.states = State(len(u.states)), append(u.states, state{stateKey: key, finished: none, skipped: none})
		u.stateOf[key], u.Spent = s, u.Spent+24+len(key.bindings)/8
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
	if !u.MayAdvance(s, found) {
		return none, false
	}
	pair := uint64(s)<<32 | uint64(found)
	next, known := u.advanced[pair]
	if !known {
		next = u.advance(s, found)
		u.advanced[pair], u.Spent = next, u.Spent+4+len(u.nodes)/16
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
	mother := u.part(s, 0)
	code := u.freeze(mother)
	if u.err != nil {
		code = []byte{byte(structure)}
	}
	r, known := u.resultOf[string(code)]
	if !known {
		r, u.results = Result(len(u.results)), append(u.results, result{string(code), u.sign(mother)})
		u.resultOf[u.results[r].code], u.Spent = r, u.Spent+20+len(code)/8
	}
	u.states[s].finished = r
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

// Path is some features, from the outermost in.
type Path []int32

// Clash tells where a state's next daughter and a result fail to unify, and with which two values.
func (u *Unifier) Clash(s State, found Result) (path Path, wanted, has string) {
	u.unify(u.part(s, u.states[s].dot+1), u.thawOne(u.results[found].code, nil))
	path = slices.Clone(u.path)
	slices.Reverse(path)
	spell := func(n Node) string {
		if len(path) > 0 && path[len(path)-1] == slashFeature && u.nodes[n].kind == atom {
			return "none"
		}
		return u.brief(n)
	}
	return path, spell(u.clashed[0]), spell(u.clashed[1])
}

// Name writes a path as people say it.
func (g *Grammar) Name(path Path) string {
	var names []string
	for _, feature := range path {
		switch name := g.names[feature][1:]; {
		case feature == slashFeature:
			names = append(names, "the gap")
		case isNumber(name):
			names = append(names, "argument "+name)
		case feature != typeFeature || len(path) == 1:
			names = append(names, name)
		}
	}
	return strings.Join(names, " ")
}

// Has reports whether one of a state's parts has a value at a path: the mother is 0, and the daughters count from 1.
func (u *Unifier) Has(s State, part int, path Path) bool {
	n := u.part(s, int32(part))
	for _, feature := range path {
		n = u.child(n, feature)
	}
	return n != none && u.nodes[n].kind != variable
}

// Source returns the path by which a state's next daughter would give a value to a path of some part.
func (u *Unifier) Source(s State, part int, path Path) (Path, bool) {
	daughter := u.part(s, u.states[s].dot+1)
	routes := map[Node]Path{daughter: {}}
	for queue := []Node{daughter}; len(queue) > 0; queue = queue[1:] {
		for _, a := range u.arcsOf(queue[0]) {
			if n := u.find(a.Node); routes[n] == nil && u.nodes[queue[0]].kind == structure {
				routes[n], queue = append(slices.Clip(routes[queue[0]]), a.feature), append(queue, n)
			}
		}
	}
	n := u.thawOne(u.rule(s).parts[part], u.values)
	for i := 0; n != none; i++ {
		if route, shared := routes[u.find(n)]; shared {
			return slices.Concat(route, path[i:]), true
		} else if i == len(path) {
			break
		}
		n = u.child(n, path[i])
	}
	return nil, false
}

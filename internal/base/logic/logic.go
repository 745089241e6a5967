// Package logic holds meanings: lambda terms with quantifiers and connectives, written as NLTK writes them.
package logic

import (
	"fmt"
	"slices"
	"strings"

	"chartwalk/internal/base/text"
)

// Term is a name, a binder over Left, a negation of Left, or Left and Right under an operator. It never changes.
type Term struct {
	Op          string // "" for a name
	Name        string // also the variable of a binder
	Left, Right *Term

	size int
}

const (
	lambda = `\`
	apply  = "("
	not    = "-"
)

func term(op, name string, left, right *Term) *Term {
	t := &Term{op, name, left, right, 1}
	for _, part := range [2]*Term{left, right} {
		if part != nil {
			t.size = min(t.size+part.size, maxWork)
		}
	}
	return t
}

// Named returns a constant or a variable.
func Named(name string) *Term { return term("", name, nil, nil) }

// Size returns how many names and operators the term has.
func (t *Term) Size() int { return t.size }

func (t *Term) binds() bool { return t.Op != "" && t.Name != "" }

func (t *Term) String() string {
	var b strings.Builder
	t.write(&b)
	return b.String()
}

func (t *Term) write(b *strings.Builder) {
	enclosed := func(t *Term, needed bool) {
		if b.WriteString(map[bool]string{true: "("}[needed]); needed {
			defer b.WriteByte(')')
		}
		t.write(b)
	}
	switch {
	case t.Op == "":
		b.WriteString(t.Name)
	case t.Op == not:
		b.WriteString(not)
		enclosed(t.Left, t.Left.appliesMore())
	case t.binds():
		b.WriteString(t.Op + map[bool]string{false: " "}[t.Op == lambda] + t.Name)
		for t.Left.Op == t.Op {
			t = t.Left
			b.WriteString(" " + t.Name)
		}
		b.WriteByte('.')
		enclosed(t.Left, t.Left.appliesMore())
	case t.Op == apply:
		var arguments []*Term
		for ; t.Op == apply; t = t.Left {
			arguments = append(arguments, t.Right)
		}
		enclosed(t, t.binds() || t.Op == not)
		for i, argument := range slices.Backward(arguments) {
			b.WriteString(map[bool]string{true: "(", false: ","}[i == len(arguments)-1])
			argument.write(b)
		}
		b.WriteByte(')')
	default:
		b.WriteByte('(')
		enclosed(t.Left, t.Op == "=" && t.Left.Op != "" && t.Left.Op != apply)
		b.WriteString(" " + t.Op + " ")
		t.Right.write(b)
		b.WriteByte(')')
	}
}

// appliesMore reports whether the term applies something other than a name, which a binder before it would take in.
func (t *Term) appliesMore() bool {
	head := t
	for head.Op == apply {
		head = head.Left
	}
	return t.Op == apply && head.Op != ""
}

// Free returns the names that nothing binds, once each, from left to right.
func (t *Term) Free() (names []string) {
	bound, seen := map[string]int{}, map[string]bool{}
	var visit func(*Term)
	visit = func(t *Term) {
		switch {
		case t == nil:
		case t.Op == "" && bound[t.Name] == 0 && !seen[t.Name]:
			seen[t.Name], names = true, append(names, t.Name)
		case t.binds():
			bound[t.Name]++
			visit(t.Left)
			bound[t.Name]--
		default:
			visit(t.Left)
			visit(t.Right)
		}
	}
	visit(t)
	return names
}

// Substitute replaces free names all at once. A binder that would capture a variable is renamed first.
func (t *Term) Substitute(values map[string]*Term) *Term {
	s := substitution{values: values, incoming: map[string]bool{}, whole: t}
	for _, value := range values {
		for _, name := range value.Free() {
			s.incoming[name] = true
		}
	}
	return s.in(t)
}

type substitution struct {
	values   map[string]*Term
	incoming map[string]bool // the free names of the values
	whole    *Term
	taken    map[string]bool // made at the first renaming
	renamed  int
}

func (s *substitution) in(t *Term) *Term {
	switch {
	case t == nil:
		return nil
	case t.Op == "" && s.values[t.Name] != nil:
		return s.values[t.Name]
	case t.Op == "":
		return t
	}
	name := t.Name
	if t.binds() {
		outer := s.values[name]
		defer func() { s.values[t.Name] = outer }()
		if s.values[name] = nil; s.incoming[name] {
			name = s.fresh(name)
			s.values[t.Name] = Named(name)
		}
	}
	left, right := s.in(t.Left), s.in(t.Right)
	if left == t.Left && right == t.Right && name == t.Name {
		return t
	}
	return term(t.Op, name, left, right)
}

// fresh returns an unused name of the same sort, which NLTK tells by the first letter.
func (s *substitution) fresh(name string) string {
	if s.taken == nil {
		s.taken = map[string]bool{}
		for stack := []*Term{s.whole}; len(stack) > 0; {
			t := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; t != nil {
				s.taken[t.Name], stack = true, append(stack, t.Left, t.Right)
			}
		}
	}
	for {
		s.renamed++
		if fresh := fmt.Sprint(string(text.FirstRune(name)), s.renamed); !s.taken[fresh] && !s.incoming[fresh] {
			return fresh
		}
	}
}

// reduce makes the leftmost, outermost beta reduction, which finds a normal form if there is one. Without a redex it returns nil.
func (t *Term) reduce() *Term {
	switch {
	case t == nil || t.Op == "":
		return nil
	case t.Op == apply && t.Left.Op == lambda:
		return t.Left.Left.Substitute(map[string]*Term{t.Left.Name: t.Right})
	}
	if left := t.Left.reduce(); left != nil {
		return term(t.Op, t.Name, left, t.Right)
	}
	if right := t.Right.reduce(); right != nil {
		return term(t.Op, t.Name, t.Left, right)
	}
	return nil
}

// The size of one term, and the sizes of all the terms on the way to a normal form.
const maxSize, maxWork = 100_000, 1_000_000

// Normalize reduces a term as far as it goes, and hands each term on the way to each, the first included.
func (t *Term) Normalize(each func(*Term)) (*Term, error) {
	first, work := t, 0
	for t.size <= maxSize && work <= maxWork {
		each(t)
		next := t.reduce()
		if next == nil {
			return t, nil
		}
		t, work = next, work+next.size
	}
	if first.size > maxSize {
		return nil, fmt.Errorf("a meaning has more than %s parts", text.Number(maxSize))
	}
	shown := text.Shorten(first.String(), 60)
	if next := first.reduce(); next.size <= maxSize {
		shown += " reduces to " + text.Shorten(next.String(), 60)
	}
	return nil, fmt.Errorf("a meaning has no normal form within reach: %s, and so on", shown)
}

// Equal reports whether two terms differ only in the names of bound variables.
func Equal(a, b *Term) bool {
	depths := [2]map[string]int{{}, {}}
	var equal func(a, b *Term, depth int) bool
	equal = func(a, b *Term, depth int) bool {
		switch {
		case a == nil || b == nil || a.Op != b.Op:
			return a == b
		case a.Op == "":
			return depths[0][a.Name] == depths[1][b.Name] && (depths[0][a.Name] > 0 || a.Name == b.Name)
		case a.binds():
			defer func(x, y int) { depths[0][a.Name], depths[1][b.Name] = x, y }(depths[0][a.Name], depths[1][b.Name])
			depths[0][a.Name], depths[1][b.Name] = depth, depth
		}
		return equal(a.Left, b.Left, depth+1) && equal(a.Right, b.Right, depth+1)
	}
	return equal(a, b, 1)
}

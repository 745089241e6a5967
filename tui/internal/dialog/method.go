package dialog

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"chartwalk/internal/base/text"
	"chartwalk/internal/strategy"
	"chartwalk/trace"
	"chartwalk/tui/internal/desk"
	"chartwalk/tui/internal/view"
)

// Method lists the strategies, and the switches of the current one. Each change runs at once.
func Method(s view.Scene) tea.Msg {
	return listMethods(s, slices.Index(trace.AllStrategies(), s.Method.Strategy))
}

// listMethods is a task because the menu has a row for each category.
func listMethods(s view.Scene, cursor int) desk.Task {
	return desk.Slowly("listing the methods", func(context.Context) tea.Msg { return methodMenu(s, cursor) })
}

// switchMethod runs a changed method, and comes back to the row of its switch.
func switchMethod(s view.Scene, row int, change func(*trace.Method)) desk.Task {
	return desk.Slowly("changing the method", func(context.Context) tea.Msg {
		method := s.Method
		change(&method)
		if err := method.Check(s.Run.Written); err != nil {
			refusal := methodMenu(s, row)
			refusal.intro = text.Sentence(err.Error())
			return refusal
		}
		return desk.All{desk.UseMethod(method), func(s view.Scene) tea.Msg { return listMethods(s, row) }}
	})
}

var conventionKeys = map[trace.Convention]string{trace.Paper: "p", trace.Classic: "c", trace.JM: "m", trace.Hopcroft: "h"}

func methodMenu(s view.Scene, cursor int) *menu {
	// It lasts, so that the run of an edit which is still being read does not close it.
	u := &menu{title: "CKY, Earley and other parsers", cursor: cursor, lasting: true}
	current := s.Method
	add := func(label, detail string, change func(*trace.Method)) {
		row := len(u.options)
		flip := func(s view.Scene) tea.Msg { return switchMethod(s, row, change) }
		u.options = append(u.options, option{label: label, detail: detail, msg: flip})
	}
	for i, other := range strategy.All {
		label := radio(other.Name == string(current.Strategy)) + other.Name
		u.options = append(u.options, option{key: fmt.Sprint(i + 1), label: label, detail: other.Blurb, msg: desk.UseMethod(trace.Method{Strategy: trace.Strategy(other.Name)})})
	}
	u.options = append(u.options, option{label: "Whose way of writing the chart"})
	for _, convention := range trace.AllConventions() {
		method := trace.Method{Convention: convention}.Normal()
		if convention == trace.Paper {
			method.Strategy = current.Strategy
		}
		label := radio(convention == cmp.Or(current.Convention, trace.Paper)) + string(convention)
		u.options = append(u.options, option{key: conventionKeys[convention], label: label, detail: strategy.ConventionNamed(convention).Blurb, msg: desk.UseMethod(method)})
	}
	if strategy.Named(current.Strategy).HasParts {
		u.options = append(u.options, option{label: "Parts of memoization"})
		for _, part := range trace.Parts() {
			add(checkbox(!current.Lacks(part))+string(part), strategy.PartBlurbs[string(part)], func(method *trace.Method) { method.Without = toggled(method.Without, part) })
		}
	}
	if strategy.Named(current.Strategy).ChoosesMemo {
		u.options = append(u.options, option{label: "Memoized categories"})
		all := s.Run.Written.Categories()
		add(checkbox(current.Memo == nil)+"all", "", func(method *trace.Method) {
			if method.Memo = nil; current.Memo == nil {
				method.Memo = []string{}
			}
		})
		memoizes := strategy.Named(current.Strategy).Memoizer(current.Memo)
		for _, name := range all {
			add(checkbox(memoizes(name))+name, "", func(method *trace.Method) {
				if method.Memo == nil {
					method.Memo = all
				}
				if method.Memo = toggled(method.Memo, name); len(method.Memo) == len(all) {
					method.Memo = nil
				}
			})
		}
	}
	return u
}

// toggled returns a copy of a list, with an element added if it was missing and removed if not.
func toggled[T comparable](list []T, element T) []T {
	list = append([]T{}, list...)
	if i := slices.Index(list, element); i >= 0 {
		return slices.Delete(list, i, i+1)
	}
	return append(list, element)
}

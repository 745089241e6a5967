package dialog

import (
	"slices"

	"chartwalk/internal/strategy"
	"chartwalk/trace"
)

func (m *model) openMethod() {
	m.showMethod(slices.Index(trace.Strategies(), m.method.Strategy))
}

// showMethod lists the strategies, and the switches of the current one. Each change runs at once.
func (m *model) showMethod(cursor int) {
	u := &menu{title: "Method", cursor: cursor}
	current := m.method
	add := func(label, detail string, change func(*trace.Method)) {
		row := len(u.options)
		u.options = append(u.options, option{label: label, detail: detail, action: func() {
			method := current
			change(&method)
			err := method.Check(m.grammar)
			if err == nil {
				m.method = method
				m.restart(0)
			}
			if m.showMethod(row); err != nil {
				m.dialog.(*menu).intro = sentenceCase(err.Error())
			}
		}})
	}
	for i, s := range strategy.All {
		strategy := trace.Strategy(s.Name)
		label := "○ " + string(strategy)
		if strategy == current.Strategy {
			label = "● " + string(strategy)
		}
		u.options = append(u.options, option{key: viewKeys[i], label: label, detail: s.Blurb, action: func() {
			m.method = trace.Method{Strategy: strategy}
			m.restart(0)
		}})
	}
	if strategy.Named(current.Strategy).HasParts {
		u.options = append(u.options, option{label: "Parts of the memo"})
		for _, part := range trace.Parts() {
			add(checkbox(!current.Lacks(part))+string(part), strategy.PartBlurbs[string(part)], func(method *trace.Method) { method.Without = toggled(method.Without, part) })
		}
	}
	if strategy.Named(current.Strategy).ChoosesMemo {
		u.options = append(u.options, option{label: "Memoized categories"})
		all := m.grammar.Categories()
		add(checkbox(current.Memo == nil)+"all", "", func(method *trace.Method) {
			if method.Memo = nil; current.Memo == nil {
				method.Memo = []string{}
			}
		})
		for _, name := range all {
			add(checkbox(current.Memoizes(name))+name, "", func(method *trace.Method) {
				if method.Memo == nil {
					method.Memo = all
				}
				if method.Memo = toggled(method.Memo, name); len(method.Memo) == len(all) {
					method.Memo = nil
				}
			})
		}
	}
	m.dialog = u
}

// toggled returns a copy of a list, with an element added if it was missing and removed if not.
func toggled[T comparable](list []T, element T) []T {
	list = append([]T{}, list...)
	if i := slices.Index(list, element); i >= 0 {
		return slices.Delete(list, i, i+1)
	}
	return append(list, element)
}

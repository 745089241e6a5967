// Package viewname lists the visualizer's views as flags and lessons spell them.
package viewname

import "strings"

// The table's view has two names. Programs and lesson files may still use the older.
const (
	Table    = "table"
	OldTable = "memo"
)

// All has the names in the order of the views' keys.
var All = []string{"chart", Table, "calls", "arcs", "trees", "compare", "grammar"}

// Current returns a name as All has it.
func Current(name string) string {
	name = strings.ToLower(name)
	if name == OldTable {
		return Table
	}
	return name
}

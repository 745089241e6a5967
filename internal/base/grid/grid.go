// Package grid is a sparse table indexed by a row, such as a category, and a position.
package grid

// Neighbouring positions share a page, so most lookups find their page in cache.
const pageSize = 16

// Grid is empty and ready to use as its zero value.
type Grid[T any] struct {
	pages map[uint64]*[pageSize]T
}

func key(row, position int) uint64 { return uint64(row)<<32 | uint64(position/pageSize) }

// Get returns a cell's value, which is zero until it is set.
func (g *Grid[T]) Get(row, position int) (value T) {
	if page := g.pages[key(row, position)]; page != nil {
		return page[position%pageSize]
	}
	return value
}

// At returns a cell for writing.
func (g *Grid[T]) At(row, position int) *T {
	page := g.pages[key(row, position)]
	if page == nil {
		if g.pages == nil {
			g.pages = map[uint64]*[pageSize]T{}
		}
		page = new([pageSize]T)
		g.pages[key(row, position)] = page
	}
	return &page[position%pageSize]
}

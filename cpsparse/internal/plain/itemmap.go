package plain

// itemMap keeps a number for each item of one position. Unlike Go's map, it is emptied in one step.
type itemMap struct {
	cells []cell // a power of two of them
	used  int
	epoch int64 // a cell of another epoch is empty
}

type cell struct {
	item
	epoch int64
	value int32
}

func (m *itemMap) reset() { m.epoch, m.used = m.epoch+1, 0 }

// at returns an item's number, which begins as none. The pointer holds until the next call.
func (m *itemMap) at(k item) (value *int32, isNew bool) {
	if 2*m.used >= len(m.cells) {
		m.double()
	}
	const goldenRatio = 0x9e3779b97f4a7c15
	for i := (uint64(k.entry)<<20 + uint64(k.node)) * goldenRatio >> 36; ; i++ {
		c := &m.cells[i&uint64(len(m.cells)-1)]
		if c.epoch != m.epoch {
			*c, m.used = cell{k, m.epoch, none}, m.used+1
			return &c.value, true
		}
		if c.item == k {
			return &c.value, false
		}
	}
}

func (m *itemMap) double() {
	old := m.cells
	m.cells, m.used = make([]cell, max(256, 2*len(old))), 0
	for _, c := range old {
		if c.epoch == m.epoch {
			value, _ := m.at(c.item)
			*value = c.value
		}
	}
}

package trace

// index finds the step that first made an item or a result of one column. It is a
// hash table of steps alone, with the keys left in their records: a Go map would
// take as much memory as all the rest of the timeline.
type index struct {
	slots []int32 // 0 is free
	used  int
}

// key is a dotted rule and its origin or, for a result, ^category and its origin.
type key struct{ what, from int32 }

func (t *Timeline) keyOf(r *record) key {
	from := t.origin(r)
	if r.kind == Result && t.features != nil {
		return key{^t.features.number(r.category, r.link), from}
	}
	if r.kind == Result {
		return key{^int32(r.category), from}
	}
	return key{r.dotted, from}
}

// slot returns where a key's step is, or where it would go.
func (t *Timeline) slot(x *index, k key) *int32 {
	const golden = 0x9e3779b97f4a7c15
	hash := (uint64(uint32(k.what))<<32 | uint64(k.from)) * golden
	for i := hash>>32 ^ hash>>17; ; i++ {
		if slot := &x.slots[i&uint64(len(x.slots)-1)]; *slot == 0 || t.keyOf(t.at(int(*slot))) == k {
			return slot
		}
	}
}

// first returns the step that first made a key at a position, or 0.
func (t *Timeline) first(position int, k key) int {
	if x := &t.columns[position].index; x.used > 0 {
		return int(*t.slot(x, k))
	}
	return 0
}

// claim files a record's key under its step, unless an earlier step has it.
func (t *Timeline) claim(r *record, step int32) (isNew bool) {
	x := &t.columns[r.position].index
	if 2*x.used >= len(x.slots) {
		old := x.slots
		x.slots = make([]int32, max(4, 2*len(old)))
		for _, step := range old {
			if step != 0 {
				*t.slot(x, t.keyOf(t.at(int(step)))) = step
			}
		}
	}
	slot := t.slot(x, t.keyOf(r))
	if isNew = *slot == 0; isNew {
		*slot = step
		x.used++
	}
	return isNew
}

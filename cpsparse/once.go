package cpsparse

// once lets a dotted rule go on once per span, however many ways lead to it. That
// brings the paper's recognizer down to Earley's cubic time. It relies on a
// left-to-right agenda, and on each dotted rule of a category having its own number.
func once(dotted int, rest Parser) Parser {
	page, slot := dotted/seenPerPage, dotted%seenPerPage
	return func(in *frame, at place, k continuation) {
		if page >= len(in.seen) || in.seen[page] == nil {
			in.addPage(page)
		}
		if last := &in.seen[page][slot]; *last != int32(at.position+1) {
			*last = int32(at.position + 1)
			rest(in, at, k)
		}
	}
}

// seenPage holds, for some dotted rules, one past the position that each reached last.
// A category may have thousands of them and use a few, so pages are made on demand.
type seenPage [seenPerPage]int32

const seenPerPage = 8

func (f *frame) addPage(page int) {
	more := max(0, page+1-len(f.seen))
	f.spendSilently(costOfPage + 2*more)
	f.seen = append(f.seen, make([]*seenPage, more)...)
	f.seen[page] = new(seenPage)
}

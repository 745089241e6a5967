package cpsparse

// seqOnce is Seq that goes on once per span, however many ways lead there. That
// brings the paper's recognizer down to Earley's cubic time. It relies on a
// left-to-right agenda, and on each dotted rule of a category having its own number.
func seqOnce(first Parser, dotted int, rest Parser) Parser {
	return func(in *frame, at place, k continuation) {
		last := in.lastEnd(dotted)
		first(in, at, func(middle place) {
			if *last != int32(middle.position+1) {
				*last = int32(middle.position + 1)
				rest(in, middle, k)
			}
		})
	}
}

// seenPage holds, for some dotted rules, one past the position that each reached last.
// A category may have thousands of them and use a few, so pages are made on demand.
type seenPage [seenPerPage]int32

const seenPerPage = 8

func (f *frame) lastEnd(dotted int) *int32 {
	page := dotted / seenPerPage
	if page >= len(f.seen) || f.seen[page] == nil {
		more := max(0, page+1-len(f.seen))
		f.SpendSilently(costOfPage + 2*more)
		f.seen = append(f.seen, make([]*seenPage, more)...)
		f.seen[page] = new(seenPage)
	}
	return &f.seen[page][dotted%seenPerPage]
}

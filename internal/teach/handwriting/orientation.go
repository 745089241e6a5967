package handwriting

// A measure is what the rows or the columns of a grid go by.
type measure uint8

const (
	byStart measure = iota
	byEnd
	byLength
	byMiddle // as in a pyramid, whose cells stand between those beneath them
)

var measureNames = [...]string{byStart: "start", byEnd: "end", byLength: "length", byMiddle: "middle"}

// orientation is one way for a grid to lie. Its columns count from the left.
type orientation struct {
	rows, columns measure
	upward        bool // the rows count from the bottom
	usage         usage
}

// orientations are listed with the commonest first.
var orientations = []orientation{
	{rows: byStart, columns: byEnd},
	{rows: byLength, columns: byStart, upward: true},
	{rows: byLength, columns: byStart},
	{rows: byStart, columns: byLength},
	{rows: byEnd, columns: byStart},
	{rows: byStart, columns: byEnd, upward: true},
	{rows: byLength, columns: byEnd, upward: true},
	{rows: byLength, columns: byMiddle, upward: true},
	{rows: byLength, columns: byMiddle, usage: rare},
	{rows: byLength, columns: byEnd, usage: rare},
	{rows: byStart, columns: byLength, upward: true, usage: rare},
	{rows: byEnd, columns: byStart, upward: true, usage: rare},
	{rows: byEnd, columns: byLength, usage: rare},
	{rows: byEnd, columns: byLength, upward: true, usage: rare},
}

func (o orientation) String() string {
	side := "top"
	if o.upward {
		side = "bottom"
	}
	return "rows by " + measureNames[o.rows] + " from the " + side + ", columns by " + measureNames[o.columns]
}

// span returns the span of a place, counted from the first row and the first column.
func (o orientation) span(row, column int) (from, to int) {
	var given [byMiddle + 1]int
	given[o.rows], given[o.columns] = row, column
	start, end, length := given[byStart], given[byEnd]+1, given[byLength]+1
	switch {
	case o.columns == byMiddle && (column-row)%2 != 0:
		return 0, 0
	case o.columns == byMiddle:
		start = (column - row) / 2
	case o.hasWordsOnDiagonal():
		length = end - start
	case o.rows != byStart && o.columns != byStart:
		start = end - length
	}
	return start, start + length
}

// hasWordsOnDiagonal reports whether the words' own cells show which way both the rows and the columns go.
func (o orientation) hasWordsOnDiagonal() bool { return o.rows != byLength && o.columns != byLength }

package textfile

// Bytes that are not Unicode are decoded in each likely encoding. Every character has
// a cost, about the bits that it would take in that script, and the cheapest text wins.

import (
	"bytes"
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"

	"chartwalk/internal/base/text"
)

type candidate struct {
	name string
	encoding.Encoding
	// A double-byte standard lists its everyday characters first, from one code to another.
	firstCommon, lastCommon int
	costOfCommon            float64
}

var candidates = []candidate{
	{name: "Windows-1252", Encoding: charmap.Windows1252},
	{name: "Windows-1251", Encoding: charmap.Windows1251},
	{"GBK", simplifiedchinese.GBK, 0xb0a1, 0xd7f9, 11.5},
	{"Shift-JIS", japanese.ShiftJIS, 0x889f, 0x9872, 11.5},
	{"EUC-KR", korean.EUCKR, 0xb0a1, 0xc8fe, 10.8},
	{"Big5", traditionalchinese.Big5, 0xa440, 0xc67e, 13},
}

// Encodings returns the names of those that are told apart without help.
func Encodings() []string { return text.Map(candidates, func(c candidate) string { return c.name }) }

const (
	costOfExpected = 2 // an arrow, or a character of the hint
	costOfLetter   = 5
	costOfMark     = 7
	costOfRare     = 20
	costOfInvalid  = 60
	costOfMixing   = 9 // two scripts in one word, or a capital inside one
)

// guess returns the likeliest encoding. One that is nil means UTF-8 with stray bytes.
func guess(data []byte, hint string) (best candidate) {
	sample, least := linesBeyondASCII(data), math.Inf(1)
	if mended, plausible := mendUTF8(sample); plausible || bytes.HasPrefix(data, []byte(byteOrderMark)) {
		if best = (candidate{name: candidates[0].name}); !plausible {
			return best
		}
		least = best.cost(string(mended), hint)
	}
	for _, c := range candidates {
		decoded, _ := c.NewDecoder().Bytes(sample) // A byte that it cannot decode becomes U+FFFD.
		if cost := c.cost(string(decoded), hint); cost < least {
			best, least = c, cost
		}
	}
	return best
}

func linesBeyondASCII(data []byte) (sample []byte) {
	const enough = 16 << 10
	for line := range bytes.Lines(data) {
		if len(sample) < enough && (!utf8.Valid(line) || len(sample) < enough/2 && utf8.RuneCount(line) < len(line)) {
			from := max(0, bytes.IndexFunc(line, func(r rune) bool { return r > unicode.MaxASCII })-1)
			sample = append(sample, line[from:min(len(line), from+enough)]...)
		}
	}
	return sample
}

func (c candidate) cost(decoded, hint string) (total float64) {
	previous := ' '
	for _, r := range decoded {
		switch {
		case r <= unicode.MaxASCII:
			total += costOfLetter
		case r == utf8.RuneError || unicode.IsControl(r):
			total += costOfInvalid
		case r == '→' || r == 'ε' || strings.ContainsRune(hint, r):
			total += costOfExpected
		case r >= 'А' && r <= 'Я' && previous >= 'А' && previous <= 'Я': // a word in capitals
			total += c.costOf(unicode.ToLower(r))
		default:
			total += c.costOf(r)
		}
		if clash(previous, r) {
			total += costOfMixing
		}
		previous = r
	}
	return total
}

func (c candidate) costOf(r rune) float64 {
	switch {
	case strings.ContainsRune("‘’“”«»–—…•·€£§°¿¡\u00a0，。、｜＜＞（）［］｛｝：＝ー", r):
		return costOfMark
	case r >= 'а' && r <= 'я' || r >= 'à' && r <= 'ÿ' && r != '÷' || r == 'ß':
		return costOfLetter + float64(2*min(c.firstCommon, 3)) // The double-byte standards have these too.
	case unicode.In(r, unicode.Cyrillic, unicode.Greek) || r >= 'À' && r <= 'ž':
		return costOfMark + 2 + float64(2*min(c.firstCommon, 3))
	case r >= 'ぁ' && r <= 'ヶ' && (c.Encoding == japanese.ShiftJIS || c.Encoding == nil):
		return costOfMark
	case c.Encoding == nil && r > unicode.MaxLatin1 && utf8.RuneLen(r) > 2: // Three bytes are seldom UTF-8 by chance.
		return costOfMark
	case c.firstCommon > 0:
		if code, err := c.NewEncoder().String(string(r)); err == nil && len(code) == 2 && (code[1] > 0xa0 || c.firstCommon&0xff != 0xa1) {
			if n := int(code[0])<<8 | int(code[1]); n >= c.firstCommon && n <= c.lastCommon {
				return c.costOfCommon
			}
		}
	}
	return costOfRare
}

// clash reports whether two characters would seldom stand side by side. Western words have few accents in a row.
func clash(a, b rune) bool {
	if !unicode.IsLetter(a) || !unicode.IsLetter(b) || max(a, b) <= unicode.MaxASCII || a == 'ε' || b == 'ε' {
		return false
	}
	aLatin, bLatin := unicode.Is(unicode.Latin, a), unicode.Is(unicode.Latin, b)
	return aLatin != bLatin || unicode.IsLower(a) && unicode.IsUpper(b) || aLatin && min(a, b) > unicode.MaxASCII
}

// mendUTF8 converts only the stray bytes, and reports whether the rest may be UTF-8.
func mendUTF8(data []byte) (mended []byte, plausible bool) {
	sequences, strays := 0, 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size > 1 {
			sequences++
		} else if r == utf8.RuneError {
			r, strays = charmap.Windows1252.DecodeByte(data[0]), strays+1
		}
		mended, data = utf8.AppendRune(mended, r), data[size:]
	}
	return mended, 4*sequences >= strays
}

package notation

// JFLAP saves a grammar as XML, a character a symbol.

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"chartwalk/internal/base/text"
)

func looksLikeXML(content string) bool {
	content = strings.TrimSpace(content)
	if _, isRule := readHead(content); isRule {
		return false
	}
	return strings.HasPrefix(content, "<?xml") || strings.HasPrefix(content, "<!--") ||
		strings.HasPrefix(content, "<structure>") && strings.Contains(content, "</structure>")
}

func (r *reader) readJFLAP() {
	decoder := xml.NewDecoder(strings.NewReader(r.text))
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for {
		at := min(int(decoder.InputOffset()), len(r.text)-1)
		next, err := decoder.Token()
		if element, ok := next.(xml.StartElement); ok {
			err = r.readJFLAPElement(decoder, element, at)
		}
		if errors.Is(err, io.EOF) {
			return
		}
		if err != nil {
			r.report(Error, at, "%v", err)
			return
		}
	}
}

func (r *reader) readJFLAPElement(decoder *xml.Decoder, element xml.StartElement, at int) error {
	var content struct {
		Text  string `xml:",chardata"`
		Left  string `xml:"left"`
		Right string `xml:"right"`
	}
	name := element.Name.Local
	if name != "type" && name != "production" {
		return nil
	}
	if err := decoder.DecodeElement(&content, &element); err != nil {
		return err
	}
	kind, left := strings.TrimSpace(content.Text), strings.TrimSpace(text.Normalize(content.Left))
	switch {
	case name == "type" && kind != "grammar":
		return errors.New("this JFLAP file holds an automaton or another structure (its type is " + text.Quote(kind) + "), not a grammar; convert it to a grammar in JFLAP first")
	case name == "type":
	case utf8.RuneCountInString(left) != 1:
		r.report(Error, at, "a context-free rule has one category on its left, not %s", text.Quote(left))
	default:
		d := draft{head: token{text: left, at: at}}
		for _, c := range strings.Join(strings.Fields(text.Normalize(content.Right)), "") {
			t := token{text: string(c), at: at}
			if c == 'λ' || c == 'ε' || t.text == r.options.Empty {
				t.kind = nothing
			} else if unicode.IsUpper(c) {
				t.kind = angled
			}
			d.body = append(d.body, t)
		}
		r.heads[left] = spelling{bare: true}
		r.drafts = append(r.drafts, d)
	}
	return nil
}

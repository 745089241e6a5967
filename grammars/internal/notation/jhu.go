package notation

// The .gr files of the Johns Hopkins NLP course have no arrows and no quoting:
// a line is a weight, a category and its symbols.

import (
	"strings"

	"chartwalk/internal/base/text"
)

// looksLikeJHU reports whether most of the first lines are a number and then symbols, with no arrow.
func looksLikeJHU(content string) bool {
	if looksLikeXML(content) {
		return false
	}
	weighted, others := 0, 0
	for line := range strings.Lines(content) {
		fields := strings.Fields(line[:min(len(line), 200)])
		if len(fields) == 0 || fields[0][0] == '#' {
			continue
		}
		h, isRule := readHead(line)
		if len(fields) >= 2 && isNumber(fields[0]) && !strings.HasSuffix(fields[0], ".") && (!isRule || !h.strong && strings.Contains(line, "\t")) {
			weighted++
		} else {
			others++
		}
		if weighted+others == 50 {
			break
		}
	}
	return weighted > 0 && weighted >= others
}

func (r *reader) readJHU() {
	var titles []token
	at := 0
	for line := range strings.Lines(r.text) {
		fields := jhuFields(line, at)
		at += len(line)
		r.noteSample(line)
		switch {
		case len(fields) == 0:
		case !isNumber(fields[0].text) && len(r.drafts) == 0 && !strings.Contains(strings.TrimSpace(line), "\t"):
			titles = append(titles, token{text: strings.TrimSpace(line), at: fields[0].at})
		case !isNumber(fields[0].text) || len(fields) < 2:
			r.report(Error, fields[0].at, "a line of a .gr file is a weight, a category and its symbols, such as: 0.8 NP Det N")
		default:
			r.heads[fields[1].text] = spelling{bare: true}
			r.drafts = append(r.drafts, draft{head: fields[1], body: append(fields[2:], fields[0].as(weight))})
			if fields[1].text == "ROOT" {
				r.start = fields[1]
			}
		}
	}
	for _, title := range titles {
		if r.isCategory(title) && r.start.text == "" {
			r.takeStart(title.text, title.at)
		} else {
			r.report(Note, title.at, "skipped %s as a title", text.Quote(title.text))
		}
	}
	for _, d := range r.drafts {
		if only := &d.body[0]; len(d.body) == 2 && (only.text == "ε" || only.text == r.options.Empty && only.text != "none") {
			only.kind = nothing
		}
	}
}

// jhuFields splits a line, dropping a comment; a # that is all of a rule's right side is a word.
func jhuFields(line string, at int) []token {
	fields := fieldsOf(line, at)
	for i, field := range fields {
		if field.text[0] == '#' && (i != 2 || len(fields) != 3 || field.text != "#") {
			return fields[:i]
		}
	}
	return fields
}

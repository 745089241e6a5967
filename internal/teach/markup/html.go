package markup

import (
	"html"
	"regexp"
	"strconv"
	"strings"
)

var (
	htmlStructure = regexp.MustCompile(`(?i)<t[dh][\s>]|<html[\s>]|</li>`)
	// htmlTag takes no capital letter alone for a tag: that is a category in BNF's brackets.
	htmlTag = regexp.MustCompile(`(?s)<!--.*?-->|<(?i:style|script)\b.*?</(?i:style|script)>|<![^>]*>|` +
		`<(?P<closing>/?)(?P<name>[a-z][a-z\d]*|(?i:table|tr|td|th|br|sub|sup))(?P<attributes>(?:\s[^<>]*)?)/?>`)
	htmlSpan = regexp.MustCompile(`(?i)colspan\W*(?P<columns>\d+)`)
)

type htmlReader struct {
	builder
	inTable, inCell bool
}

func isHTML(content string) bool {
	return strings.Contains(content, "</") && htmlStructure.MatchString(content)
}

// isAllHTML reports whether a file is mostly the rows of a table, and has no listing in it.
func isAllHTML(content string) bool {
	return 2*strings.Count(content, "</t") > strings.Count(content, "\n") && !strings.Contains(content, "<pre")
}

func fromHTML(content string) Page {
	r, done := &htmlReader{builder: builder{line: 1}}, 0
	for _, match := range htmlTag.FindAllStringSubmatchIndex(content, -1) {
		group := func(name string) string { return string(htmlTag.ExpandString(nil, "$"+name, content, match)) }
		r.readText(content[done:match[0]])
		r.readTag(group("closing")+strings.ToLower(group("name")), group("attributes"))
		r.line += strings.Count(content[match[0]:match[1]], "\n")
		done = match[1]
	}
	r.readText(content[done:])
	r.endRow()
	return Page{Markup: "HTML", Rows: r.rows}
}

func (r *htmlReader) readText(s string) {
	for line := range strings.Lines(s) {
		line, ended := strings.CutSuffix(line, "\n")
		r.write(plainInline(line))
		if !ended {
			break
		}
		if r.inTable {
			r.write(" ")
		} else {
			r.endRow()
		}
		r.line++
	}
}

func (r *htmlReader) readTag(name, attributes string) {
	switch name {
	case "table", "/table", "tr":
		r.endRow()
		r.inTable, r.inCell = name != "/table", false
	case "td", "th":
		if r.inCell {
			r.endCell()
		}
		r.inCell = true
		if match := htmlSpan.FindStringSubmatch(attributes); match != nil {
			columns, _ := strconv.Atoi(match[htmlSpan.SubexpIndex("columns")]) // Too many are capped.
			r.span(columns)
		}
	case "br", "/p", "/div", "/li", "/h1", "/h2", "/h3", "/h4", "/caption":
		if r.inCell {
			r.write("\n")
		} else {
			r.endRow()
		}
	default:
		r.write(inlineTags["<"+name])
	}
}

// unescape reads an entity. A space that does not break is a space.
func unescape(entity string) string {
	return strings.ReplaceAll(html.UnescapeString(entity), "\u00a0", " ")
}

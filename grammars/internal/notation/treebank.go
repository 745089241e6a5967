package notation

// Grammars that were read off a treebank have symbols such as 'S, '', : and X+Y, so
// white space alone parts them. Columbia's form ends each rule with "; 0.5", and names
// the start on a line of its own, "TOP ; 1.0".

import (
	"regexp"
	"slices"
	"strings"
)

var (
	columbiaWeight = regexp.MustCompile(`\s;\s*(\d*\.?\d+(?:[eE][-+]?\d+)?)\s*$`)
	// treebankTag is a name that no other notation could have left of an arrow.
	treebankTag = regexp.MustCompile("^(?:[,.:$#;]|''|``|'\\pL+|\\pL\\S*\\|\\S+|\\pL\\S*[+_]:\\S*)$")
	// joinedTag is one that the loose reader can take too, and must if the file has bars, comments or spaces in quotes.
	joinedTag = regexp.MustCompile(`^\pL[^\s\[]*\+\S+$`)
	looseOnly = regexp.MustCompile(`\||\s(?:#|//)\s*\pL|\s['"]\w+ `)
)

func looksLikeTreebank(content string) bool {
	rules, weighted, tagged, joined := 0, 0, false, false
	for line := range strings.Lines(content) {
		head, rest := cutField(line)
		arrow, body := cutField(rest)
		switch isRule := isStrongArrow(arrow) && (head != "#" || strings.Contains(body, "#")); {
		case isRule:
			rules, tagged = rules+1, tagged || strings.ContainsAny(head, "+|,.:$#;'`") && treebankTag.MatchString(head)
			joined = joined || strings.Contains(head, "+") && joinedTag.MatchString(head)
			if strings.Contains(body, ";") && columbiaWeight.MatchString(line) {
				weighted++
			}
		case head == "" || head[0] == '#' || arrow == "" || arrow == ";":
		default:
			return false
		}
	}
	return tagged || joined && !looseOnly.MatchString(content) || rules > 0 && weighted == rules
}

func cutField(s string) (field, rest string) {
	s = s[skipBlanks(s, 0):]
	end := 0
	for end < len(s) && !isSpaceByte(s[end]) {
		end++
	}
	return s[:end], s[end:]
}

func isStrongArrow(s string) bool {
	arrow, strong := arrowAt(s)
	return strong && arrow == s
}

func (r *reader) readTreebank() {
	at := 0
	for line := range strings.Lines(r.text) {
		fields := fieldsOf(line, at)
		at += len(line)
		switch r.noteSample(line); {
		case len(fields) > 1 && isStrongArrow(fields[1].text) && (fields[0].text != "#" || strings.Count(line, "#") > 1):
			r.heads[fields[0].text] = spelling{bare: true}
			r.drafts = append(r.drafts, draft{head: fields[0], body: fields[2:]})
		case len(fields) == 0 || fields[0].text[0] == '#':
		case len(r.drafts) == 0 && r.start.text == "" && (len(fields) == 1 || len(fields) == 3 && fields[1].text == ";"):
			r.start = fields[0]
		default:
			r.report(Error, fields[0].at, "a line of a treebank grammar is one rule, such as: NP -> DT NN ; 0.5")
		}
	}
	for i, d := range r.drafts {
		r.drafts[i].body = r.treebankBody(d.head, d.body)
	}
	r.settleWeights()
}

func (r *reader) treebankBody(head token, body []token) []token {
	symbols := len(body)
	if symbols > 1 && (body[symbols-2].text == ";" || body[symbols-2].text == "#") && isNumber(body[symbols-1].text) {
		symbols -= 2
		body = append(body[:symbols], body[symbols+1].as(weight))
		r.firmWeights = true
	} else if symbols > 1 && (readWeight(body[symbols-1].text) > 0 || isNumber(body[symbols-1].text) && strings.Contains(body[symbols-1].text, ".")) {
		symbols--
	}
	for i, t := range body[:min(len(body), symbols+1)] {
		last := len(t.text) - 1
		switch isCategory := r.isCategory(t); {
		case t.kind == weight:
		case symbols == 1 && t.text == head.text: // as in ", -> ,"
			body[i].kind = quoted
		case isCategory:
		case t.text == "|" && symbols > 1:
			body[i].kind = bar
		case last > 1 && t.text[0] == t.text[last] && strings.ContainsAny(t.text[:1], `'"`):
			body[i].text, body[i].kind = t.text[1:last], quoted
		case t.text[0] == '[' && readWeight(t.text) > 0:
			body[i].kind = weight
		case slices.Contains(epsilons, t.text) || t.text == r.options.Empty && t.text != "none":
			body[i].kind = nothing
		}
	}
	return body
}

func fieldsOf(line string, at int) []token {
	fields := make([]token, 0, 2+strings.Count(line, " ")+strings.Count(line, "\t"))
	for field, rest := cutField(line); field != ""; field, rest = cutField(rest) {
		fields = append(fields, token{text: field, at: at + len(line) - len(rest) - len(field)})
	}
	return fields
}

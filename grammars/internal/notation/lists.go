package notation

// Slides often list alternatives with commas or slashes instead of bars.

import "strings"

func (r *reader) findLists() {
	bars, formulas := false, false
	for _, d := range r.drafts {
		for _, t := range d.body {
			bars = bars || t.kind == bar
			formulas = formulas || t.kind == bare && (t.text == "-" || strings.ContainsAny(t.text, "+*="))
		}
	}
	noted := false
	for i, d := range r.drafts {
		body := r.commaList(d.body)
		if body == nil && !bars && !formulas {
			body = r.slashList(d.body)
		}
		if body == nil {
			continue
		}
		if r.drafts[i].body = body; !noted {
			noted = true
			r.report(Note, d.head.at, "read the commas or slashes of a list as bars between alternatives; --notation textbook makes them words")
		}
	}
}

// commaList reads "the, a" and "{dog, cat}": single words, each but the last with its comma attached.
func (r *reader) commaList(body []token) (list []token) {
	if len(body) < 2 || endingOf(body[:1]) != "," && endingOf(body[1:2]) != "," {
		return nil
	}
	braced := strings.HasPrefix(body[0].text, "{") && strings.HasSuffix(body[len(body)-1].text, "}")
	for i := 0; i < len(body); i++ {
		t, comma := body[i], false
		if t.kind == bare {
			if t.text, comma = strings.CutSuffix(t.text, ","); braced {
				t.text = strings.Trim(t.text, "{}")
			}
		} else if comma = i+1 < len(body) && body[i+1].text == "," && body[i+1].glued; comma && r.arrow != "=" {
			i++
		}
		switch isWord := t.kind == quoted && r.arrow != "=" || t.kind == bare && !r.isCategory(t) && !strings.ContainsFunc(t.text, isSign); {
		case t.text == "" && braced:
			continue
		case !isWord || t.text == "", !comma && i+1 < len(body) && body[i+1].text != "}":
			return nil
		}
		list = append(list, t, token{text: "|", at: t.at, kind: bar})
	}
	return list[:max(len(list)-1, 0)]
}

// slashList reads "saw / ate", but not "Day / Month".
func (r *reader) slashList(body []token) (list []token) {
	for i := 1; i < len(body)-1; i++ {
		if body[i].kind == bare && body[i].text == "/" && !r.quoting && !r.isCategory(body[i-1]) && !r.isCategory(body[i+1]) {
			if list == nil {
				list = append(list, body...)
			}
			list[i].kind = bar
		}
	}
	return list
}

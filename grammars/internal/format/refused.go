package format

// Two formats look like context-free grammars, and would be misread as such.

import "strings"

func refusePEG(c *cursor) {
	c.refuse(wholeFile, "this is a PEG, whose / takes the first choice that matches and never goes back, so it is no context-free grammar; rewrite it with -> and | if the order does not matter")
}

var abnfSignature = has("=", `(?m)^\s*[a-zA-Z][\w-]*\s*=(?:/|[^\n>]*(?:\s%[xdb][[:xdigit:]]|(?:^|\s)\d*\*\d*[("a-zA-Z]|"\s+/\s|\s/\s+"))`)

func looksLikeABNF(content string) bool {
	return !strings.Contains(content, " | ") && !strings.Contains(content, "->") && !strings.Contains(content, "::=") && abnfSignature(content)
}

func refuseABNF(c *cursor) {
	c.refuse(wholeFile, "this is ABNF, which describes bytes and not words, and is not read; rewrite it in EBNF, with | for / and {x} for *x")
}

package lesson

import (
	"strings"
)

// pageLength is how many characters fit under the view at 80x24.
const pageLength = 360

// paginate gives each paragraph a page, and breaks one that is too long after a sentence.
func paginate(prose []string) (pages []string) {
	for paragraph := range strings.SplitSeq(strings.Join(prose, "\n"), "\n\n") {
		rest := []rune(strings.Join(strings.Fields(paragraph), " "))
		for len(rest) > 0 {
			page := string(rest[:min(len(rest), pageLength)])
			if cut := max(strings.LastIndex(page, ". "), strings.LastIndex(page, "? ")); len(rest) > pageLength && cut > 0 {
				page = page[:cut+2]
			} else if cut := strings.LastIndex(page, " "); len(rest) > pageLength && cut > 0 {
				page = page[:cut+1]
			}
			pages, rest = append(pages, strings.TrimSpace(page)), rest[len([]rune(page)):]
		}
	}
	return pages
}

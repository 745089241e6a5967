package quiz

import "fmt"

// reasons offers the right reason and two wrong ones, as likely to be shorter than it as longer.
func (a asker) reasons(question, right, feedback string, shorter, longer [2]string) Question {
	rank := a.IntN(3)
	q := Question{Text: question, Kind: AboutReason, Choices: []Choice{{right, true, feedback}}}
	for i, first := 0, a.IntN(2); i < 2; i++ {
		wrong := longer[(first+i)%2]
		if i < rank {
			wrong = shorter[(first+i)%2]
		}
		q.Choices = append(q.Choices, Choice{wrong, false, feedback})
	}
	return q
}

func (a asker) whyCall() Question {
	call := fmt.Sprintf("%s calls %s at %d", a.spell(a.item), a.name, a.event.From)
	if a.before.Stored {
		return a.reasons(call+", and no rule will run. Why not?", "The table has an entry for that call.",
			"An entry's rules run once, for the first caller. Later callers share what they find, whatever the rule or the word.",
			[2]string{"It is left-recursive.", "The call has failed."},
			[2]string{"None of its rules can begin with the next word.", "It has already been called at some other position."})
	}
	return a.reasons(call+", and its rules will run. Why?", "Nothing is stored for that call.",
		"Only an entry for this category at this very position keeps its rules from running. Nothing looks ahead at the words.",
		[2]string{"It is not recursive.", "It is sure to match."},
		[2]string{"One of its rules can begin with the next word.", "It has not been called at any position before now."})
}

func (a asker) whyResult() Question {
	found := fmt.Sprintf("%s from %d to %d", a.name, a.event.From, a.event.To)
	if a.event.Duplicate {
		return a.reasons(found+" is found, and goes no further. Why not?", "All who wait have had that result.",
			"A caller needs only where a category ends, not how. Telling it twice would repeat work, and in a cycle for ever.",
			[2]string{"Nobody is waiting.", "It is too short."},
			[2]string{"Only the first of a category's rules may succeed.", "The word that comes next cannot follow this category."})
	}
	return a.reasons(found+" is handed to all who wait. Why is it stored as well?", "Another item may call for it later.",
		"The rules will not run again, so a later caller can get this result only from the entry.",
		[2]string{"To count the words.", "To stop its other rules."},
		[2]string{"So that those who wait can be taken off the list.", "Because it is sure to be part of the sentence's tree."})
}

func (a asker) whyOrigin() Question {
	return a.reasons(fmt.Sprintf("The next item is %s. Why does it keep where it began?", a.spanned(a.item)), "To find who waits for it, once complete.",
		"A complete item looks back to the position where it began: those who called its category there are the ones that go on.",
		[2]string{"To find the next word.", "To know where its dot is."},
		[2]string{"To know which position its next symbol must begin at.", "So that the parser can go back there if this rule fails."})
}

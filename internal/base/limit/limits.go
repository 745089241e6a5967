package limit

// This file has every limit on work, in steps. A step stands for roughly 30 ns or 8 bytes, whichever
// comes first. An algorithm says, beside its own code, how many steps each of its operations costs.
//
// Limits on size, such as the words of a sentence, are not here, but with what they measure.

// The limits on parsing one sentence, which --max-steps replaces.
const (
	// MaxWork is for filling one table, or for reading its trees.
	MaxWork = 160_000_000
	// MaxEvents is for a run that sends events. There each event counts as one step, and nothing else does.
	MaxEvents = 10_000_000
)

// The limits on runs with events that someone waits for, and that must therefore be short.
const (
	Comparison = 1_000_000 // for each strategy, when several are compared
	Practice   = 1_000_000 // for the run that gives an exercise its right chart
	Lesson     = 500_000   // for the run in which a lesson's stops are looked for
	RivalChart = 200_000   // for another strategy's run, to see whether a student has written its chart instead
	Quiz       = 100_000   // for the run from which a quiz's questions are taken
)

// ScreenAnswer is MaxWork in the visualizer, which must answer sooner than a command.
// It also bounds making up a first sentence, and finding the next words after a key.
const ScreenAnswer = 30_000_000

// The limits on other work. Past one of them the answer is less complete, or names the limit.
const (
	LookingUp    = 40_000_000  // for solving all the {goals} of a DCG, when it is read
	Splitting    = 3_000_000   // for splitting typed text such as 1+2 into the grammar's words
	NearNames    = 2_000_000   // for finding what the undefined names in a grammar are misspellings of
	Reducing     = 4_000_000   // for reducing one meaning to its normal form
	WholeParse   = 30_000_000  // for giving the phrases of one tree the values that come from the rest of it
	FindingPaths = 40_000_000  // for showing how each recursion or cycle of a grammar comes about
	TestingLL1   = 25_000_000  // for telling whether a grammar is LL(1)
	TestingEnds  = 40_000_000  // for telling whether the derivations of a grammar with weights all end
	Listing      = MaxWork     // for listing a grammar's sentences, shortest first
	Refusing     = 16_000_000  // for making up sentences in a row whose features then fail to agree
	Differing    = 16_000_000  // for finding a sentence on which two grammars differ, which --max-steps replaces
	Counting     = 500_000_000 // for counting the trees of one sentence exactly
)

// Unifying returns the limit on unification in a run of at most so many events, or 0 for the default.
// That is less than a silent run may do, because the run's timeline unifies it all again.
func Unifying(maxEvents int) int {
	const (
		perEvent = 4
		least    = 8_000_000
	)
	return max(least, Times(perEvent, Or(maxEvents, MaxEvents)))
}

// Explaining returns the limit on explaining a rejection: a multiple of the steps that the verdict took, and an
// allowance. However quick the verdict was, the explanation has to try the grammar's words, so the allowance
// grows with the number of rules. It also grows with maxSteps, the limit that the user has set, if any.
func Explaining(verdictSteps, rules, maxSteps int) int {
	const (
		multiple       = 8
		perRule        = 4000
		leastAllowance = 1_000_000
	)
	allowance := max(leastAllowance, perRule*rules, maxSteps/100)
	return multiple*verdictSteps + allowance
}

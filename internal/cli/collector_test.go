package cli

import (
	"runtime/debug"
	"testing"
)

func gcPercent() int {
	percent := debug.SetGCPercent(100)
	debug.SetGCPercent(percent)
	return percent
}

func TestTheCollectorIsTunedUnlessTheUserHasDoneSo(t *testing.T) {
	const usersPercent, usersLimit, largeFile = 77, 1 << 40, 8 << 20
	defer debug.SetGCPercent(gcPercent())
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(-1))
	for _, test := range []struct {
		setting        string
		fileSize       int
		reading, after int
		limit          int64
	}{
		{"", largeFile - 1, 200, 200, 1600 << 20},
		{"", largeFile, 30, 200, 1600 << 20},
		{"the user's", largeFile, usersPercent, usersPercent, usersLimit},
	} {
		t.Setenv("GOGC", test.setting)
		t.Setenv("GOMEMLIMIT", test.setting)
		debug.SetGCPercent(usersPercent)
		debug.SetMemoryLimit(usersLimit)
		tuneCollector()
		undo := collectOften(test.fileSize)
		reading := gcPercent()
		undo()
		limit := debug.SetMemoryLimit(-1)
		if reading != test.reading || gcPercent() != test.after || limit != test.limit {
			t.Errorf("%+v: got %d while reading, then %d, and a limit of %d", test, reading, gcPercent(), limit)
		}
	}
}

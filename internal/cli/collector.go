package cli

import (
	"os"
	"runtime/debug"
)

// ballast is never touched, and so takes no memory, but spares a short run every collection.
var ballast []byte //nolint:unused // Being reachable is its use.

// tuneCollector collects less often in small runs, and keeps garbage from
// multiplying the memory of large ones, unless the user has said otherwise.
func tuneCollector() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(200)
		ballast = make([]byte, 12<<20)
	}
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(1600 << 20)
	}
}

// collectOften keeps the memory for reading a large file near what is in use, until the caller undoes it.
func collectOften(fileSize int) (undo func()) {
	if fileSize < 8<<20 || os.Getenv("GOGC") != "" {
		return func() {}
	}
	ballast = nil
	before := debug.SetGCPercent(30)
	return func() { debug.SetGCPercent(before) }
}

// Chartwalk steps through a memoized top-down recognizer, and draws its table as an Earley chart.
package main

import (
	"os"

	"chartwalk/internal/cli"
)

func main() { os.Exit(cli.Main()) }

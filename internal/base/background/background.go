// Package background keeps Bubble Tea from asking the terminal for its background
// colour. It asks as it is initialized, and waits five seconds on a terminal that
// does not answer, even for --version. No theme here needs the answer.
//
// This package is initialized first because it does not import Bubble Tea, and its path sorts earlier.
package background

import "github.com/charmbracelet/lipgloss"

func init() { lipgloss.SetHasDarkBackground(true) }

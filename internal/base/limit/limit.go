// Package limit tells the limit that a flag can raise from those that none can.
package limit

import "chartwalk/internal/base/text"

// Steps is wrapped by the error of any work that used up its steps.
type Steps int

func (n Steps) Error() string { return text.Count(int(n), "step") }

# Record with: go install . && vhs demo.tape
# A test plays these keys against the program and checks each Wait.
Output docs/demo.gif
Require chartwalk

Set Shell bash
Set FontFamily "DejaVu Sans Mono"
Set FontSize 18
Set Width 960
Set Height 590
Set Padding 16
Set Framerate 12
Set TypingSpeed 120ms

Hide
Type "chartwalk --theme dark"
Enter
Wait+Screen /NP → PN \| NP N/
Show
Sleep 3s

# Ordinary memoization loops on left recursion.
Type "m"
Sleep 1.5s
Type "2"
Type "3"
Right@220ms 17
Type "G"
Wait+Screen /LOOP/
Sleep 5s

# Storing the entry before the call stops it.
Type "m"
Sleep 1s
Type "4"
Type "1"
Right@300ms 12
Wait+Screen /does not run again/
Sleep 5s
Right
Sleep 3s
Type "G"
Wait+Screen /ACCEPTED/
Sleep 1.5s
Type "4"
Sleep 3s

# One more rule makes the sentence ambiguous.
Type "e"
Sleep 1s
Right@60ms 10
Type " | PN N VP"
Wait+Screen /2 trees/
Sleep 3s
Escape
Sleep 300ms
Type "5"
Wait+Screen /tree 1 of 2/
Sleep 3s
Tab
Wait+Screen /tree 2 of 2/
Sleep 4s

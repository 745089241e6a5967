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
Wait+Screen /Watch a parser work/
Show
Sleep 3s

# The entry is stored before the rules run, so left recursion stops.
Right@450ms 12
Wait+Screen /does not run again/
Sleep 4s

# An ordinary parser would loop here.
Type "i"
Wait+Screen /for ever/
Sleep 4s
Type "i"
Right
Sleep 2s

# The same facts, as the memo table.
Type "2"
Wait+Screen /the memo table/
Sleep 3s
Type "1"
Right@120ms 20
Type "G"
Wait+Screen /ACCEPTED/
Sleep 3s
Type "4"
Sleep 2.5s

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
Sleep 3s

# Now the student parses, and a wrong move is told why.
Type "p"
Wait+Screen /YOUR MOVE/
Sleep 1.5s
Type "S -> . NP VP 0 0"
Enter
Sleep 1.5s
Type "p"
Sleep 1s
Down@350ms 5
Right
Type "01"
Enter
Wait+Screen /Wrong end/
Sleep 3.5s
Type "00"
Enter
Wait+Screen /✓ NP/
Sleep 3s

package input

// The control sequences of keys and of the mouse, as xterm's ctlseqs gives them, with those of rxvt and the Linux console.

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	tea "github.com/charmbracelet/bubbletea"
)

var (
	// cursorKeys go by a sequence's last byte.
	cursorKeys = map[byte]tea.KeyType{
		'A': tea.KeyUp, 'B': tea.KeyDown, 'C': tea.KeyRight, 'D': tea.KeyLeft, 'H': tea.KeyHome, 'F': tea.KeyEnd, 'Z': tea.KeyShiftTab,
		'P': tea.KeyF1, 'Q': tea.KeyF2, 'R': tea.KeyF3, 'S': tea.KeyF4, 'M': tea.KeyEnter, 'c': tea.KeyCtrlRight, 'd': tea.KeyCtrlLeft,
	}
	// numberedKeys go by the first number of a sequence that ends in a tilde.
	numberedKeys = map[int]tea.KeyType{
		1: tea.KeyHome, 2: tea.KeyInsert, 3: tea.KeyDelete, 4: tea.KeyEnd, 5: tea.KeyPgUp, 6: tea.KeyPgDown, 7: tea.KeyHome, 8: tea.KeyEnd,
		11: tea.KeyF1, 12: tea.KeyF2, 13: tea.KeyF3, 14: tea.KeyF4, 15: tea.KeyF5, 17: tea.KeyF6, 18: tea.KeyF7, 19: tea.KeyF8,
		20: tea.KeyF9, 21: tea.KeyF10, 23: tea.KeyF11, 24: tea.KeyF12,
	}
	withControl = map[tea.KeyType]tea.KeyType{tea.KeyLeft: tea.KeyCtrlLeft, tea.KeyRight: tea.KeyCtrlRight, tea.KeyHome: tea.KeyCtrlHome, tea.KeyEnd: tea.KeyCtrlEnd}
)

// The bits of a key's modifiers, which are sent plus one.
const shiftBit, altBit, controlBit = 1, 2, 4

// beginsSequence reports whether the Esc at the front of some bytes is followed by [ or O.
func beginsSequence(b []byte) bool { return b[1] == '[' || b[1] == 'O' }

// sequence reads such a sequence: parameters, perhaps some intermediate bytes, and a last byte.
func sequence(b []byte, final bool) (tea.Msg, int) {
	skip := func(from int, least, most byte) int {
		for from < min(len(b), longestSequence) && b[from] >= least && b[from] <= most {
			from++
		}
		return from
	}
	end := skip(2, '0', '?')
	parameters := string(b[2:end])
	// A $ is an intermediate byte, except that rxvt ends a shifted key's one number with it.
	shiftedKey := end < len(b) && b[end] == '$' && !strings.ContainsAny(parameters, ";?")
	if !shiftedKey && parameters != "" {
		end = skip(end, ' ', '/')
	}
	length := end + 1
	if b[1] == '[' && end == 2 && end < len(b) {
		length += map[byte]int{'M': 3, '[': 1}[b[end]]
	}
	switch {
	case length > len(b) && final:
		return nil, len(b)
	case length > len(b):
		return nil, 0
	case b[end] < '$' || b[end] > '~': // It was broken off, and this is the next key.
		return nil, end
	case length == end+4:
		return mouse(int(b[3])-32, int(b[4])-32, int(b[5])-32, b[3]&0x43 == 3), length
	case length == end+2:
		return tea.KeyMsg{Type: tea.KeyF1 - tea.KeyType((b[3]-'A')%5)}, length
	}
	n := numbers(strings.TrimPrefix(parameters, "<"))
	hasIntermediates := end > 2+len(parameters)
	isCursorPosition := b[1] == '[' && b[end] == 'R'
	switch {
	case b[2] == '<':
		return mouse(n[0], n[1], n[2], b[end] != 'M'), length
	case strings.ContainsAny(parameters, "=>?") || hasIntermediates || isCursorPosition: // an answer to some other program's question
		return nil, length
	}
	return numbered(n, b[end]), length
}

// numbers reads the first three parameters, without what follows a colon in each. What is missing is 0.
func numbers(parameters string) (n [3]int) {
	for i, parameter := range strings.SplitN(parameters, ";", len(n)) {
		digits, _, _ := strings.Cut(parameter, ":")
		n[i], _ = strconv.Atoi(digits)
	}
	return n
}

func numbered(n [3]int, last byte) tea.Msg {
	modifiers := max(n[1]-1, 0)
	kind, known := cursorKeys[last]
	switch {
	case last == '~' && n[0] == 27:
		return modified(n[2], modifiers)
	case last == 'u':
		return modified(n[0], modifiers)
	case last == '~' || last == '^' || last == '$':
		kind, known = numberedKeys[n[0]]
	}
	if controlled, ok := withControl[kind]; ok && (modifiers&controlBit != 0 || last == '^') {
		kind = controlled
	}
	if !known {
		return nil
	}
	return tea.KeyMsg{Type: kind, Alt: modifiers&altBit != 0}
}

func modified(code, modifiers int) tea.Msg {
	if code <= 0 || code > unicode.MaxRune || !utf8.ValidRune(rune(code)) {
		return nil
	}
	r, shifted := rune(code), modifiers&shiftBit != 0
	if shifted {
		r = unicode.ToUpper(r)
	}
	if modifiers&controlBit != 0 && r >= '@' && r < 0x7f {
		r &= 0x1f
	}
	key := keyOf(r)
	if shifted && code == '\t' {
		key.Type = tea.KeyShiftTab
	}
	key.Alt = modifiers&altBit != 0
	return key
}

// mouse reads a report's button, and its place counted from 1. Only the left button and the wheel mean anything.
func mouse(button, x, y int, released bool) tea.Msg {
	const modifierBits, motionBit = 4 | 8 | 16, 32
	msg := tea.MouseMsg{X: x - 1, Y: y - 1}
	msg.Button = map[int]tea.MouseButton{0: tea.MouseButtonLeft, 64: tea.MouseButtonWheelUp, 65: tea.MouseButtonWheelDown}[button&^(modifierBits|motionBit)]
	if released || msg.Button == tea.MouseButtonNone {
		return nil
	}
	if button&motionBit != 0 {
		msg.Action = tea.MouseActionMotion
	}
	return msg
}

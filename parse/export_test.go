package parse

import "pcat/internal/token"

// FindErrors runs the recovery on its own, so that tests can compare it with the parser.
var FindErrors = findErrors

// TokenOffsets returns the start and end of each token of decoded source.
func TokenOffsets(source string) (offsets [][2]int) {
	l := newLexer(source)
	for t := l.next(); t.Kind != token.EOF; t = l.next() {
		offsets = append(offsets, [2]int{l.pos - len(t.Text), l.pos})
	}
	return offsets
}

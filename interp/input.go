package interp

import (
	"errors"
	"io"

	"pcat/internal/text"
)

const (
	inputBufferSize = 4 << 10
	endOfInput      = -1
)

// An input is the program's input, in which every line has a line end. It waits for a byte only when that is looked at.
type input struct {
	source io.Reader
	flush  func() error // is called before waiting, so that a prompt is seen
	buffer []byte
	unread []byte // the end of what is in buffer
	isOpen bool   // whether the last line that came from source has no end yet
	err    error  // why no more will come

	word []byte // what take has gathered
}

func newInput(source io.Reader, flush func() error) input {
	return input{source: text.NewReader(source), flush: flush}
}

// peek returns the next byte, and leaves it unread. If there is none, it returns endOfInput, and err says why.
func (in *input) peek() int {
	if len(in.unread) == 0 && !in.fill() {
		return endOfInput
	}
	return int(in.unread[0])
}

// skip passes the byte that peek returned.
func (in *input) skip() { in.unread = in.unread[1:] }

// take adds that byte to the word.
func (in *input) take() {
	in.word = append(in.word, in.unread[0])
	in.skip()
}

func (in *input) fill() bool {
	if in.buffer == nil {
		in.buffer = make([]byte, inputBufferSize)
	}
	for len(in.unread) == 0 && in.err == nil {
		if in.err = in.flush(); in.err != nil {
			return false
		}
		var n int
		if n, in.err = in.source.Read(in.buffer); n > 0 {
			in.unread, in.isOpen = in.buffer[:n], in.buffer[n-1] != '\n'
		}
	}
	if len(in.unread) == 0 && in.isOpen && errors.Is(in.err, io.EOF) {
		in.unread, in.isOpen = []byte("\n"), false
	}
	return len(in.unread) > 0
}

// failure returns the error that stopped the input early, once all that came before it has been read.
func (in *input) failure() error {
	if len(in.unread) > 0 || errors.Is(in.err, io.EOF) {
		return nil
	}
	return in.err
}

func isSpace(c int) bool { return c == ' ' || '\t' <= c && c <= '\r' }

// startWord skips white space, and reports whether anything follows it.
func (in *input) startWord() bool {
	for in.word = in.word[:0]; isSpace(in.peek()); {
		in.skip()
	}
	return len(in.unread) > 0
}

// finishWord takes all up to the next white space, or until the word is so long.
func (in *input) finishWord(longest int) {
	for len(in.word) < longest && in.peek() != endOfInput && !isSpace(in.peek()) {
		in.take()
	}
}

// splitWord returns the first word of a text, and what follows that.
func splitWord(text []byte) (first, rest []byte) {
	start := 0
	for start < len(text) && isSpace(int(text[start])) {
		start++
	}
	end := start
	for end < len(text) && !isSpace(int(text[end])) {
		end++
	}
	return text[start:end], text[end:]
}

// takeEither takes the next byte if it is a or b, and reports whether it was.
func (in *input) takeEither(a, b int) bool {
	c := in.peek()
	if c == a || c == b {
		in.take()
	}
	return c == a || c == b
}

// takeDigits reports whether there were any. It gives up once the word is too long for a number.
func (in *input) takeDigits() (found bool) {
	for c := in.peek(); '0' <= c && c <= '9'; c = in.peek() {
		if len(in.word) > maxNumberLength {
			return true
		}
		in.take()
		found = true
	}
	return found
}

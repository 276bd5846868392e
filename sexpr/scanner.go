// Package sexpr reads and writes s-expression text, a token at a time. It knows nothing of PCAT.
//
// The text is made of parentheses, bare atoms, and strings in double quotes with no
// escapes. A semicolon starts a comment that runs to the end of its line.
package sexpr

import (
	"bytes"
	"errors"
	"io"

	"pcat/internal/text"
)

// A Token is a kind of piece of s-expression text.
type Token uint8

// The tokens.
const (
	End    Token = iota // the end of the text, or a failure that [Scanner.Err] gives
	Open                // (
	Close               // )
	Atom                // a bare word or number
	String              // text in double quotes
)

// MaxSize is the most text that a Scanner reads, in bytes.
const MaxSize int64 = 2 << 30

const (
	firstBufferSize = 4 << 10 // small texts are the usual ones
	bufferSize      = 64 << 10
)

// The ways in which text can fail to be tokens.
var (
	ErrUnclosedString = errors.New("this string has no closing quote on its line")
	ErrLongToken      = errors.New("this word or string is longer than 64 KiB")
	ErrTooLarge       = errors.New("the text is larger than 2 GiB")
)

// A Scanner splits a stream into tokens, in constant memory.
type Scanner struct {
	in     io.Reader
	buf    []byte // the window on the stream
	next   int    // index in buf of the first unread byte
	start  int    // index in buf of the current token
	text   []byte
	offset int64 // place in the stream of buf[0]
	line   int
	margin int64 // place in the stream of the line's first byte
	err    error
}

// NewScanner reads from r, which may have a byte-order mark, be UTF-16, and end its lines in any way.
func NewScanner(r io.Reader) *Scanner {
	return &Scanner{in: text.NewReader(r), buf: make([]byte, 0, firstBufferSize), line: 1}
}

// Scan moves to the next token. It reads nothing past a parenthesis.
func (s *Scanner) Scan() Token {
	if !s.skipBlanks() {
		return End
	}
	s.next++
	switch s.buf[s.start] {
	case '(':
		return Open
	case ')':
		return Close
	case '"':
		return s.scanString()
	}
	s.advanceTo(&endsAtom)
	s.text = s.buf[s.start:s.next]
	if s.Err() != nil {
		return End
	}
	return Atom
}

// Bytes returns the current Atom, or the current String without its quotes. It is valid until the next Scan.
func (s *Scanner) Bytes() []byte { return s.text }

// Position returns where the current token starts. Both numbers count from 1.
func (s *Scanner) Position() (line, column int) {
	return s.line, int(s.offset+int64(s.start)-s.margin) + 1
}

// Err returns the reason for an early End, or nil.
func (s *Scanner) Err() error {
	if errors.Is(s.err, io.EOF) {
		return nil
	}
	return s.err
}

// Rest returns the decoded text after the current token, from its first character that
// is neither white space nor in a comment. The Scanner must not be used again.
func (s *Scanner) Rest() io.Reader { return &rest{scanner: s} }

// rest skips the blanks only when it is read from, as they may have to be waited for.
type rest struct {
	scanner *Scanner
	reader  io.Reader
}

func (r *rest) Read(p []byte) (int, error) {
	if s := r.scanner; r.reader == nil {
		if !s.skipBlanks() {
			return 0, s.err
		}
		r.reader = io.MultiReader(bytes.NewReader(s.buf[s.next:]), s.in)
	}
	return r.reader.Read(p)
}

type byteSet [256]bool

var (
	endsAtom   = byteSet{' ': true, '\t': true, '\n': true, '\v': true, '\f': true, '(': true, ')': true, '"': true, ';': true}
	endsString = byteSet{'"': true, '\n': true}
)

// skipBlanks moves to the start of the next token, and reports whether there is one.
func (s *Scanner) skipBlanks() bool {
	for inComment := false; ; {
		for i, c := range s.buf[s.next:] {
			switch c {
			case ' ', '\t', '\v', '\f':
			case '\n':
				inComment = false
				s.line++
				s.margin = s.offset + int64(s.next+i) + 1
			case ';':
				inComment = true
			default:
				if !inComment {
					s.next += i
					s.start = s.next
					return true
				}
			}
		}
		s.start, s.next = len(s.buf), len(s.buf)
		if !s.fill() {
			return false
		}
	}
}

func (s *Scanner) scanString() Token {
	if s.advanceTo(&endsString) && s.buf[s.next] == '"' {
		s.text = s.buf[s.start+1 : s.next]
		s.next++
		return String
	}
	if s.Err() == nil {
		s.err = ErrUnclosedString
	}
	return End
}

// advanceTo moves to the next byte in the set, and reports whether there is one.
func (s *Scanner) advanceTo(stop *byteSet) bool {
	for {
		for i, c := range s.buf[s.next:] {
			if stop[c] {
				s.next += i
				return true
			}
		}
		s.next = len(s.buf)
		if !s.fill() {
			return false
		}
	}
}

// fill reads more text, keeping the current token, and reports whether it got any.
func (s *Scanner) fill() bool {
	kept := s.buf[s.start:]
	if len(s.buf) == firstBufferSize {
		s.buf = make([]byte, 0, bufferSize)
	}
	s.buf = append(s.buf[:0], kept...)
	s.offset += int64(s.start)
	s.start, s.next = 0, s.next-s.start
	for s.err == nil && s.next == len(s.buf) {
		if len(s.buf) == bufferSize {
			s.err = ErrLongToken
			break
		}
		var n int
		n, s.err = s.in.Read(s.buf[len(s.buf):cap(s.buf)])
		if s.offset+int64(len(s.buf)+n) > MaxSize {
			n, s.err = 0, ErrTooLarge
		}
		s.buf = s.buf[:len(s.buf)+n]
	}
	return s.next < len(s.buf)
}

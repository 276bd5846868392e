package sexpr

import (
	"io"
	"strconv"
)

// maxIndent is where indentation stops growing, so that a deep tree's text stays linear in size.
const maxIndent = 60

const indentation = "                                                            "

// A Writer writes tokens with single spaces between them, and starts lines where it is told to.
type Writer struct {
	out     io.Writer
	buf     []byte
	needGap bool // whether a space must come before the next token
	err     error

	// The last long number, which is usually the next too: a line number.
	number int
	digits []byte
}

// NewWriter writes to w. Call [Writer.Flush] at the end.
func NewWriter(w io.Writer) *Writer { return &Writer{out: w} }

// Open writes an opening parenthesis.
func (w *Writer) Open() {
	w.gap()
	w.buf = append(w.buf, '(')
	w.needGap = false
}

// Close writes a closing parenthesis.
func (w *Writer) Close() {
	w.buf = append(w.buf, ')')
	w.needGap = true
}

// Atom writes a bare word.
func (w *Writer) Atom(word string) {
	w.gap()
	w.buf = append(w.buf, word...)
}

// Int writes a number.
func (w *Writer) Int(n int) {
	w.gap()
	if 0 <= n && n <= 9 {
		w.buf = append(w.buf, '0'+byte(n))
		return
	}
	if n != w.number {
		w.number, w.digits = n, strconv.AppendInt(w.digits[:0], int64(n), 10)
	}
	w.buf = append(w.buf, w.digits...)
}

// Quoted writes text, which must hold no quote or line end, as a string.
func (w *Writer) Quoted(text string) {
	w.gap()
	w.buf = append(append(append(w.buf, '"'), text...), '"')
}

// NewLine starts a line with so many spaces, up to a limit.
func (w *Writer) NewLine(indent int) {
	if len(w.buf) >= bufferSize {
		_ = w.Flush() // the error is kept for the last Flush
	}
	w.buf = append(append(w.buf, '\n'), indentation[:min(indent, maxIndent)]...)
	w.needGap = false
}

// Flush passes on all that is written, and returns the first error that writing met.
func (w *Writer) Flush() error {
	if w.err == nil {
		_, w.err = w.out.Write(w.buf)
	}
	w.buf = w.buf[:0]
	return w.err
}

// A Mark is a place on the current line. It lets a caller try a layout and take it back.
type Mark struct {
	length  int
	needGap bool
}

// Mark returns the current place. It is valid until the next NewLine or Flush.
func (w *Writer) Mark() Mark { return Mark{len(w.buf), w.needGap} }

// Since returns how many bytes were written after m.
func (w *Writer) Since(m Mark) int { return len(w.buf) - m.length }

// Undo takes back what was written after m.
func (w *Writer) Undo(m Mark) { w.buf, w.needGap = w.buf[:m.length], m.needGap }

func (w *Writer) gap() {
	if w.needGap {
		w.buf = append(w.buf, ' ')
	}
	w.needGap = true
}

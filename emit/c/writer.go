package c

import (
	"bufio"
	"fmt"
	"io"

	"pcat/internal/printable"
)

// A writer lays out the C. Within a function it keeps the compiler's idea of the line equal to the
// source's, so the statements of one source line share a line, after a #line directive.
type writer struct {
	out      *bufio.Writer
	fileName string // as a literal, until the first directive has given it
	source   printable.Lines

	line   int32 // in the source, of the statements that come next
	quoted int32 // the last line that was quoted
	column int   // 0 if no line of statements is open
}

const lineWidth = 100

func newWriter(w io.Writer, sourceName string, source printable.Lines) *writer {
	return &writer{out: bufio.NewWriter(w), fileName: " " + stringLiteral(sourceName), source: source}
}

// printf writes whole lines, which have no place in the source.
func (w *writer) printf(format string, args ...any) {
	w.endLine()
	fmt.Fprintf(w.out, format, args...)
}

// moveTo says which line of the source the next statements come from.
func (w *writer) moveTo(line int32) {
	if line != w.line {
		w.endLine()
	}
	w.line = line
}

// statementf writes a statement, or a piece of one.
func (w *writer) statementf(format string, args ...any) {
	w.piece("    ", fmt.Sprintf(format, args...))
}

// piece writes text from the current line of the source. If it starts a line of C, it has this indentation.
func (w *writer) piece(indentation, text string) {
	if w.column+len(text) >= lineWidth {
		w.endLine()
	}
	if w.column > 0 {
		text = " " + text
	} else {
		if quote := w.source.At(w.line); quote != "" && w.quoted != w.line {
			w.printf("%s%s\n", indentation, comment(quote))
		}
		w.printf("#line %d%s\n", max(w.line, 1), w.fileName)
		w.quoted, w.fileName, text = w.line, "", indentation+text
	}
	w.column += len(text)
	fmt.Fprint(w.out, text)
}

func (w *writer) endLine() {
	if w.column > 0 {
		fmt.Fprintln(w.out)
	}
	w.column = 0
}

// flush returns the first error of any write.
func (w *writer) flush() error {
	w.endLine()
	return w.out.Flush()
}

// Package wrap folds long lines of code at the places that their writer marks.
//
// It follows Oppen's pretty printer: each choice looks ahead by at most one line's
// width, so time is linear and memory is constant however long a line is.
package wrap

import (
	"bytes"
	"io"
	"strings"
)

const (
	width       = 80
	maxIndent   = 40 // where a line's indentation stops growing, so that size stays linear
	maxAlign    = 48 // the last column under which a group's parts line up
	hang        = 4  // the extra indentation of a continuation that lines up with nothing
	maxOverhang = 12 // how many texts may start past the margin before a line is cut regardless
	lookahead   = 512
	bufferSize  = 64 << 10
)

// A Style says which of a group's breaks are taken when it does not fit on the line.
type Style uint8

// The styles.
const (
	Fill  Style = iota // only those that must be, as in a paragraph
	Stack              // all, so that each part has a line
)

type tokenKind uint8

const (
	text tokenKind = iota
	opening
	closing
	plainBreak
	lastResort
)

type token struct {
	text  string
	kind  tokenKind
	style Style
}

// A group is a stretch of text whose continuation lines share an indentation.
type group struct {
	indent   int
	stacked  bool // whether all its breaks are taken
	partLine int  // the line on which its current part began
}

// A Writer takes lines of text with groups and breaks marked in them, and writes them folded.
type Writer struct {
	out io.Writer
	err error
	buf []byte

	queue    []token // what is not laid out yet
	groups   []group // those that are open, outermost first
	line     int
	column   int
	overhang int
}

// NewWriter writes to w. Start each line with [Writer.Line], and call [Writer.Flush] at the end.
func NewWriter(w io.Writer) *Writer { return &Writer{out: w} }

// Text adds text that is never split. A space at its end is dropped if the line ends there.
func (w *Writer) Text(s string) { w.add(token{kind: text, text: s}) }

// Open starts a group, whose continuation lines line up under its start if there is room.
func (w *Writer) Open(style Style) { w.add(token{kind: opening, style: style}) }

// Close ends the innermost group.
func (w *Writer) Close() { w.add(token{kind: closing}) }

// Break marks a place between two parts of a group. The line ends there rather than inside the next part.
func (w *Writer) Break() { w.add(token{kind: plainBreak}) }

// LastResort marks a place where the line ends only if later breaks cannot keep it within
// the margin, or would squeeze the rest of the group against it.
func (w *Writer) LastResort() { w.add(token{kind: lastResort}) }

// Line starts a line, indented by so many spaces up to a limit. No group may be open.
func (w *Writer) Line(indent int) {
	w.layOut(len(w.queue))
	indent = min(indent, maxIndent)
	w.newLine(indent)
	w.groups = append(w.groups[:0], group{indent: indent + hang, partLine: w.line})
}

// Flush ends the last line, and returns the first error that writing met.
func (w *Writer) Flush() error {
	w.Line(0)
	w.send()
	return w.err
}

func (w *Writer) add(t token) {
	if w.queue = append(w.queue, t); len(w.queue) == 2*lookahead {
		w.layOut(lookahead)
	}
}

// layOut writes the first n tokens of the queue.
func (w *Writer) layOut(n int) {
	for i, t := range w.queue[:n] {
		rest, current := w.queue[i+1:], &w.groups[len(w.groups)-1]
		switch t.kind {
		case text:
			w.write(t.text, current)
		case opening:
			w.open(t.style == Stack && !w.fits(rest, 1), current)
		case closing:
			w.groups = w.groups[:len(w.groups)-1]
		case plainBreak:
			w.breakIf(current.stacked || current.partLine != w.line || !w.fits(rest, 0), current)
		case lastResort:
			cramped := w.column > maxAlign && !w.fits(rest, 1)
			w.breakIf(current.stacked || cramped || !w.fits(rest, -1), current)
		}
	}
	w.queue = w.queue[:copy(w.queue, w.queue[n:])]
}

// fits reports whether the line has room for the tokens up to the first break that is outside
// their groups. Depth is how many of those groups are open already; at -1, any break will do.
func (w *Writer) fits(tokens []token, depth int) bool {
	column := w.column
	for _, t := range tokens {
		switch {
		case t.kind == text:
			if column+len(strings.TrimSuffix(t.text, " ")) > width {
				return false
			}
			column += len(t.text)
		case t.kind == opening && depth >= 0:
			depth++
		case t.kind == closing:
			depth--
		case t.kind >= plainBreak && depth <= 0:
			return true
		}
	}
	return true
}

func (w *Writer) open(stacked bool, outer *group) {
	indent := w.column
	if indent > maxAlign {
		indent = min(outer.indent+hang/2, maxAlign)
	}
	w.groups = append(w.groups, group{indent: indent, stacked: stacked, partLine: w.line})
}

func (w *Writer) breakIf(wanted bool, current *group) {
	if wanted && current.indent < w.column {
		w.newLine(current.indent)
	}
	current.partLine = w.line
}

func (w *Writer) write(s string, current *group) {
	if w.column >= width {
		w.overhang++
	}
	if w.overhang > maxOverhang { // a run with no break in it, such as a thousand closing parentheses
		w.newLine(current.indent)
		s = strings.TrimPrefix(s, " ")
	}
	w.buf = append(w.buf, s...)
	w.column += len(s)
}

func (w *Writer) newLine(indent int) {
	if w.line > 0 {
		w.buf = append(bytes.TrimRight(w.buf, " "), '\n')
	}
	if len(w.buf) >= bufferSize {
		w.send()
	}
	for range indent {
		w.buf = append(w.buf, ' ')
	}
	w.line, w.column, w.overhang = w.line+1, indent, 0
}

func (w *Writer) send() {
	if w.err == nil {
		_, w.err = w.out.Write(w.buf)
	}
	w.buf = w.buf[:0]
}

package ppr

import (
	"bufio"
	"io"
	"strconv"

	"pcat/diag"
	"pcat/sexpr/tree"
)

const bufferSize = 64 << 10

// A sketcher finds what an outline or a picture shows of each node, and writes text.
// It keeps nothing for the nodes above, so that drawing a tree takes little more than holding it.
type sketcher struct {
	out *bufio.Writer

	title []byte // of the latest node: its kind, with any name, operator or literal
	line  int32  // of the latest node, or 0
	picker
}

// A branch leads to a child.
type branch struct {
	role string // empty where the child's place says it all
	node tree.Node
}

func newSketcher(w io.Writer) *sketcher { return &sketcher{out: bufio.NewWriterSize(w, bufferSize)} }

// sketch makes n the latest node, and returns how many children it has.
func (s *sketcher) sketch(n tree.Node) int {
	s.title, s.line = append(s.title[:0], n.Kind()...), 0
	s.picker = picker{wanted: -1}
	n.Fields(s)
	return s.passed
}

// child returns the branch to n's child i.
func (s *sketcher) child(n tree.Node, i int) branch {
	s.picker = picker{wanted: i}
	n.Fields(&s.picker)
	return s.found
}

func (s *sketcher) add(word string) { s.title = append(append(s.title, ' '), word...) }

func (s *sketcher) Line(span *diag.Span)  { s.line = span.Line }
func (s *sketcher) Name(name *string)     { s.add(*name) }
func (s *sketcher) Operator(op *tree.Op)  { s.add(op.Symbol()) }
func (s *sketcher) Real(spelling *string) { s.add(*spelling) }
func (s *sketcher) Text(text *string)     { s.add(`"` + *text + `"`) }

func (s *sketcher) Integer(value *int32) {
	s.title = strconv.AppendInt(append(s.title, ' '), int64(*value), 10)
}

// A picker counts a node's children, and finds one of them.
type picker struct {
	tree.SkipFields
	wanted, passed int
	found          branch
}

func (p *picker) Child(role string, child tree.Slot) {
	n := child.Get()
	if n == nil {
		return
	}
	if role == "left" || role == "right" || role == "operand" || role == "l-value" {
		role = ""
	}
	if p.passed == p.wanted {
		p.found = branch{role, n}
	}
	p.passed++
}

func (p *picker) Children(_ string, children tree.List) {
	if i := p.wanted - p.passed; 0 <= i && i < children.Len() {
		p.found = branch{node: children.At(i).Get()}
	}
	p.passed += children.Len()
}

// typeOf returns the type that n's annotations give it, or "".
func typeOf(n tree.Node) string {
	switch notes := tree.NotesOf(n); {
	case notes == nil:
		return ""
	case notes.Coerce:
		return "INTEGER as REAL"
	default:
		return notes.Type.String()
	}
}

// The writing methods leave errors for Flush to return.

func (s *sketcher) write(texts ...string) {
	for _, text := range texts {
		_, _ = s.out.WriteString(text)
	}
}

func (s *sketcher) writeBytes(text []byte) { _, _ = s.out.Write(text) }

func (s *sketcher) writeNumber(before string, n int, after string) {
	s.write(before)
	s.writeBytes(strconv.AppendInt(s.out.AvailableBuffer(), int64(n), 10))
	s.write(after)
}

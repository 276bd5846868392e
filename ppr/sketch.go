package ppr

import (
	"slices"
	"strconv"

	"pcat/diag"
	"pcat/sexpr/ast"
)

// A sketch is what an outline or a picture shows of one node.
type sketch struct {
	title    string // the kind, with any name, operator or literal
	typ      string // from the annotations, if there are any
	line     int32
	children []branch
}

// A branch leads to a child.
type branch struct {
	role string // empty where the child's place says it all
	node ast.Node
}

func sketchOf(n ast.Node) *sketch {
	s := &sketch{title: n.Kind()}
	n.Fields(s)
	if notes := ast.NotesOf(n); notes != nil {
		if s.typ = notes.Type.String(); notes.Coerce {
			s.typ = "INTEGER as REAL"
		}
	}
	return s
}

func (s *sketch) Line(span *diag.Span)  { s.line = span.Line }
func (s *sketch) Name(name *string)     { s.title += " " + *name }
func (s *sketch) Operator(op *ast.Op)   { s.title += " " + op.Symbol() }
func (s *sketch) Integer(value *int32)  { s.title += " " + strconv.Itoa(int(*value)) }
func (s *sketch) Real(spelling *string) { s.title += " " + *spelling }
func (s *sketch) Text(text *string)     { s.title += ` "` + *text + `"` }

func (s *sketch) Child(role string, child ast.Slot) {
	if role == "left" || role == "right" || role == "operand" || role == "l-value" {
		role = ""
	}
	if n := child.Get(); n != nil {
		s.children = append(s.children, branch{role, n})
	}
}

func (s *sketch) Children(_ string, children ast.List) {
	s.children = slices.Grow(s.children, children.Len()+1)
	for i := range children.Len() {
		s.children = append(s.children, branch{node: children.At(i).Get()})
	}
}

package ast

import (
	"bytes"
	"io"

	"pcat/diag"
	"pcat/sexpr"
)

// flatWidth is the longest text of a node that is kept on one line.
const flatWidth = 100

// Write writes the official encoding of the tree, with any annotations that it has.
// Each declaration and statement starts a line, so a small edit gives a small text diff.
func Write(w io.Writer, root Node) error {
	out := writer{Writer: sexpr.NewWriter(w)}
	out.node(root, 0)
	out.NewLine(0)
	return out.Flush()
}

// Encode returns what [Write] would write.
func Encode(root Node) []byte {
	var text bytes.Buffer
	_ = Write(&text, root) // a Buffer cannot fail
	return text.Bytes()
}

// A writer tries each node on one line. If that fails, it gives each child a line.
type writer struct {
	*sexpr.Writer

	trying bool       // whether an attempt at one line is under way
	start  sexpr.Mark // where the attempt began
	failed bool       // whether it has met something that needs a new line

	indent int  // of the children of the node being written
	broken bool // whether that node has started a second line
}

func (w *writer) node(n Node, indent int) {
	if w.trying {
		if w.failed = w.failed || w.Since(w.start) > flatWidth; !w.failed {
			w.production(n)
		}
	} else if holdsStatement(n) || !w.tryOneLine(n) {
		outerIndent, outerBroken := w.indent, w.broken
		w.indent, w.broken = indent+2, false
		w.production(n)
		w.indent, w.broken = outerIndent, outerBroken
	}
}

// tryOneLine writes n on the current line if it fits, and reports whether it did.
func (w *writer) tryOneLine(n Node) bool {
	w.trying, w.start, w.failed = true, w.Mark(), false
	w.production(n)
	w.trying = false
	if w.failed || w.Since(w.start) > flatWidth {
		w.Undo(w.start)
		return false
	}
	return true
}

// holdsStatement spares an attempt at one line that is sure to fail.
func holdsStatement(n Node) bool {
	switch n.(type) {
	case *BodyDef, *ProcDec, *IfSt, *WhileSt, *LoopSt, *ForSt:
		return true
	}
	return false
}

func (w *writer) production(n Node) {
	w.Open()
	w.Atom(n.Kind())
	n.Fields(w)
	if notes := NotesOf(n); notes != nil {
		w.notes(notes)
	}
	w.Close()
}

func (w *writer) notes(notes *Notes) {
	if w.broken {
		w.breakLine()
	}
	if notes.HasScope {
		w.Atom(":scope")
		w.Int(int(notes.Scope))
	}
	if notes.Type.Name != "" {
		w.Atom(":type")
		w.Atom(notes.Type.String())
	}
	if notes.Coerce {
		w.Atom(":coerce")
		w.Atom("REAL")
	}
}

func (w *writer) breakLine() {
	if !w.trying {
		w.NewLine(w.indent)
		w.broken = true
	}
}

// startsLine reports whether n is a declaration or statement, or a group of them.
func startsLine(n Node) bool {
	switch n.(type) {
	case Stmt, Decls, *VarDec, *TypeDec, *ProcDec:
		return true
	}
	return false
}

func (w *writer) Line(span *diag.Span)  { w.Int(int(span.Line)) }
func (w *writer) Name(name *string)     { w.Atom(*name) }
func (w *writer) Operator(op *Op)       { w.Atom(op.String()) }
func (w *writer) Integer(value *int32)  { w.Int(int(*value)) }
func (w *writer) Real(spelling *string) { w.Quoted(*spelling) }
func (w *writer) Text(text *string)     { w.Quoted(*text) }

func (w *writer) Child(_ string, child Slot) {
	n := child.Get()
	switch {
	case n == nil:
		return
	case w.trying:
		w.failed = w.failed || startsLine(n)
	case w.broken || !is[*NoTyp](n):
		w.breakLine()
	}
	w.node(n, w.indent)
}

func (w *writer) Children(_ string, children List) {
	if children.Len() > 0 {
		w.breakLine()
	}
	w.Open()
	for i := 0; i < children.Len() && (!w.trying || !w.failed); i++ {
		n := children.At(i).Get()
		if w.trying {
			w.failed = startsLine(n)
		} else if i > 0 {
			w.NewLine(w.indent + 1)
		}
		w.node(n, w.indent+1)
	}
	w.Close()
}

package tree

import (
	"bytes"
	"io"

	"pcat/diag"
	"pcat/sexpr"
)

// flatWidth is the longest text of a node that is kept on one line.
const flatWidth = 100

// Write writes the encoding of the tree, with any annotations that it has.
// Each declaration and statement starts a line, so a small edit gives a small text diff.
func (g *Grammar) Write(w io.Writer, root Node) error {
	out := writer{Writer: sexpr.NewWriter(w), holdsLines: g.HoldsLines}
	out.node(root, 0)
	out.NewLine(0)
	return out.Flush()
}

// Encode returns what [Grammar.Write] would write.
func (g *Grammar) Encode(root Node) []byte {
	var text bytes.Buffer
	_ = g.Write(&text, root) // a Buffer cannot fail
	return text.Bytes()
}

// A writer tries each node on one line. If that fails, it gives each child a line.
type writer struct {
	*sexpr.Writer
	holdsLines func(Node) bool

	trying bool       // whether an attempt at one line is under way
	start  sexpr.Mark // where the attempt began

	indent int  // of the children of the node being written
	broken bool // whether that node has started a second line
}

func (w *writer) node(n Node, indent int) {
	if w.trying {
		if !w.overflows() {
			w.production(n)
		}
	} else if w.holdsLines(n) || !w.tryOneLine(n) {
		outerIndent, outerBroken := w.indent, w.broken
		w.indent, w.broken = indent+2, false
		w.production(n)
		w.indent, w.broken = outerIndent, outerBroken
	}
}

// tryOneLine writes n on the current line if it fits, and reports whether it did.
func (w *writer) tryOneLine(n Node) bool {
	w.trying, w.start = true, w.Mark()
	w.production(n)
	fits := !w.overflows()
	if w.trying = false; !fits {
		w.Undo(w.start)
	}
	return fits
}

// overflows reports whether an attempt at one line is under way, and has run out of room.
func (w *writer) overflows() bool { return w.trying && w.Since(w.start) > flatWidth }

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

func (w *writer) Line(span *diag.Span)  { w.Int(int(span.Line)) }
func (w *writer) Name(name *string)     { w.Atom(*name) }
func (w *writer) Operator(op *Op)       { w.Atom(op.String()) }
func (w *writer) Integer(value *int32)  { w.Int(int(*value)) }
func (w *writer) Real(spelling *string) { w.Quoted(*spelling) }
func (w *writer) Text(text *string)     { w.Quoted(*text) }

func (w *writer) Child(_ string, child Slot) {
	n := child.Get()
	if n == nil {
		return
	}
	if !w.trying && (w.broken || n.Kind() != noTypeKind) {
		w.breakLine()
	}
	w.node(n, w.indent)
}

func (w *writer) Children(_ string, children List) {
	count := children.Len()
	if count > 0 {
		w.breakLine()
	}
	w.Open()
	for i := 0; i < count && !w.overflows(); i++ {
		if i > 0 && !w.trying {
			w.NewLine(w.indent + 1)
		}
		w.node(children.At(i).Get(), w.indent+1)
	}
	w.Close()
}

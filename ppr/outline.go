package ppr

import (
	"cmp"
	"io"

	"pcat/sexpr/tree"
)

// maxOutlineDepth is where indentation stops growing, so that an outline's size stays linear.
const maxOutlineDepth = 32

// Outline writes the tree for a terminal, a node a line: its role, its kind, any name, operator
// or literal, its type if it is annotated with one, and its line if that is not its parent's.
func Outline(w io.Writer, root tree.Node) error {
	o := outliner{sketcher: newSketcher(w)}
	o.node(branch{node: root}, 0, 0)
	return o.out.Flush()
}

type outliner struct {
	*sketcher
	rails []byte // the lines that lead down past the current node to later ones
}

func (o *outliner) node(b branch, depth int, outerLine int32) {
	children := o.sketch(b.node)
	o.describe(b, outerLine)
	line, outerRails := cmp.Or(o.line, outerLine), len(o.rails)
	for i := range children {
		o.fork(depth, i == children-1)
		o.node(o.child(b.node, i), depth+1, line)
		o.rails = o.rails[:outerRails]
	}
}

func (o *outliner) describe(b branch, outerLine int32) {
	if b.role != "" {
		o.write(b.role, ": ")
	}
	o.writeBytes(o.title)
	if typ := typeOf(b.node); typ != "" {
		o.write(" : ", typ)
	}
	if o.line != 0 && o.line != outerLine {
		o.writeNumber("  (line ", int(o.line), ")")
	}
	o.write("\n")
}

// fork starts the line of a child of a node at the depth, and extends the rails for what is below it.
func (o *outliner) fork(depth int, last bool) {
	o.writeBytes(o.rails)
	switch {
	case depth >= maxOutlineDepth:
		o.writeNumber("[depth ", depth+1, "] ")
	case last:
		o.write("└─ ")
		o.rails = append(o.rails, "   "...)
	default:
		o.write("├─ ")
		o.rails = append(o.rails, "│  "...)
	}
}

package ppr

import (
	"bufio"
	"cmp"
	"fmt"
	"io"

	"pcat/sexpr/ast"
)

// maxOutlineDepth is where indentation stops growing, so that an outline's size stays linear.
const maxOutlineDepth = 32

// Outline writes the tree for a terminal, a node a line: its role, its kind, any name, operator
// or literal, its type if it is annotated with one, and its line if that is not its parent's.
func Outline(w io.Writer, root ast.Node) error {
	o := outliner{out: bufio.NewWriterSize(w, bufferSize)}
	o.node(branch{node: root}, 0, 0)
	return o.out.Flush()
}

type outliner struct {
	out   *bufio.Writer
	rails []byte // the lines that lead down past the current node to later ones
}

func (o *outliner) node(b branch, depth int, outerLine int32) {
	s := sketchOf(b.node)
	if b.role != "" {
		o.write(b.role, ": ")
	}
	o.write(s.title)
	if s.typ != "" {
		o.write(" : ", s.typ)
	}
	if s.line != 0 && s.line != outerLine {
		fmt.Fprintf(o.out, "  (line %d)", s.line)
	}
	o.write("\n")

	outerRails := len(o.rails)
	for i, child := range s.children {
		fork, rail := "├─ ", "│  "
		if i == len(s.children)-1 {
			fork, rail = "└─ ", "   "
		}
		_, _ = o.out.Write(o.rails) // Flush returns the first error
		if depth < maxOutlineDepth {
			o.write(fork)
			o.rails = append(o.rails, rail...)
		} else {
			fmt.Fprintf(o.out, "[depth %d] ", depth+1)
		}
		o.node(child, depth+1, cmp.Or(s.line, outerLine))
		o.rails = o.rails[:outerRails]
	}
}

func (o *outliner) write(texts ...string) {
	for _, text := range texts {
		_, _ = o.out.WriteString(text) // Flush returns the first error
	}
}

package listing

import (
	"strings"

	"pcat/sexpr"
	"pcat/sexpr/ir"
	"pcat/sexpr/tree"
)

// Tree lists a tree, with any annotations that it has.
func Tree(grammar *tree.Grammar, root tree.Node) *Listing {
	var lines []int32
	tree.Inspect(root, func(n tree.Node) bool {
		lines = append(lines, n.Pos().Line)
		return true
	})
	l := newListing(string(grammar.Encode(root)), sexprSyntax)
	l.linkLists(func(int, string) (line int32) { // the nodes open in the order that Inspect met them
		line, lines = lines[0], lines[1:]
		return line
	})
	return l
}

// How deep each of these lists is in the text of IR.
const (
	procDepth      = 2
	blockDepth     = 3
	operationDepth = 4
)

// IR lists a verified program, and quotes its source.
func IR(program *ir.Program, source string) *Listing {
	var text strings.Builder
	_ = ir.Write(&text, program, []byte(source)) // a Builder cannot fail
	l := newListing(text.String(), sexprSyntax)

	var blocks []*ir.Block
	var operations []ir.Instr
	procs := program.Procs
	l.linkLists(func(depth int, head string) (line int32) {
		switch {
		case depth == procDepth && head == "proc":
			line, blocks, procs = procs[0].Span.Line, procs[0].Blocks, procs[1:]
		case depth == blockDepth && head == "block" && len(blocks) > 0: // or it is a field, whose type is called block
			operations, blocks = blocks[0].Instrs, blocks[1:]
		case depth == operationDepth:
			line, operations = operations[0].Span.Line, operations[1:]
		}
		return line
	})
	for i, row := range l.rows() {
		if strings.HasPrefix(strings.TrimSpace(row), ";") { // it quotes the line of the operation below
			l.Lines[i] = l.Lines[i+1]
		}
	}
	return l
}

// linkLists links each word of s-expression text to the line of the list that it is in.
// It calls lineOf once for each list that starts with a word, in order.
func (l *Listing) linkLists(lineOf func(depth int, head string) int32) {
	var open []int32 // the line of each list that is open
	in, previous := sexpr.NewScanner(strings.NewReader(l.Text)), sexpr.End
	for token := in.Scan(); token != sexpr.End; previous, token = token, in.Scan() {
		switch depth := len(open); token {
		case sexpr.Open:
			open = append(open, 0)
		case sexpr.Close:
			open = open[:depth-1]
		default:
			if previous == sexpr.Open {
				open[depth-1] = lineOf(depth, string(in.Bytes()))
			}
			row, _ := in.Position()
			l.link(row-1, open[depth-1])
		}
	}
}

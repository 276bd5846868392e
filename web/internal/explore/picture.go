package explore

import (
	"strconv"
	"strings"

	"pcat/diag"
	"pcat/sexpr/tree"
)

// A TreeNode is one box in the picture of a tree. The picture is a flat list, each node followed
// by those below it, as a browser cannot pass a deeply nested value from a worker.
type TreeNode struct {
	Role  string `json:"role,omitempty"` // what it is to its parent
	Kind  string `json:"kind"`
	Words string `json:"words,omitempty"` // its names, operator or literal
	Line  int32  `json:"line"`
	Size  int    `json:"size"` // how many nodes it heads, counting itself
}

func pictureOf(root tree.Node) []TreeNode {
	var s sketcher
	s.sketch("", root)
	return s.nodes
}

// A sketcher is the visitor that adds each node to a picture.
type sketcher struct {
	nodes   []TreeNode
	current int
}

func (s *sketcher) sketch(role string, n tree.Node) {
	if n == nil {
		return
	}
	parent := s.current
	s.current, s.nodes = len(s.nodes), append(s.nodes, TreeNode{Role: role, Kind: n.Kind(), Line: n.Pos().Line})
	n.Fields(s)
	s.nodes[s.current].Size, s.current = len(s.nodes)-s.current, parent
}

func (s *sketcher) add(word string) {
	node := &s.nodes[s.current]
	node.Words = strings.TrimPrefix(node.Words+" "+shortened(word), " ")
}

func (s *sketcher) Line(*diag.Span)                    {}
func (s *sketcher) Name(name *string)                  { s.add(*name) }
func (s *sketcher) Operator(op *tree.Op)               { s.add(op.Symbol()) }
func (s *sketcher) Integer(value *int32)               { s.add(strconv.Itoa(int(*value))) }
func (s *sketcher) Real(spelling *string)              { s.add(*spelling) }
func (s *sketcher) Text(text *string)                  { s.add(`"` + *text + `"`) }
func (s *sketcher) Child(role string, child tree.Slot) { s.sketch(role, child.Get()) }

func (s *sketcher) Children(role string, children tree.List) {
	for i := range children.Len() {
		s.sketch(role, children.At(i).Get())
	}
}

// shortened keeps a text from making its box too wide.
func shortened(text string) string {
	const width = 48
	if len(text) <= width {
		return text
	}
	return strings.ToValidUTF8(text[:width-1], "") + "…"
}

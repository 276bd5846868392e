package tree

import (
	"io"

	"pcat/diag"
	"pcat/sexpr"
	"pcat/sexpr/internal/cursor"
)

// Read reads a program's tree, plain or annotated, from text that holds nothing else.
// It takes what other people's tools write too: any layout and encoding, comments,
// quoted names, unquoted reals, and annotations that it does not know.
//
// If the text is at fault, the error is a [diag.List] that explains where and how.
func (g *Grammar) Read(r io.Reader) (Node, error) {
	in := g.newReader(r)
	program := in.program()
	if in.err == nil && (in.Peek() != sexpr.End || in.Err() != nil) {
		in.unexpected("the end of the file after the program's last )")
	}
	if in.err != nil {
		return nil, in.err
	}
	return program, nil
}

// ReadFirst is like [Grammar.Read], but stops after the tree, and returns the text that follows it.
// If that starts with a parenthesis, the tree was closed too early, and reading it gives a [diag.List].
func (g *Grammar) ReadFirst(r io.Reader) (program Node, rest io.Reader, err error) {
	in := g.newReader(r)
	if program = in.program(); in.err != nil {
		return nil, nil, in.err
	}
	in.path, in.pools = nil, nil // or whoever keeps the rest would keep the tree
	return program, in.Remainder(func(parenthesis string) error {
		return diag.List{in.malformed("found "+parenthesis+" after the program's last )", "a ) too many has closed the tree early")}
	}), nil
}

// A reader is the FieldVisitor that fills each field from the text. After the first
// error it sees only the end of the text, so its callers need not check.
type reader struct {
	cursor.Cursor
	grammar *Grammar

	path  []pathStep // the nodes being read, outermost first
	depth int
	pools map[string]*pool // by kind
	words [512]string      // recent names, so that repeats share their memory
	err   error
}

// A pathStep is a node being read, and the field of it that has been reached.
type pathStep struct {
	node  Node
	role  string
	index int // from 1 in a list, else 0
}

func (g *Grammar) newReader(r io.Reader) *reader {
	return &reader{Cursor: cursor.New(r), grammar: g, pools: g.newPools()}
}

func (r *reader) current() *pathStep { return &r.path[len(r.path)-1] }

func (r *reader) program() Node {
	root := rootSlot{kind: r.grammar.Root()}
	r.node(&root)
	return root.node
}

// A rootSlot takes a whole program.
type rootSlot struct {
	kind string
	node Node
}

func (s *rootSlot) Get() Node           { return s.node }
func (s *rootSlot) accepts(n Node) bool { return n.Kind() == s.kind }
func (*rootSlot) isOptional() bool      { return false }

func (s *rootSlot) Set(n Node) bool {
	if s.accepts(n) {
		s.node = n
	}
	return s.accepts(n)
}

// node reads "(Kind fields annotations)", of a kind that fits the slot, into the slot.
func (r *reader) node(slot Slot) {
	var n Node
	opened := r.Accept(sexpr.Open)
	if opened && r.Peek() == sexpr.Atom {
		n = r.newNode(r.Bytes())
	}
	if n == nil || !slot.Set(n) {
		r.wrongNode(slot, opened)
		return
	}
	r.Next()

	depth := r.depth
	if len(r.path) > 0 && r.grammar.Nests(r.current().node, n) {
		if r.depth++; r.depth > MaxDepth {
			r.tooDeep()
			return
		}
	}
	r.path = append(r.path, pathStep{node: n})
	n.Fields(r)
	if !r.Accept(sexpr.Close) {
		r.notes(n)
	}
	r.path, r.depth = r.path[:len(r.path)-1], depth
}

func (r *reader) Child(role string, child Slot) {
	if r.Peek() != sexpr.Open && child.isOptional() && (r.Peek() == sexpr.Close || r.AtKey()) {
		return
	}
	r.current().role = role
	r.node(child)
	r.current().role = ""
}

func (r *reader) Children(role string, children List) {
	if !r.Accept(sexpr.Open) {
		r.unexpected("a list ({" + r.grammar.ruleOf(children.slotType()).Name + "}), or () if it is empty")
		return
	}
	for r.err == nil && !r.Accept(sexpr.Close) {
		step := r.current()
		step.role, step.index = role, step.index+1
		r.node(children.add())
	}
	*r.current() = pathStep{node: r.current().node}
}

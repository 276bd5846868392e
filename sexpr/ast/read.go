package ast

import (
	"io"

	"pcat/diag"
	"pcat/sexpr"
)

// Read reads a program's tree, plain or annotated, from text that holds nothing else.
// It takes what other people's tools write too: any layout and encoding, comments,
// quoted names, unquoted reals, and annotations that it does not know.
//
// If the text is at fault, the error is a [diag.List] that explains where and how.
func Read(r io.Reader) (*BodyDef, error) {
	in := newReader(r)
	program := in.program()
	if in.err == nil && (in.peek() != sexpr.End || in.Err() != nil) {
		in.unexpected("the end of the file after the program's last )")
	}
	if in.err != nil {
		return nil, in.err
	}
	return program, nil
}

// ReadFirst is like [Read], but stops after the tree, and returns the text that follows it.
// If that starts with a parenthesis, the tree was closed too early, and reading it gives a [diag.List].
func ReadFirst(r io.Reader) (program *BodyDef, rest io.Reader, err error) {
	in := newReader(r)
	if program = in.program(); in.err != nil {
		return nil, nil, in.err
	}
	in.path, in.pools = nil, nil // or whoever keeps the rest would keep the tree
	return program, &remainder{tree: in, text: in.Rest()}, nil
}

// A remainder is the text after a tree.
type remainder struct {
	tree *reader // nil once the first character has been seen
	text io.Reader
}

func (r *remainder) Read(p []byte) (int, error) {
	n, err := r.text.Read(p)
	if in := r.tree; in != nil && n > 0 {
		if r.tree = nil; p[0] == '(' || p[0] == ')' {
			return 0, diag.List{in.malformed("found "+string(p[:1])+" after the program's last )", "a ) too many has closed the tree early")}
		}
	}
	return n, err
}

// A reader is the FieldVisitor that fills each field from the text. After the first
// error it sees only the end of the text, so its callers need not check.
type reader struct {
	*sexpr.Scanner
	token  sexpr.Token
	peeked bool // whether token is still to be used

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

func newReader(r io.Reader) *reader {
	return &reader{Scanner: sexpr.NewScanner(r), pools: map[string]*pool{}}
}

func (r *reader) peek() sexpr.Token {
	if !r.peeked {
		r.token, r.peeked = r.Scan(), true
	}
	return r.token
}

// next uses up the token that peek returned.
func (r *reader) next() { r.peeked = r.err != nil }

func (r *reader) accept(token sexpr.Token) bool {
	found := r.peek() == token
	if found {
		r.next()
	}
	return found
}

func (r *reader) current() *pathStep { return &r.path[len(r.path)-1] }

// here returns the place of the current token in the AST text.
func (r *reader) here() diag.Span {
	line, column := r.Position()
	return diag.Span{Line: int32(line), Col: int32(column)}
}

func (r *reader) program() (program *BodyDef) {
	r.node(one(&program))
	return program
}

// node reads "(Kind fields annotations)", of a kind that fits the slot, into the slot.
func (r *reader) node(slot Slot) {
	var n Node
	opened := r.accept(sexpr.Open)
	if opened && r.peek() == sexpr.Atom {
		n = r.newNode(r.Bytes())
	}
	if n == nil || !slot.Set(n) {
		r.wrongNode(slot, opened, n)
		return
	}
	r.next()

	depth := r.depth
	if len(r.path) > 0 && nests(r.current().node, n) {
		if r.depth++; r.depth > MaxDepth {
			r.tooDeep()
			return
		}
	}
	r.path = append(r.path, pathStep{node: n})
	n.Fields(r)
	if !r.accept(sexpr.Close) {
		r.notes(n)
	}
	r.path, r.depth = r.path[:len(r.path)-1], depth
}

func (r *reader) Child(role string, child Slot) {
	if is[*RetSt](r.current().node) && (r.peek() == sexpr.Close || r.atKey()) {
		return
	}
	r.current().role = role
	r.node(child)
	r.current().role = ""
}

func (r *reader) Children(role string, children List) {
	if !r.accept(sexpr.Open) {
		r.unexpected("a list ({" + nonterminalOf(children.slotType()).name + "}), or () if it is empty")
		return
	}
	for r.err == nil && !r.accept(sexpr.Close) {
		step := r.current()
		step.role, step.index = role, step.index+1
		r.node(children.add())
	}
	*r.current() = pathStep{node: r.current().node}
}

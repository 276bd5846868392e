package trait

import (
	"slices"
	"strings"

	"pcat/sexpr/ast"
)

// A surveyor finds the traits of a checked tree.
type surveyor struct {
	Profile
	forms    map[string]string   // for each declared type's name, "an array" or "a record"
	declared map[string][]*place // the declarations of each name
	uses     []*place            // of names
}

func (p Profile) addTree(tree *ast.BodyDef) {
	s := surveyor{Profile: p, forms: map[string]string{}, declared: map[string][]*place{}}
	walk(tree, s.noteNames)
	walk(tree, func(at *place) {
		s.addShape(at)
		s.addTypes(at)
	})
	s.addNames()
}

// addShape adds what the grammar alone tells of a node.
func (s *surveyor) addShape(at *place) {
	line, words := at.line(), wordsFor(at.node)
	if !isWrapper(at.node) && !isImpliedAt(at) {
		s.add(Construct, words, line)
		s.add(Context, words+" "+at.words(), line)
	}
	at.node.Fields(listCounter{s: s, at: at})
	switch n := at.node.(type) {
	case *ast.VarDec:
		_, isDeduced := n.Type.(*ast.NoTyp)
		s.addIf(!isDeduced, "a variable with a declared type", line)
	case *ast.VarDecs:
		for i, v := range n.List {
			s.addIf(i > 0 && v.Init.Pos() == n.List[i-1].Init.Pos(), "several variables in one declaration", int(v.Line))
		}
	case *ast.SeqSt:
		for i, statement := range n.List {
			follows := i > 0 && (is[*ast.RetSt](n.List[i-1]) || is[*ast.ExitSt](n.List[i-1]))
			s.addIf(follows, "a statement after RETURN or EXIT", int(statement.Pos().Line))
		}
	case *ast.RetSt:
		s.addIf(n.Value == nil, "a RETURN without a value", line)
		s.addIf(len(loopsAround(at)) > 0, "RETURN in a loop", line)
	case *ast.ExitSt:
		s.addIf(len(loopsAround(at)) > 1, "EXIT in an inner loop", line)
		if loops := loopsAround(at); len(loops) > 0 {
			s.add(Use, "EXIT from "+wordsFor(loops[0]), line)
		}
	case *ast.WhileSt, *ast.LoopSt, *ast.ForSt:
		s.addIf(len(loopsAround(at)) > 0, "a loop in a loop", line)
		loop, isFor := n.(*ast.ForSt)
		s.addIf(isFor && isImplied(loop.By, loop.To), "a FOR without BY", line)
	case *ast.ProcDec:
		s.addIf(depthOf(at) > 1, "a procedure inside a procedure", line)
		s.addSize("levels of procedures", depthOf(at), line, 2, 8)
	case *ast.ArrayInit:
		s.addIf(isImplied(n.Count, n.Value), "an array constructor's value without OF", line)
	case *ast.CallExp:
		for outer := at.parent; outer != nil && !is[ast.Stmt](outer.node); outer = outer.parent {
			s.add(Context, "a function call somewhere "+outer.words(), line)
		}
	}
}

// isImplied reports whether the parser has supplied a 1 that the source leaves out. That takes the place of its neighbour.
func isImplied(one, neighbour ast.Expr) bool {
	return is[*ast.IntConst](one) && one.Pos() == neighbour.Pos()
}

func isImpliedAt(at *place) bool {
	switch at.role {
	case "step":
		return isImplied(at.parent.node.(*ast.ForSt).By, at.parent.node.(*ast.ForSt).To)
	case "count":
		return isImplied(at.parent.node.(*ast.ArrayInit).Count, at.parent.node.(*ast.ArrayInit).Value)
	}
	return false
}

// A listCounter adds the traits of a node's lists: that one is empty, or long.
type listCounter struct {
	ast.SkipFields
	s  *surveyor
	at *place
}

func (c listCounter) Children(role string, children ast.List) {
	line, where := c.at.line(), " in "+wordsFor(c.at.node)
	switch c.at.node.(type) {
	case *ast.BodyDef:
		return
	case *ast.SeqSt:
		where = " " + c.at.words()
	}
	c.s.addIf(children.Len() == 0, "no "+role+where, line)
	c.s.addIf(children.Len() > 1, "several "+role+"s"+where, line)
	c.s.addSize("items in a list", children.Len(), line, 8, 30)
}

// addTypes adds what the types of a node and its operands tell.
func (s *surveyor) addTypes(at *place) {
	line := at.line()
	if notes := ast.NotesOf(at.node); notes != nil && notes.Coerce {
		s.add(Use, "an integer used as a real", line)
		s.add(Context, "an integer used as a real "+at.words(), line)
	}
	if typ := s.typeWords(at.node); typ != "" && !is[*ast.VarDec](at.node) {
		s.add(Construct, typ, line)
		s.add(Use, typ+" "+at.words(), line)
	}
	if n, ok := at.node.(*ast.BinOpExp); ok && s.typeWords(n.Left) != "" && s.typeWords(n.Right) != "" {
		operands := []string{s.typeWords(n.Left), s.typeWords(n.Right)}
		slices.Sort(operands)
		both := operands[0] + " and " + operands[1]
		if _, noun, hasArticle := strings.Cut(operands[0], " "); hasArticle && operands[0] == operands[1] {
			both = noun + "s"
		}
		s.add(Use, wordsFor(n)+" on "+both, line)
		if n.Op.IsRelation() {
			s.add(Use, "a comparison of "+both, line)
		}
	}
}

var typeWords = map[string]string{"INTEGER": "an integer", "REAL": "a real", "BOOLEAN": "a boolean", "NIL": "NIL"}

func typeOf(n ast.Node) ast.TypeName {
	if value, ok := n.(*ast.LvalExp); ok {
		n = value.Lvalue
	}
	if notes := ast.NotesOf(n); notes != nil {
		return notes.Type
	}
	return ast.TypeName{}
}

func (s *surveyor) typeWords(n ast.Node) string {
	if typ := typeOf(n); typ.Depth > 0 {
		return s.forms[typ.Name]
	}
	return typeWords[typeOf(n).Name]
}

// loopsAround lists the loops that enclose a place, innermost first.
func loopsAround(at *place) (loops []ast.Node) {
	for at = at.parent; at != nil; at = at.parent {
		if is[*ast.WhileSt](at.node) || is[*ast.LoopSt](at.node) || is[*ast.ForSt](at.node) {
			loops = append(loops, at.node)
		}
	}
	return loops
}

// depthOf counts the procedures that a place is in, or is.
func depthOf(at *place) (n int) {
	for ; at != nil; at = at.parent {
		if is[*ast.ProcDec](at.node) {
			n++
		}
	}
	return n
}

func is[T ast.Node](n ast.Node) bool {
	_, ok := n.(T)
	return ok
}

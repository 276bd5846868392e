package trait

import (
	"slices"
	"strings"

	"pcat/sexpr/tree"
)

// A surveyor finds the traits of one program.
type surveyor struct {
	Profile
	namer
	forms    map[string]string   // for each declared type's name, "an array" or "a record"
	declared map[string][]*place // the declarations of each name
	uses     []*place            // of names
}

func (s *surveyor) addTree(program tree.Node) {
	s.forms, s.declared = map[string]string{}, map[string][]*place{}
	s.walk(program, s.noteNames)
	s.walk(program, func(at *place) {
		s.addShape(at)
		s.addPCATShape(at)
		s.addTypes(at)
	})
	s.addNames()
}

// addShape adds what the grammar alone tells of a node.
func (s *surveyor) addShape(at *place) {
	line, words := at.line(), s.wordsFor(at.node)
	if !at.isWrapper && !isImpliedAt(at) {
		s.add(Construct, words, line)
		s.add(Context, words+" "+s.placeWords(at), line)
	}
	at.node.Fields(listCounter{s: s, at: at})
	if s.Remarks != nil {
		for _, remark := range s.Remarks(at.node) {
			s.add(Use, remark, line)
		}
	}
	switch {
	case isLoop(at.node):
		s.addIf(len(loopsAround(at)) > 0, "a loop in a loop", line)
	case is(at.node, "ProcDec"):
		s.addIf(depthOf(at) > 1, "a procedure inside a procedure", line)
		s.addSize("levels of procedures", depthOf(at), line, 2, 8)
	case is(at.node, "CallExp"):
		for outer := at.parent; outer != nil && !tree.IsStatement(outer.node); outer = outer.parent {
			s.add(Context, "a function call somewhere "+s.placeWords(outer), line)
		}
	}
}

// A listCounter adds the traits of a node's lists: that one is empty, or long.
type listCounter struct {
	tree.SkipFields
	s  *surveyor
	at *place
}

func (c listCounter) Children(role string, children tree.List) {
	line, where := c.at.line(), " in "+c.s.wordsFor(c.at.node)
	switch n := c.at.node; {
	case is(n, c.s.Bodies...), n.Kind() == c.s.About().Grammar.Root():
		return
	case is(n, "SeqSt"):
		where = " " + c.s.placeWords(c.at)
	}
	c.s.addIf(children.Len() == 0, "no "+role+where, line)
	c.s.addIf(children.Len() > 1, "several "+role+"s"+where, line)
	c.s.addSize("items in a list", children.Len(), line, 8, 30)
}

// addTypes adds what the types of a node and its operands tell.
func (s *surveyor) addTypes(at *place) {
	line := at.line()
	if notes := tree.NotesOf(at.node); notes != nil && notes.Coerce {
		s.add(Use, "an integer used as a real", line)
		s.add(Context, "an integer used as a real "+s.placeWords(at), line)
	}
	if typ := s.typeWords(at.node); typ != "" && !is(at.node, "VarDec") {
		s.add(Construct, typ, line)
		s.add(Use, typ+" "+s.placeWords(at), line)
	}
	if is(at.node, "BinOpExp") {
		s.addOperandTypes(at.node)
	}
}

func (s *surveyor) addOperandTypes(n tree.Node) {
	own, line := fieldsOf(n), int(n.Pos().Line)
	operands := []string{s.typeWords(own.children[0]), s.typeWords(own.children[1])}
	if slices.Sort(operands); operands[0] == "" {
		return
	}
	both := operands[0] + " and " + operands[1]
	if _, noun, hasArticle := strings.Cut(operands[0], " "); hasArticle && operands[0] == operands[1] {
		both = noun + "s"
	}
	s.add(Use, s.wordsFor(n)+" on "+both, line)
	if own.operator.IsRelation() {
		s.add(Use, "a comparison of "+both, line)
	}
}

func typeOf(n tree.Node) tree.TypeName {
	if n != nil && is(n, "LvalExp") {
		n = fieldsOf(n).children[0]
	}
	if notes := tree.NotesOf(n); notes != nil {
		return notes.Type
	}
	return tree.TypeName{}
}

func (s *surveyor) typeWords(n tree.Node) string {
	typ := typeOf(n)
	if typ.Depth > 0 {
		return s.forms[s.Fold(typ.Name)]
	}
	return s.Types[s.Fold(typ.Name)]
}

func isLoop(n tree.Node) bool { return is(n, "WhileSt", "LoopSt", "ForSt", "RepeatSt") }

// loopsAround lists the loops that enclose a place, innermost first.
func loopsAround(at *place) (loops []tree.Node) {
	for at = at.parent; at != nil; at = at.parent {
		if isLoop(at.node) {
			loops = append(loops, at.node)
		}
	}
	return loops
}

// depthOf counts the procedures that a place is in, or is.
func depthOf(at *place) (n int) {
	for ; at != nil; at = at.parent {
		if is(at.node, "ProcDec") {
			n++
		}
	}
	return n
}

package trait

import (
	"slices"

	"pcat/sexpr/ast"
)

// These are the traits of the nodes that only PCAT has.

func (s *surveyor) addPCATShape(at *place) {
	line := at.line()
	switch n := at.node.(type) {
	case *ast.VarDec:
		s.addIf(!is(n.Type, "NoTyp"), "a variable with a declared type", line)
	case *ast.VarDecs:
		for i, v := range n.List {
			s.addIf(i > 0 && v.Init.Pos() == n.List[i-1].Init.Pos(), "several variables in one declaration", int(v.Line))
		}
	case *ast.SeqSt:
		for i, statement := range n.List {
			s.addIf(i > 0 && is(n.List[i-1], "RetSt", "ExitSt"), "a statement after RETURN or EXIT", int(statement.Pos().Line))
		}
	case *ast.RetSt:
		s.addIf(n.Value == nil, "a RETURN without a value", line)
		s.addIf(len(loopsAround(at)) > 0, "RETURN in a loop", line)
	case *ast.ExitSt:
		s.addIf(len(loopsAround(at)) > 1, "EXIT in an inner loop", line)
		if loops := loopsAround(at); len(loops) > 0 {
			s.add(Use, "EXIT from "+s.wordsFor(loops[0]), line)
		}
	case *ast.ForSt:
		s.addIf(isImplied(n.By, n.To), "a FOR without BY", line)
	case *ast.ArrayInit:
		s.addIf(isImplied(n.Count, n.Value), "an array constructor's value without OF", line)
	case *ast.RecordExp:
		declarations := s.declared[n.Name]
		s.addIf(len(declarations) > 0 && isOutOfOrder(n, declarations[0].node), "components given in another order than their type's", line)
	}
}

// isImplied reports whether the parser has supplied a 1 that the source leaves out. That takes the place of its neighbour.
func isImplied(one, neighbour ast.Expr) bool {
	return is(one, "IntConst") && one.Pos() == neighbour.Pos()
}

func isImpliedAt(at *place) bool {
	if at.parent == nil {
		return false
	}
	switch parent := at.parent.node.(type) {
	case *ast.ForSt:
		return at.role == "step" && isImplied(parent.By, parent.To)
	case *ast.ArrayInit:
		return at.role == "count" && isImplied(parent.Count, parent.Value)
	}
	return false
}

func isOutOfOrder(constructor *ast.RecordExp, declaration ast.Node) bool {
	typ, ok := declaration.(*ast.TypeDec)
	if !ok {
		return false
	}
	record, ok := typ.Type.(*ast.RecordTyp)
	return ok && !slices.EqualFunc(constructor.Inits, record.Comps, func(i *ast.RecordInit, c *ast.Comp) bool { return i.Name == c.Name })
}

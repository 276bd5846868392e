package oracle_test

import (
	"fmt"

	"pcat/interp"
	"pcat/parse"
	"pcat/sexpr/ast"
)

// litter declares a function that returns its argument, having made an array that nothing keeps.
const litter = `PROGRAM IS
  TYPE Litter IS ARRAY OF REAL;
  PROCEDURE littering(n : INTEGER) : INTEGER IS VAR dropped := Litter [< %d OF 0.5 >]; BEGIN RETURN n; END;
BEGIN END;`

// survivesCollections turns integer literals into calls that make garbage, and leaves little memory.
// Collections then come in the middle of expressions, while arrays and records are held in temporaries.
func survivesCollections(t trial, tree *ast.BodyDef) error {
	prelude, err := parse.Parse(fmt.Appendf(nil, litter, 300+t.seed%7*100), parse.Options{})
	if err != nil {
		return err
	}
	tree.Fields(&litterer{skip: int(t.seed % 3)})
	tree.Decls = append(prelude.Decls, tree.Decls...)
	return agree(tree, t.input, interp.Options{MaxMemory: 128 << 10})
}

// A litterer wraps one integer literal in every three.
type litterer struct {
	ast.SkipFields
	skip int
}

func (l *litterer) Child(_ string, slot ast.Slot) {
	switch n := slot.Get().(type) {
	case nil:
	case *ast.IntConst:
		if l.skip = (l.skip + 1) % 3; l.skip == 0 {
			slot.Set(&ast.CallExp{Span: n.Span, Name: "littering", Args: []ast.Expr{n}})
		}
	default:
		n.Fields(l)
	}
}

func (l *litterer) Children(role string, list ast.List) {
	for i := range list.Len() {
		l.Child(role, list.At(i))
	}
}

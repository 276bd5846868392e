package check

import (
	"pcat/internal/codes"
	"pcat/lang/pascals/internal/ast"
	"pcat/sexpr/tree"
)

// block checks declarations and statements in the current scope, and closes it.
// A name is declared before the rest of its declaration is checked, so it hides an outer one there too.
func (c *checker) block(block *ast.Block) {
	for _, dec := range block.Consts {
		s := c.declare(dec, dec.Name, Constant)
		s.Value = c.constant(dec.Value)
		if s.Type = s.Value.Type; s.Type == String {
			c.onlyBUPT(dec, 50, "a constant cannot be a string")
		}
	}
	for _, dec := range block.Types {
		s := c.declare(dec, dec.Name, TypeName)
		s.Type = c.typ(dec.Type, dec.Name)
	}
	for _, dec := range block.Vars {
		c.variables(dec)
	}
	for _, dec := range block.Procs {
		c.routine(dec)
	}
	c.stmt(block.Body)
	c.closeScope()
}

func (c *checker) variables(dec *ast.VarDec) {
	var symbols []*Symbol
	for _, id := range c.names(dec, dec.Names) {
		symbols = append(symbols, c.declare(id, id.Name, Variable))
	}
	t := c.annotate(dec, meaning{typ: c.typ(dec.Type, "")})
	for _, s := range symbols {
		s.Type = t
	}
}

// names returns the list of a declaration, which the grammar of trees allows to be empty.
func (c *checker) names(dec tree.Node, list []*ast.ID) []*ast.ID {
	if len(list) == 0 {
		c.errorf(dec, codes.NotInLanguage, 2, "this %s declares no name", dec.Kind())
	}
	return list
}

func (c *checker) routine(dec *ast.ProcDec) {
	s := c.declare(dec, dec.Name, Procedure)
	if dec.IsFunction() {
		s.Kind = Function
	}
	c.openScope(s, dec.Block)
	for _, param := range dec.Params {
		kind := ValueParameter
		if param.Mode == ast.ByReference {
			kind = VarParameter
		}
		formal := c.declare(param, param.Name, kind)
		formal.Type, s.Params = c.headingType(param.Type), append(s.Params, formal)
	}
	if dec.IsFunction() {
		if s.Type = c.headingType(dec.Result); s.Type.IsWhole() {
			c.errorf(dec.Result, codes.TypeMismatch, 15, "a function's result must be an integer, a real, a boolean or a char, but this is %s", s.Type).Help =
				"give an array or record back in a var parameter"
			s.Type = invalid
		}
	}
	c.block(dec.Block)
}

func (c *checker) headingType(n ast.Type) *Type {
	switch n.(type) {
	case *ast.ArrayTyp, *ast.RecordTyp:
		c.errorf(n, codes.NotInLanguage, 2, "the type in a heading must be a name")
		return invalid
	}
	return c.typ(n, "")
}

package check

import (
	"fmt"
	"strings"

	"pcat/lang/abc/internal/ast"
)

// declareLibrary declares the standard functions of the Revised Report, and the routines that the tract adds.
func (c *checker) declareLibrary() {
	const (
		integer, number, text = ast.Integer, ast.Real, ast.String
		proper                = ast.Procedure
	)
	givesInteger, givesReal := proper.Of(integer), proper.Of(number)

	for _, name := range []string{"abs", "sqrt", "sin", "cos", "arctan", "ln", "exp"} {
		c.standard(name, givesReal, number)
	}
	c.standard("sign", givesInteger, number)
	c.standard("entier", givesInteger, number)
	c.standard("printpos", givesInteger)
	// The tract declares this one in a block around the program, so it is translated as the program's own are.
	c.standard("replace", proper, ast.Formula, ast.Boolean, ast.Formula).Role = Declared

	for _, s := range []*Symbol{
		c.standard("even", givesInteger, integer),
		c.standard("remainder", givesInteger, integer, integer),
		c.standard("exit", proper),
		c.standard("print", proper, number),
		c.standard("printtext", proper, text),
		c.standard("fixt", proper, integer, integer, number),
		c.standard("absfixt", proper, integer, integer, number),
		c.standard("space", proper, integer),
		c.standard("nlcr", proper),
		c.standard("carriage", proper, integer),
		c.standard("newpage", proper),
		c.standard("prsym", proper, integer),
		c.standard("putext", proper, text),
		c.standard("pusym", proper, integer),
		c.standard("runout", proper),
		c.standard("stringsymbol", givesInteger, integer, text),
		c.standard("read", givesReal),
		c.standard("resym", givesInteger),
	} {
		c.visible[strings.ToUpper(s.Name)] = s // these may be written in capitals too
	}
}

func (c *checker) standard(name string, is ast.Specifier, params ...ast.Specifier) *Symbol {
	s := &Symbol{Name: name, Is: is, Role: Standard, Scope: c.scope}
	for i, param := range params {
		s.Params = append(s.Params, &Symbol{Name: fmt.Sprintf("parameter %d of %s", i+1, name), Is: param, Role: ByValue})
		if param == ast.String {
			s.Params[i].Role = ByName
		}
	}
	c.bind(s)
	return s
}

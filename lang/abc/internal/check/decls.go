package check

import (
	"fmt"
	"slices"

	"pcat/internal/codes"
	"pcat/lang/abc/internal/ast"
)

// block checks a block, or a body that acts as one. Every name is visible in the whole block, so all are declared first.
func (c *checker) block(body ast.Stmt) {
	c.openScope(body)
	decls, stmts := ast.Contents(body)
	for _, d := range decls {
		c.declareNames(d)
	}
	for _, label := range ast.Labels(stmts...) {
		c.declare(label, ast.LabelType)
	}
	for _, d := range decls {
		c.declaration(d)
	}
	for _, s := range stmts {
		c.statement(s)
	}
	c.closeScope()
}

func (c *checker) declareNames(d ast.Decl) {
	switch d := d.(type) {
	case *ast.VarDec:
		for _, name := range d.Names {
			c.declare(name, d.Type)
		}
	case *ast.FormulaDec:
		for _, def := range d.List {
			if s := c.declare(def.Name, ast.Formula); def.Mode == ast.Fixed {
				s.Role = Fixed
			}
		}
	case *ast.ArrayDec:
		for _, segment := range d.Segments {
			for _, name := range segment.Names {
				c.declare(name, d.Type).subscripts = len(segment.Bounds)
			}
		}
	case *ast.SwitchDec:
		c.declare(d.Name, ast.Switch)
	case *ast.ProcDec:
		c.declare(d.Name, d.Type).Params = c.parameters(d)
	}
}

func (c *checker) declaration(d ast.Decl) {
	switch d := d.(type) {
	case *ast.FormulaDec:
		for _, def := range d.List {
			if def.Init != nil {
				c.formula(def.Init)
			}
		}
	case *ast.ArrayDec:
		c.inBounds = true
		for _, segment := range d.Segments {
			if d.Type.Type() == ast.Formula {
				c.limitNest(segment, len(segment.Bounds), "dimensions")
			}
			for _, bounds := range segment.Bounds {
				c.number(bounds.Lower, "a bound")
				c.number(bounds.Upper, "a bound")
			}
		}
		c.inBounds = false
	case *ast.SwitchDec:
		for _, e := range d.Labels {
			c.label(e)
		}
	case *ast.ProcDec:
		c.procedure(d)
	}
}

// parameters puts together what the three parts of a heading say of each parameter.
func (c *checker) parameters(d *ast.ProcDec) []*Symbol {
	var params []*Symbol
	named := map[string]*Symbol{}
	for _, name := range d.Params {
		s := &Symbol{Name: name.Name, Is: ast.Unspecified, Role: ByName, Decl: name}
		if first := named[s.Name]; first != nil {
			c.misuse(name, first, codes.DuplicateName, "two parameters are called %s", s.Name)
		}
		params, named[s.Name], c.Symbols[name] = append(params, s), s, s
	}
	find := func(name *ast.Ident) *Symbol {
		if c.Symbols[name] = named[name.Name]; named[name.Name] == nil {
			c.errorf(name, codes.BadSpecification, "%s is not a parameter of %s", name.Name, ast.NameOf(d.Name)).Help =
				"a procedure's own variables are declared after its `begin`"
		}
		return named[name.Name]
	}
	for _, spec := range d.Specs {
		for _, formal := range spec.Formals {
			if s := find(formal.Name); s != nil {
				c.specify(s, spec.Type, formal)
			}
		}
	}
	for _, name := range d.Values {
		if s := find(name); s != nil {
			c.callByValue(s, name)
		}
	}
	return params
}

func (c *checker) specify(s *Symbol, is ast.Specifier, formal *ast.Formal) {
	if s.Is != ast.Unspecified {
		c.errorf(formal, codes.BadSpecification, "%s is specified twice", s.Name)
		return
	}
	s.Is = is
	for i, kind := range formal.Takes {
		param := &Symbol{Name: fmt.Sprint("parameter ", i+1), Is: kind.Type, Role: ByName}
		if kind.Type == ast.FormulaValue {
			param.Is, param.Role = ast.Formula, ByValue
		}
		s.Params = append(s.Params, param)
	}
}

func (c *checker) callByValue(s *Symbol, name *ast.Ident) {
	switch {
	case s.Role == ByValue:
		c.errorf(name, codes.BadSpecification, "%s is in the value part twice", s.Name)
	case s.Is == ast.Unspecified:
		c.errorf(name, codes.BadSpecification, "%s is called by value, so it needs a specification", s.Name).Help =
			fmt.Sprintf("add one such as `integer %s;` after the value part", s.Name)
	case s.Is.IsProcedure(), s.Is == ast.Switch, s.Is == ast.String, s.Is == ast.Array.Of(ast.Formula):
		c.errorf(name, codes.BadSpecification, "%s is %s, so it cannot be called by value", s.Name, article(s.Is))
	}
	s.Role = ByValue
}

func (c *checker) procedure(d *ast.ProcDec) {
	s := c.Symbols[d.Name]
	if name, ok := d.Name.(*ast.OperatorName); ok {
		c.operator(name, s)
	}
	c.openScope(d)
	c.scope.Procedure, s.isOpen = s, true
	for _, param := range s.Params {
		param.Scope = c.scope
		c.bind(param)
		if param.Name == s.Name && s.Is.Type() == ast.Formula {
			c.misuse(param.Decl, s, codes.DuplicateName, "this parameter hides %s, which then cannot be given its value", s.Name)
		}
	}
	c.block(d.Body)
	s.isOpen = false
	c.closeScope()
}

func (c *checker) operator(name *ast.OperatorName, s *Symbol) {
	wanted, inWords := []bool{true, true}, "two formula parameters" // whether each parameter is a formula
	switch name.Operator {
	case ast.MonadicPlus, ast.MonadicMinus:
		wanted, inWords = []bool{true}, "one formula parameter"
	case ast.IntegerPower:
		wanted, inWords = []bool{true, false}, "a formula parameter and then an integer one"
	case ast.FromInteger, ast.FromReal:
		wanted, inWords = []bool{false}, "one parameter, which is a number"
	}
	fits := func(param *Symbol, isFormula bool) bool {
		if isFormula {
			return param.Is == ast.Formula
		}
		return param.Is.IsNumber() || param.Is == ast.Unspecified
	}
	switch {
	case s.Is.Type() != ast.Formula:
		c.errorf(name, codes.BadOperator, "%s must be a formula procedure", s.Name)
	case c.scope.Procedure != nil:
		c.errorf(name, codes.BadOperator, "%s cannot be declared inside a procedure", s.Name)
	case !slices.EqualFunc(s.Params, wanted, fits):
		c.errorf(name, codes.BadOperator, "%s must have %s", s.Name, inWords)
	}
}

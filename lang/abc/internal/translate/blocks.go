package translate

import (
	"slices"

	"pcat/diag"
	"pcat/lang/abc/internal/ast"
)

// A block is a block of the source with its parts translated, before they are put in order.
type block struct {
	place
	heading
	others   []ast.Decl        // the declarations that stay as they are
	integers []*ast.Ident      // these join the formulas in one last declaration
	formulas []*ast.FormulaDef // with the values that they start with
	arrays   []*ast.Segment    // of formulas, last first
	isAround bool              // whether it only keeps the bounds for an inner block
	hasSnn   bool              // whether its labels erase
	stmts    []ast.Stmt
}

// block translates a block, or a body that acts as one.
func (t *translator) block(body ast.Stmt, h heading) *ast.Block {
	outer := t.scope
	t.scope = t.Scopes[body]
	decls, stmts := ast.Contents(body)
	b := &block{place: place(body.Pos()), heading: h, hasSnn: t.labelsErase(t.scope) && ast.Labels(stmts...) != nil}
	for _, d := range decls {
		t.declaration(b, d)
	}
	slices.Reverse(b.arrays)
	b.stmts = t.statements(stmts)
	t.scope = outer
	return b.assemble()
}

func (t *translator) declaration(b *block, d ast.Decl) {
	switch d := d.(type) {
	case *ast.VarDec:
		if d.Type == ast.Integer {
			b.integers = append(b.integers, t.names(d.Names)...)
		} else {
			b.others = append(b.others, &ast.VarDec{Span: d.Span, Type: d.Type, Names: t.names(d.Names)})
		}
	case *ast.FormulaDec:
		b.formulas = append(b.formulas, each(d.List, t.formulaDef)...)
	case *ast.ArrayDec:
		if segments := each(d.Segments, t.segment); d.Type.Type() == ast.Formula {
			b.arrays = append(b.arrays, segments...)
		} else {
			b.others = append(b.others, &ast.ArrayDec{Span: d.Span, Type: d.Type, Segments: segments})
		}
	case *ast.SwitchDec:
		b.others = append(b.others, &ast.SwitchDec{Span: d.Span, Name: t.rename(d.Name), Labels: each(d.Labels, t.other)})
	case *ast.ProcDec:
		b.others = append(b.others, t.procedure(d))
	}
}

func (t *translator) names(names []*ast.Ident) []*ast.Ident {
	return each(names, func(name *ast.Ident) *ast.Ident { return t.rename(name) })
}

func (t *translator) formulaDef(def *ast.FormulaDef) *ast.FormulaDef {
	var value ast.Expr = place(def.Span).name("NULL")
	if def.Init != nil {
		value = t.formula(def.Init)
	}
	return &ast.FormulaDef{Span: def.Span, Mode: def.Mode, Name: t.rename(def.Name), Init: value}
}

func (t *translator) segment(s *ast.Segment) *ast.Segment {
	return &ast.Segment{Span: s.Span, Names: t.names(s.Names), Bounds: each(s.Bounds, func(b *ast.Bounds) *ast.Bounds {
		return &ast.Bounds{Span: b.Span, Lower: t.other(b.Lower), Upper: t.other(b.Upper)}
	})}
}

// assemble gives the block this shape, less the parts that it has no need of:
//
//	begin others; integer integers, formulas, fnn, snn;
//	  fnn := gnn; lnr(line); formulas := NULL; DEVAL(copy, parameter); DE(formula, value); snn := gnn;
//	  statements;
//	  ERASE(fnn)
//	end
func (b *block) assemble() *ast.Block {
	if b.arrays != nil {
		return b.assembleWithArrays()
	}
	return b.inner(b.call("lnr", b.integer(b.Line)))
}

func (b *block) inner(lineNumber ...ast.Stmt) *ast.Block {
	out := &ast.Block{Span: diag.Span(b.place), Decls: b.others}
	add := func(stmts ...ast.Stmt) { out.Stmts = append(out.Stmts, stmts...) }
	b.formulas = append(b.result.formulas(b.place), b.formulas...) // first, since an initial value may assign the result
	hasNames := b.formulas != nil || b.values != nil || b.arrays != nil || b.isAround

	if b.arrays != nil {
		out.Decls = append(out.Decls, b.declareArrays())
	}
	if names := b.integerNames(hasNames); names != nil {
		out.Decls = append(out.Decls, b.declare(names...))
	}
	if hasNames {
		add(b.assign("fnn", b.name("gnn")))
	}
	add(lineNumber...)
	add(b.result.entry(b.place)...)
	add(b.nameFormulas()...)
	add(b.nameElements()...)
	if b.hasSnn {
		add(b.assign("snn", b.name("gnn")))
	}
	add(b.stmts...)
	if hasNames {
		add(b.call("ERASE", b.name("fnn")))
	}
	add(b.result.exit(b.place)...)
	return out
}

// integerNames has the tract's order, which is that of the linked lists in its compiler.
func (b *block) integerNames(hasNames bool) []*ast.Ident {
	var names []*ast.Ident
	for _, param := range b.values {
		names = append(names, b.name("Y"+param.Name))
	}
	for _, def := range b.formulas {
		names = append(names, def.Name)
	}
	if b.result != nil {
		names = append(names, b.name(b.result.local))
	}
	names = append(names, b.integers...)
	slices.Reverse(names)
	if hasNames {
		names = append(names, b.name("fnn"))
	}
	if b.hasSnn {
		names = append(names, b.name("snn"))
	}
	return names
}

// nameFormulas makes every formula NULL first, since one initial value may use a later formula.
func (b *block) nameFormulas() []ast.Stmt {
	var stmts []ast.Stmt
	if b.formulas != nil {
		all := each(b.formulas, func(def *ast.FormulaDef) ast.LeftPart { return b.name(def.Name.Name) })
		stmts = append(stmts, &ast.AssignSt{Span: diag.Span(b.place), Left: all, Value: b.name("NULL")})
	}
	for _, param := range b.values {
		stmts = append(stmts, b.call("DEVAL", b.name("Y"+param.Name), b.name("Z"+param.Name)))
	}
	for _, def := range b.formulas {
		at, routine := place(def.Span), "DE"
		if def.Mode == ast.Fixed {
			routine = "DEVAL"
		}
		stmts = append(stmts, at.call(routine, at.name(def.Name.Name), def.Init))
	}
	return stmts
}

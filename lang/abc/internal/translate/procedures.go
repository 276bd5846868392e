package translate

import (
	"slices"
	"strings"

	"pcat/diag"
	"pcat/lang/abc/internal/ast"
	"pcat/lang/abc/internal/check"
	"pcat/sexpr/tree"
)

// The two errors that translated code raises by itself, in the tract's words.
const (
	ProtectionError = "protection error in form proc"
	NoResultError   = "no assignment to proc ident"
)

// A heading is what a procedure adds to the block that is its body.
type heading struct {
	values []*check.Symbol // the formulas called by value, each of which gets a copy with a name
	result *resultLocal    // nil if there is none
}

// A resultLocal holds the result of a formula procedure that may go on after assigning it.
// While that result waits, protect is true.
type resultLocal struct {
	procedure, local string
	keeper           string // the formula variable that keeps the result from being reclaimed, if there is one
	staysProtected   bool   // whether the procedure may also assign the result of one around it
}

func (r *resultLocal) formulas(at place) []*ast.FormulaDef {
	if r == nil || r.keeper == "" {
		return nil
	}
	return []*ast.FormulaDef{{Span: diag.Span(at), Mode: ast.Variable, Name: at.name(r.keeper), Init: at.name("NULL")}}
}

func (r *resultLocal) entry(at place) []ast.Stmt {
	if r == nil {
		return nil
	}
	return []ast.Stmt{at.failIf(at.name("protect"), ProtectionError), at.assign(r.local, at.name("NULL"))}
}

func (r *resultLocal) exit(at place) []ast.Stmt {
	if r == nil {
		return nil
	}
	stmts := []ast.Stmt{at.failIf(at.equal(at.name(r.local), at.name("NULL")), NoResultError), at.assign(r.procedure, at.name(r.local))}
	if !r.staysProtected {
		stmts = append(stmts, at.assign("protect", at.truth(ast.False)))
	}
	return stmts
}

func (t *translator) procedure(d *ast.ProcDec) ast.Decl {
	s, name := t.Symbols[d.Name], t.rename(d.Name)
	out := &ast.ProcDec{Span: d.Span, Type: asInteger(d.Type), Name: name, Params: t.names(d.Params)}
	for _, param := range d.Params {
		if p := t.Symbols[param]; p.Role == check.ByValue && p.Is != ast.Formula {
			out.Values = append(out.Values, t.rename(param))
		}
	}
	var h heading
	for _, spec := range d.Specs {
		out.Specs = append(out.Specs, &ast.Spec{Span: spec.Span, Type: asInteger(spec.Type), Formals: each(spec.Formals, func(f *ast.Formal) *ast.Formal {
			return &ast.Formal{Span: f.Span, Name: t.rename(f.Name)}
		})})
		for _, formal := range spec.Formals {
			if p := t.Symbols[formal.Name]; takesNames(p) {
				h.values = append(h.values, p)
			}
		}
	}
	if _, stmts := ast.Contents(d.Body); s.Is.Type() == ast.Formula && !t.endByAssigning(stmts, s) {
		h.result = &resultLocal{procedure: name.Name, local: t.localFor(d.Name, name.Name)}
		if t.namesAll {
			h.result.keeper = "W" + h.result.local
		}
		t.locals[s] = h.result
	}
	if t.clashes(d, h) {
		apart := &block{place: place(d.Body.Pos()), heading: h, stmts: []ast.Stmt{t.block(d.Body, heading{})}}
		out.Body = apart.assemble()
	} else {
		out.Body = t.block(d.Body, h)
	}
	return out
}

func asInteger(s ast.Specifier) ast.Specifier {
	return ast.Specifier(strings.Replace(string(s), string(ast.Formula), string(ast.Integer), 1))
}

// localFor names a procedure's resultLocal.
func (t *translator) localFor(name ast.ProcName, renamed string) string {
	if id, ok := name.(*ast.Ident); ok {
		return "Y" + id.Name
	}
	if t.isDeclared[renamed] { // YP, say, may be the copy of a parameter called P
		return "X" + renamed
	}
	return "Y" + renamed
}

// endByAssigning reports whether the last thing that the statements do is plainly to assign the procedure's result.
func (t *translator) endByAssigning(stmts []ast.Stmt, procedure *check.Symbol) bool {
	for _, last := range slices.Backward(stmts) {
		switch s := last.(type) {
		case *ast.DummySt:
			continue
		case *ast.LabelSt:
			return t.endByAssigning([]ast.Stmt{s.Stmt}, procedure)
		case *ast.Block:
			return !ast.IsBlock(s) && t.endByAssigning(s.Stmts, procedure)
		case *ast.IfSt:
			return t.endByAssigning([]ast.Stmt{s.Then}, procedure) && t.endByAssigning([]ast.Stmt{s.Else}, procedure)
		case *ast.AssignSt:
			return slices.ContainsFunc(s.Left, func(left ast.LeftPart) bool { return t.Symbols[left] == procedure })
		}
		break
	}
	return false
}

// clashes reports whether the heading needs a block of its own around the body. It does if the body
// declares one of its names again, or has an array whose bounds use the copy of a parameter.
func (t *translator) clashes(d *ast.ProcDec, h heading) bool {
	isValue := map[string]bool{}
	for _, param := range h.values {
		isValue[param.Name] = true
	}
	clashes := slices.ContainsFunc(t.Scopes[d.Body].Symbols, func(local *check.Symbol) bool {
		return isValue[local.Name] || h.result != nil && local.Name == ast.NameOf(d.Name)
	})
	decls, _ := ast.Contents(d.Body)
	for _, decl := range decls {
		if array, ok := decl.(*ast.ArrayDec); ok && array.Type.Type() != ast.Formula {
			tree.Inspect(array, func(n tree.Node) bool {
				name, isName := n.(*ast.Ident)
				clashes = clashes || isName && isValue[name.Name]
				return true
			})
		}
	}
	return clashes
}

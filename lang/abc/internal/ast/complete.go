package ast

import (
	"fmt"
	"slices"

	"pcat/diag"
	"pcat/internal/codes"
	"pcat/sexpr/tree"
)

// CheckComplete returns a [diag.List] if the tree fits the grammar, but no source could give it.
// Only a tree that was read from text can be so.
func CheckComplete(program *Program) error {
	var faults diag.List
	tree.Inspect(program, func(n tree.Node) bool {
		if fault := faultOf(n); fault != "" {
			faults = append(faults, diag.Diagnostic{Code: codes.NotInLanguage, Span: n.Pos(), Message: fmt.Sprintf("this %s %s", n.Kind(), fault)})
		}
		return true
	})
	if faults != nil {
		return faults.Sorted()
	}
	return nil
}

func faultOf(n tree.Node) string {
	switch n := n.(type) {
	case *Block, *ProcDec, *Formal, *CallSt: // their lists may be empty
	case *FormulaDef:
		if n.Mode == Fixed && n.Init == nil {
			return "is FIXED, so it needs a value"
		}
	default:
		var empty emptyList
		if n.Fields(&empty); empty.role != "" {
			return "needs at least one " + empty.role
		}
	}
	if spec, ok := n.(*Spec); ok && !spec.Type.IsProcedure() && slices.ContainsFunc(spec.Formals, func(f *Formal) bool { return len(f.Takes) > 0 }) {
		return "is not of procedures, so its names take no parameters"
	}
	return ""
}

type emptyList struct {
	tree.SkipFields
	role string
}

func (e *emptyList) Children(role string, children tree.List) {
	if children.Len() == 0 {
		e.role = role
	}
}

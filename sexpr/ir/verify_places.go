package ir

// place checks a place, and returns its type.
func (v *verifier) place(arg Operand, depth int) (Type, *fault) {
	if depth > MaxDepth {
		return nil, faultf(codeStructure, "this place is nested more than %d deep", MaxDepth)
	}
	switch arg := arg.(type) {
	case *Var:
		if v.isOwn(arg) {
			return arg.Type, nil
		}
	case *Outer:
		if arg != nil && v.procs[arg.Proc] != nil && arg.Proc != v.proc && owns(arg.Proc, arg.Var) {
			return v.outer(arg)
		}
	case *Element:
		if arg != nil {
			return v.element(arg, depth)
		}
	case *Field:
		if arg != nil {
			return v.field(arg, depth)
		}
	case IntConst, RealConst, BoolConst, CharConst, Nil, Text:
		return nil, faultf(codeOperand, "%s is a constant, not a place", abridged(arg.String()))
	}
	return nil, faultf(codeName, "this is no variable or place of %s", v.proc)
}

func (v *verifier) outer(o *Outer) (Type, *fault) {
	switch {
	case !v.isInside(o.Proc):
		return nil, faultf(codeStructure, "%s is not within %s, so it cannot reach %s", v.proc, o.Proc, o).
			withHelp("a nested procedure declares the one around it, as in (within " + o.Proc.Name + ")")
	case o.Var.Kind == Temp:
		return nil, faultf(codeOperand, "%s is a temp, which only %s can reach", o, o.Proc).withHelp("declare it with var")
	}
	return o.Var.Type, nil
}

func (v *verifier) element(e *Element, depth int) (Type, *fault) {
	t, f := v.container(e.Of, arrays|vectors, depth)
	if f != nil {
		return nil, f
	}
	if !isSimple(e.Index) { // asked first, so that no recursion goes through an index
		return nil, faultf(codeOperand, "an index is a constant or a variable").withHelp(loadFirst)
	}
	index, f := v.value(e.Index)
	if f == nil && index != Int {
		f = faultf(codeType, "%s, but an index must be int", describe(e.Index, index))
	}
	return t.Elem, f
}

func isSimple(operand Operand) bool { return !is[*Element](operand) && !is[*Field](operand) }

func (v *verifier) field(field *Field, depth int) (Type, *fault) {
	t, f := v.container(field.Of, records|structs, depth)
	switch {
	case f != nil:
		return nil, f
	case field.Type != t || field.Index < 0 || field.Index >= len(t.Fields):
		return nil, faultf(codeName, "%s has no such field", t)
	}
	return t.Fields[field.Index].Type, nil
}

// container checks what an element or field is part of.
func (v *verifier) container(of Operand, allowed typeSet, depth int) (*Aggregate, *fault) {
	t, f := v.place(of, depth+1)
	switch variable, isVariable := of.(*Var); {
	case f != nil:
		return nil, f
	case !allowed.has(t):
		return nil, faultf(codeType, "%s, but must be %s", describe(of, t), allowed)
	case IsReference(t) && (!isVariable || variable.Kind == Ref):
		return nil, faultf(codeOperand, "%s is not one of this procedure's own variables", abridged(of.String())).
			withHelp("load the " + t.(*Aggregate).Form.String() + " into a temp first")
	}
	return t.(*Aggregate), nil
}

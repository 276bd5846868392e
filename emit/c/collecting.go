package c

import (
	"fmt"
	"strings"

	"pcat/sexpr/ir"
)

// These are the operations during which the collector can run.

// hold notes that a variable has its bit from here on, if it is tracked.
func (f *function) hold(v *ir.Var) {
	if bit := f.tracked[v]; bit != 0 {
		f.holders[bit.first()] = v
	}
}

// saveRoots stores some live references and some other variables as roots, and returns where the roots end.
func (f *function) saveRoots(live referenceSet, others []*ir.Var) string {
	var saved []*ir.Var
	for _, v := range others {
		saved, live = append(saved, v), live&^f.tracked[v]
	}
	for ; live != 0; live &= live - 1 {
		saved = append(saved, f.holders[live.first()])
	}
	for i, v := range saved {
		f.statementf("roots[%d] = (rt_root)%s;", i, f.cell(v))
	}
	if len(saved) == 0 {
		return "roots"
	}
	return fmt.Sprintf("roots + %d", len(saved))
}

func (f *function) call(in *ir.Instr) {
	proc, args := in.Callee()
	callee := f.graph.of[proc]
	var arguments []string
	for i, arg := range args {
		if param := proc.Vars[i]; param.Kind == ir.Ref || ir.IsWhole(param.Type) {
			arguments = append(arguments, "&"+f.place(arg))
		} else {
			arguments = append(arguments, f.valueAs(param.Type, arg))
		}
	}
	if f.unchecked {
		f.checkCall()
	}
	var roots string
	if callee.collects {
		roots = f.saveRoots(f.live, lentObjects(args))
	}
	call := callee.name + "(" + strings.Join(append(arguments, callee.extras("calls - 1", roots)...), ", ") + ");"
	if result := in.Result(); result != nil {
		call = f.cell(result) + " = " + call
	}
	f.statementf("%s", call)
}

func (f *function) checkCall() {
	roots := "NULL"
	if f.collects {
		roots = "roots"
	}
	f.statementf("rt_check_call(calls, %d, %s, %d);", f.stacks.period, roots, f.line)
	f.unchecked = false
}

func (f *function) newRecord(result *ir.Var, values []ir.Operand) {
	t := result.Type.(*ir.Aggregate)
	l := f.types[t]
	f.statementf("{ %s = rt_take(%d, sizeof *record);", f.declare(t, "record"), l.shape)
	f.statementf("if (record == NULL) {")
	roots := f.saveRoots(f.live|f.referencesIn(values), nil)
	f.statementf("record = rt_allocate(%d, 1, %s, %d); }", l.shape, roots, f.line)
	for i, value := range values {
		f.statementf("record->%s = %s;", l.members[i], f.valueAs(t.Fields[i].Type, value))
	}
	f.statementf("%s = record; }", f.cell(result))
}

func (f *function) newArray(result *ir.Var, pairs []ir.Operand) {
	t := result.Type.(*ir.Aggregate)
	var known int64
	var counts []string
	for i := 0; i < len(pairs); i += 2 {
		if count, ok := pairs[i].(ir.IntConst); ok {
			known += max(int64(count), 0)
		} else {
			counts = append(counts, f.value(pairs[i]))
		}
	}
	f.statementf("{ int64_t length = %d;", known)
	for _, count := range counts {
		f.statementf("length += RT_COUNT(%s);", count)
	}
	roots := f.saveRoots(f.live|f.referencesIn(pairs), nil)
	f.statementf("%s = rt_new_array(%d, sizeof array->at[0], length, %s, %d);", f.declare(t, "array"), f.types[t].shape, roots, f.line)
	f.statementf("%s = array->at;", f.declare(t.Elem, "*next"))
	for i := 0; i < len(pairs); i += 2 {
		if value := f.valueAs(t.Elem, pairs[i+1]); pairs[i] == ir.IntConst(1) {
			f.statementf("*next++ = %s;", value)
		} else {
			f.statementf("RT_FILL(next, %s, %s);", f.value(pairs[i]), value)
		}
	}
	f.statementf("%s = array; }", f.cell(result))
}

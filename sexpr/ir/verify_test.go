package ir_test

import (
	"math"
	"strings"
	"testing"

	"pcat/sexpr/ir"
)

// A sample is a valid program, with names for the parts that a test may damage.
type sample struct {
	*ir.Program
	main, inner    *ir.Proc
	record, vector *ir.Aggregate
	i, x, r, v     *ir.Var // of inner
	first          *ir.Instr
}

func newSample(t *testing.T) sample {
	p := read(t, `(ir (record R (int key)) (vector V int 1 2)
		(proc main (var int g) (block e (return)))
		(proc inner (var int i) (var real x) (var R r) (var V v) (block e (writeln) (return))))`)
	inner := p.Procs[1]
	return sample{p, p.Procs[0], inner, p.Types[0], p.Types[1], inner.Vars[0], inner.Vars[1], inner.Vars[2], inner.Vars[3], &inner.Blocks[0].Instrs[0]}
}

func (s sample) do(op ir.Op, args ...ir.Operand) { *s.first = ir.Instr{Op: op, Args: args} }

// An impostor has the methods of an operand, but is none of the package's own types.
type impostor struct{ *ir.Var }

func TestProgramsMadeInMemoryAreHeldToTheRules(t *testing.T) {
	const (
		badVariable = "is nil, or has a wrong index, kind or type"
		badPart     = "has a part whose type is not one of the program's"
		noPlace     = "this is no variable or place of inner"
	)
	other, one := newSample(t), ir.IntConst(1)
	if err := ir.Verify(other.Program); err != nil {
		t.Fatal(err)
	}
	for i, c := range []struct {
		damage  func(sample)
		message string
	}{
		{func(s sample) { s.Procs = nil }, "there is no procedure"},
		{func(s sample) { s.Procs[0] = nil }, "procedure 1 is nil"},
		{func(s sample) { s.Procs = append(s.Procs, s.inner) }, "procedure 3 is nil, or is listed twice"},
		{func(s sample) { s.Types[0] = nil }, "type 1 is nil"},
		{func(s sample) { s.Types[1] = s.record }, "type 2 is nil, has no form, or is listed twice"},
		{func(s sample) { s.record.Form = 9 }, "has no form"},
		{func(s sample) { s.vector.Elem = nil }, badPart},
		{func(s sample) { s.vector.Elem = ir.Basic(9) }, badPart},
		{func(s sample) { s.vector.Elem = (*ir.Basic)(nil) }, badPart},
		{func(s sample) { s.vector.Elem = (*ir.Aggregate)(nil) }, badPart},
		{func(s sample) { s.record.Fields[0].Type = other.record }, badPart},
		{func(s sample) { s.vector.Elem = s.vector }, "V holds V"},
		{func(s sample) { s.vector.Fields = s.record.Fields }, "vector V has fields"},
		{nestVectors, "is nested more than 50000 deep"},

		{func(s sample) { s.inner.Within = nil }, "inner is not within"},
		{func(s sample) { s.inner.Within = other.main }, "inner is not within"},
		{func(s sample) { s.main.Within = s.inner }, "it can have no within"},
		{func(s sample) { s.inner.Result = other.record }, "the result of inner must be"},
		{func(s sample) { s.inner.Vars[0] = nil }, badVariable},
		{func(s sample) { s.i.Index = 1 }, badVariable},
		{func(s sample) { s.i.Kind = 9 }, badVariable},
		{func(s sample) { s.i.Type = nil }, badVariable},
		{func(s sample) { s.r.Type = other.record }, badVariable},
		{func(s sample) { s.inner.Blocks[0] = nil }, "block 1 of inner is nil"},
		{func(s sample) { s.inner.Blocks[0].Index = -1 }, "has a wrong index"},

		{func(s sample) { s.do(200) }, "has an unknown operation"},
		{func(s sample) { s.do(ir.OpCopy, nil, nil) }, noPlace},
		{func(s sample) { s.do(ir.OpCopy, other.i, one) }, noPlace},
		{func(s sample) { s.do(ir.OpCopy, s.main.Vars[0], one) }, noPlace},
		{func(s sample) { s.do(ir.OpCopy, &ir.Var{Type: ir.Int, Index: -1}, one) }, noPlace},
		{func(s sample) { s.do(ir.OpCopy, s.i, impostor{s.i}) }, noPlace},
		{func(s sample) { s.do(ir.OpCopy, s.i, (*ir.IntConst)(nil)) }, noPlace},
		{func(s sample) { s.do(ir.OpCopy, s.x, ir.RealConst(math.NaN())) }, "a real constant must be finite"},
		{func(s sample) { s.do(ir.OpWrite, s.inner) }, noPlace},
		{func(s sample) { s.do(ir.OpNewRecord, (*ir.Var)(nil)) }, noPlace},
		{func(s sample) { s.do(ir.OpCheck, (*ir.Outer)(nil)) }, noPlace},
		{func(s sample) { s.do(ir.OpCheck, (*ir.Element)(nil)) }, noPlace},
		{func(s sample) { s.do(ir.OpCheck, (*ir.Field)(nil)) }, noPlace},
		{func(s sample) { s.do(ir.OpCheck, &ir.Outer{}) }, noPlace},
		{func(s sample) { s.do(ir.OpCheck, &ir.Outer{Proc: s.main, Var: s.i}) }, noPlace},
		{func(s sample) { s.do(ir.OpCheck, &ir.Outer{Proc: s.inner, Var: s.i}) }, noPlace},
		{func(s sample) { s.do(ir.OpCheck, &ir.Outer{Proc: other.main, Var: other.main.Vars[0]}) }, noPlace},
		{func(s sample) { s.do(ir.OpCheck, &ir.Element{Of: s.v}) }, noPlace},
		{func(s sample) { s.do(ir.OpCheck, &ir.Field{Of: s.r}) }, "R has no such field"},
		{func(s sample) { s.do(ir.OpCheck, &ir.Field{Of: s.r, Type: other.record}) }, "R has no such field"},
		{func(s sample) { s.do(ir.OpCheck, &ir.Field{Of: s.r, Type: s.record, Index: 1}) }, "R has no such field"},
		{func(s sample) { s.do(ir.OpCheck, &ir.Field{Of: s.r, Type: s.record, Index: -1}) }, "R has no such field"},
		{func(s sample) { e := &ir.Element{Index: one}; e.Of = e; s.do(ir.OpCheck, e) }, "nested more than 50000 deep"},
		{func(s sample) { f := &ir.Field{}; f.Of = f; s.do(ir.OpWrite, f) }, "nested more than 50000 deep"},
		{func(s sample) { e := &ir.Element{Of: s.v}; e.Index = e; s.do(ir.OpCheck, e) }, "an index is a constant or a variable"},
		{func(s sample) { s.do(ir.OpCall, nil) }, "call names no procedure of the program"},
		{func(s sample) { s.do(ir.OpCall, other.inner) }, "call names no procedure of the program"},
		{func(s sample) { s.do(ir.OpJump, (*ir.Block)(nil)) }, "this is no block of inner"},
		{func(s sample) { s.do(ir.OpJump, s.main.Blocks[0]) }, "this is no block of inner"},
		{func(s sample) { s.do(ir.OpFail, ir.Text("code")) }, "the code of an error"},
	} {
		s := newSample(t)
		c.damage(s)
		if got := firstFault(t, ir.Verify(s.Program)).Message; !strings.Contains(got, c.message) {
			t.Errorf("case %d: got %q, want %q", i, got, c.message)
		}
	}
	firstFault(t, ir.Verify(nil))
}

func nestVectors(s sample) {
	for range ir.MaxDepth {
		s.Types = append(s.Types, &ir.Aggregate{Form: ir.Vector, Elem: s.Types[len(s.Types)-1]})
	}
}

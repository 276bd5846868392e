package testsuite

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"

	"pcat/diag"
	"pcat/internal/launch"
	"pcat/interp"
	"pcat/sexpr/ast"
	"pcat/testsuite/internal/subject"
)

// A case must end by itself, and soon: a student's tool may be far slower than ours.
const (
	maxSteps  = 500_000_000
	maxOutput = 16 << 20
)

// A verdict is what our own tools make of a program.
type verdict struct {
	kind   FaultKind // zero if the program ran to its end
	errors diag.List
	output []byte
}

// judge takes a program through our phases. The error is for a program with
// no verdict, as it reached a limit or was interrupted.
func judge(ctx context.Context, p Program, s subject.Subject) (verdict, error) {
	tree, err := s.Tree(p.Source)
	if err != nil && s.WriteTokens(io.Discard, p.Source) != nil {
		return failedAt(Lexical, err)
	}
	if err != nil {
		return failedAt(Syntax, err)
	}
	checked, err := s.Check(tree, s.Options)
	if err != nil {
		return failedAt(Type, err)
	}
	var output bytes.Buffer
	var v verdict
	_, err = launch.Checked(ctx, s.Language, checked, interp.Options{
		Input: bytes.NewReader(p.Input), Output: &output, MaxSteps: maxSteps, MaxOutput: maxOutput,
	})
	if err != nil {
		v, err = failedAt(Runtime, err)
	}
	v.output = output.Bytes()
	return v, err
}

func failedAt(kind FaultKind, err error) (verdict, error) {
	list, ok := errors.AsType[diag.List](err)
	if !ok || list.Class() != diag.Invalid && list.Class() != diag.Runtime {
		return verdict{}, fmt.Errorf("the program has no result to expect: %w", err)
	}
	return verdict{kind: kind, errors: list.Errors()}, nil
}

func (v verdict) String() string {
	if v.kind == 0 {
		return "no fault"
	}
	return fmt.Sprintf("a %s fault on line %d (%s)", v.kind, v.errors[0].Span.Line, v.errors[0].Message)
}

// FromProgram is [Subject.FromProgram] for an edition of PCAT.
func FromProgram(ctx context.Context, source, input []byte, edition ast.Edition) (Case, error) {
	return Subject{Edition: edition}.FromProgram(ctx, source, input)
}

// FromProgram makes a case of a program, with our own tools giving the
// expected result. The case has no name, and no twin. A fault may be placed on
// any line of the statements or declarations in which our tools find errors.
// It is an error for the program to reach a limit, as an endless loop does.
func (s Subject) FromProgram(ctx context.Context, source, input []byte) (Case, error) {
	c := Case{
		Rule:    "The result must be that of the reference tools.",
		Program: Program{Source: source, Input: input},
	}
	s.label(&c)
	v, err := judge(ctx, c.Program, s.resolve())
	if err != nil {
		return Case{}, err
	}
	c.Output = v.output
	if v.kind != 0 {
		c.Fault = &Fault{Kind: v.kind}
		first, last := v.errors[0].Span.Line, v.errors[len(v.errors)-1].Span.Line
		c.Fault.FirstLine, c.Fault.LastLine = widenToStatements(s.resolve(), source, int(first), int(last))
	}
	return c, nil
}

// Verify runs the case and its twin through our own tools, and describes the
// first way in which they disagree with it. It finds the slips in a new case.
func (c Case) Verify(ctx context.Context) error {
	s := c.Subject().resolve()
	v, err := judge(ctx, c.Program, s)
	if err == nil {
		err = v.compare(c.Fault, c.Output)
	}
	if err != nil || c.Fault == nil || c.Fault.Twin == nil {
		return err
	}
	twin := *c.Fault.Twin
	if v, err = judge(ctx, twin, s); err == nil {
		if c.Fault.Kind != Runtime {
			twin.Output = v.output // the case does not say
		}
		err = v.compare(nil, twin.Output)
	}
	if err != nil {
		return fmt.Errorf("once repaired: %w", err)
	}
	return nil
}

func (v verdict) compare(fault *Fault, output []byte) error {
	switch {
	case fault == nil && v.kind != 0:
		return fmt.Errorf("expected no fault, but found %v", v)
	case fault != nil && (v.kind != fault.Kind || !fault.AllowsLine(int(v.errors[0].Span.Line))):
		return fmt.Errorf("expected %v, but found %v", fault, v)
	case !bytes.Equal(v.output, output):
		return fmt.Errorf("expected the output %q, but found %q", output, v.output)
	}
	return nil
}

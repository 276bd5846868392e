package gen

import (
	"context"
	"fmt"

	"pcat/testsuite"
)

// Case turns p into a test case named for its seed. Our own tools supply the expected output.
func (p Program) Case(ctx context.Context) (testsuite.Case, error) {
	c, err := testsuite.FromProgram(ctx, p.Source, p.Input, p.options.Edition)
	if err != nil {
		return c, err
	}
	c.Name, c.Rule = fmt.Sprintf("fuzz/valid-%d", p.options.Seed), "A valid random program is accepted, and runs as the language defines."
	if p.options.Rulings || p.ruledFault {
		c.Tags = []string{testsuite.TagRuling}
	}
	if p.Fault == nil {
		return c, nil
	}
	c.Name, c.Rule = fmt.Sprintf("fuzz/%s-%d", p.Fault.Kind, p.options.Seed), p.Fault.Rule
	twin := testsuite.Program{Source: p.Fault.Twin.Source, Input: p.Fault.Twin.Input}
	if p.Fault.Kind == Runtime {
		run, err := p.Fault.Twin.Case(ctx)
		if err != nil {
			return c, err
		}
		twin = run.Program
	}
	c.Fault = &testsuite.Fault{Kind: p.Fault.suiteKind(), FirstLine: p.Fault.Line, LastLine: p.Fault.Line, Twin: &twin}
	return c, nil
}

func (f *Fault) suiteKind() testsuite.FaultKind {
	if f.Lexical {
		return testsuite.Lexical
	}
	return [...]testsuite.FaultKind{Syntax: testsuite.Syntax, Type: testsuite.Type, Runtime: testsuite.Runtime}[f.Kind]
}

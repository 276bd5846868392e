// Package pascalsuite gives tests the built-in cases of Pascal-S. Its own tests hold our phases to them.
package pascalsuite

import (
	"testing"

	"pcat/lang/pascals"
	"pcat/sexpr/ir"
	"pcat/testsuite"
	"pcat/testsuite/internal/subject"
)

// Cases returns each case once, in the dialect that it was written for.
func Cases(t *testing.T) (all []testsuite.Case) {
	t.Helper()
	isSeen := map[string]bool{}
	for _, dialect := range pascals.Language.About().Dialects {
		cases, err := testsuite.Subject{Language: pascals.Language, Dialect: dialect}.Builtin()
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range cases {
			if !isSeen[c.Name] {
				all, isSeen[c.Name] = append(all, c), true
			}
		}
	}
	return all
}

// Runnable returns the cases that pass the checker. After each with a run-time fault comes its twin,
// as a valid case whose name ends in ".fixed". No other twin has an expected output.
func Runnable(t *testing.T) (runnable []testsuite.Case) {
	t.Helper()
	for _, c := range Cases(t) {
		if !c.Reaches(testsuite.Runtime) {
			continue
		}
		runnable = append(runnable, c)
		if c.Fault != nil {
			c.Name, c.Program, c.Fault = c.Name+".fixed", *c.Fault.Twin, nil
			runnable = append(runnable, c)
		}
	}
	return runnable
}

// Lower returns the IR of a runnable case.
func Lower(t *testing.T, c testsuite.Case) *ir.Program {
	t.Helper()
	program := subjectOf(c).IR(c.Source)
	if program == nil {
		t.Fatalf("%s does not pass the checker", c.Name)
	}
	return program
}

func subjectOf(c testsuite.Case) subject.Subject { return subject.Of(c.Language, c.Dialect, c.Edition) }

package iroracle_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/interp"
	"pcat/sexpr/ir"
	"pcat/testsuite/internal/iroracle"
	"pcat/testsuite/internal/irsamples"
)

// TestSamples holds the interpreter and the evaluator to the samples, once those have been written out and read back.
func TestSamples(t *testing.T) {
	for _, sample := range append(irsamples.Portable(), irsamples.Functions()) {
		program := holdInterpreterTo(t, sample)
		for _, run := range sample.Runs {
			if err := newTrial(program, run.Input, iroracle.Limits{}).completes(interp.Options{}); err != nil {
				t.Errorf("%s, on %q: %v", sample.Name, run.Input, err)
			}
		}
	}
	for _, sample := range irsamples.TooLarge() {
		holdInterpreterTo(t, sample)
	}
}

func holdInterpreterTo(t *testing.T, sample irsamples.Sample) *ir.Program {
	t.Helper()
	program, err := ir.Read(strings.NewReader(sample.Text))
	if err == nil {
		program, err = ir.Read(strings.NewReader(string(textOf(program))))
	}
	if err != nil {
		t.Fatalf("%s: %v", sample.Name, err)
	}
	for _, want := range sample.Runs {
		var output strings.Builder
		_, err := interp.RunIR(t.Context(), program, interp.Options{Input: strings.NewReader(want.Input), Output: &output})
		got := irsamples.Run{Input: want.Input, Output: output.String()}
		if list, ok := errors.AsType[diag.List](err); ok {
			got.Message = fmt.Sprintf("%s [%s]", list[0].Message, list[0].Code)
		} else if err != nil {
			t.Fatal(err)
		}
		if got != want {
			t.Errorf("%s:\n got %.600q\nwant %.600q", sample.Name, got, want)
		}
	}
	return program
}

func TestPlaces(t *testing.T) {
	program, err := ir.Read(strings.NewReader(irsamples.Places))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(irsamples.HardPlaces(1000)) {
		if err := newTrial(program, line, iroracle.Limits{}).completes(interp.Options{}); err != nil {
			t.Fatalf("on %s%v", line, err)
		}
	}
}

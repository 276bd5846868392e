package grade

import (
	"cmp"
	"fmt"

	"pcat/internal/text"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/cause"
	"pcat/testsuite/grade/internal/message"
)

// A verdict is the judgement of one case.
type verdict struct {
	status   Status
	proven   bool         // it passed by printing something that takes work
	lineless bool         // it passed with a rejection that named no line
	signal   message.Tone // how surely it rejected a faulty program

	cause.Symptom
	failure    *Failure          // without its Repeat command
	program    testsuite.Program // the one that the failure is about
	given      []byte            // in the form that the tool got it
	code       code              // without its text
	threw      bool              // it crashed with an exception that may have been meant as a rejection
	strayLines []string          // see [reading]
}

// maxShown is how many bytes of any text a Failure keeps.
const maxShown = 16 << 10

func clip(data []byte, limit int) string {
	if len(data) <= limit {
		return string(data)
	}
	return fmt.Sprintf("%s\n... and %d more bytes\n", data[:limit], len(data)-limit)
}

// failed makes the verdict that the tool did as reason says.
func (a *attempt) failed(status Status, mistake cause.Mistake, reason string) verdict {
	symptom := cause.Symptom{Mistake: mistake, Reason: reason}
	if a.uncompiled {
		reason += " (while compiling)"
	}
	v := verdict{status: status, Symptom: symptom, program: a.program, given: a.given, code: a.code, failure: &Failure{
		Reason:   reason,
		Program:  clip(text.Decode(a.program.Source), 4*maxShown),
		Input:    clip(text.Decode(a.input), maxShown),
		Expected: clip(a.want, maxShown),
		Got:      clip(a.result.Stdout, maxShown),
		Stderr:   clip(a.result.Stderr, maxShown),
		Code:     clip(a.code.text, maxShown),
	}}
	if v.code.text = nil; a.code.flaw != nil && !a.code.ran { // there is no output to compare
		v.failure.Expected, v.failure.Got = "", ""
	}
	return v
}

// differed makes the verdict on a wrong product.
func (a *attempt) differed(r reading) verdict {
	v := a.failed(Fail, cause.WrongResult, r.mismatch)
	v.failure.Difference = clip([]byte(r.difference), maxShown)
	v.Message, v.Node, v.strayLines = cmp.Or(r.foreignLine, r.said.Gist()), r.firstNode, r.strayLines[:min(len(r.strayLines), maxStrayLines)]
	v.PrintedNothing = isBlank(string(a.result.Stdout))
	if r.noProduct {
		v.Mistake = cause.NoResult
	}
	return v
}

package grade

import (
	"bytes"
	"context"
	"fmt"
	"slices"
	"strings"

	"pcat/diag"
	"pcat/internal/process"
	"pcat/sexpr/ir"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/cause"
	"pcat/testsuite/grade/internal/irrun"
	"pcat/testsuite/grade/internal/message"
)

// testsOnlySpelling reports whether a built-in case would test our interpreter's read and write, and not the lowering.
func testsOnlySpelling(c testsuite.Case) bool {
	return c.HasTag("encoding") || slices.Contains(subjectOf(c).OnlySpelling, c.Name)
}

// irRunner runs a lowering's IR with our own interpreter.
type irRunner struct{}

func (irRunner) language() string { return "IR" }

func (irRunner) isCode(text []byte) bool {
	_, err := ir.Read(bytes.NewReader(text))
	return err == nil
}

func (irRunner) run(ctx context.Context, t *tool, a *attempt) error {
	limits := irrun.Limits{Time: t.Timeout, Memory: t.MaxMemory, Output: t.MaxOutput + 4*int64(len(a.want))}
	run, err := irrun.Run(ctx, a.code.text, a.ourIR(), a.input, limits)
	if err != nil {
		return err
	}
	if run.Ending == irrun.Malformed {
		a.code.flaw = t.malformed(a, run.Error)
		return nil
	}
	a.code.ran, a.code.ending, a.result = true, &ending{}, process.Result{Stdout: run.Output}
	if run.Ending == irrun.Finished {
		return nil
	}
	a.result.Status, a.result.Stderr = runtimeStatus, postMortem(run.Error, t.sourceFile())
	if run.Ending != irrun.Failed {
		limit := limitFlaws[run.Ending]
		limit.reason = "printed IR that " + run.Excess
		a.code.flaw, a.code.stepsToGo = &limit, run.FairSteps
		return nil
	}
	// The IR words the message, which must not be taken for a line or a crash.
	a.code.ending = &ending{said: message.Read("run-time error", ""), error: run.Error.Message}
	if line := int(run.Error.Span.Line); line > 0 {
		a.code.ending.lines = []int{line}
	}
	return nil
}

// limitFlaws have the statuses that a tool gets for reaching such limits itself. Most are signs of the same bug.
var limitFlaws = map[irrun.Ending]flaw{
	irrun.OutOfSteps:  {status: Timeout, mistake: cause.Endless},
	irrun.OutOfTime:   {status: Timeout, mistake: cause.Endless},
	irrun.OutOfOutput: {status: Fail, mistake: cause.Endless},
	irrun.OutOfCalls:  {status: Crash, mistake: cause.Endless},
	irrun.OutOfMemory: {status: Crash, mistake: cause.RanAway},
}

// postMortem is what our interpreter prints when a run is cut short, but with no line if the IR gives none.
func postMortem(d diag.Diagnostic, sourceFile string) []byte {
	var said bytes.Buffer
	_ = diag.Printer{SourceName: sourceFile}.Print(&said, diag.List{d}) // a buffer takes anything
	return bytes.TrimPrefix(said.Bytes(), []byte(sourceFile+":0: "))
}

// malformed is the flaw of text that the verifier refuses.
func (t *tool) malformed(a *attempt, d diag.Diagnostic) *flaw {
	if !bytes.Contains(a.code.text, []byte("(")) { // so it is no attempt at IR
		if said := message.Read(string(a.result.Stderr), string(a.code.text)).Beyond(t.habits.compilerSays); said.Tone() >= message.Error {
			return &flaw{status: Fail, mistake: cause.RejectedValid, gist: said.Gist(), reason: messageForCode}
		}
	}
	return &flaw{
		status: Fail, mistake: cause.MalformedCode, reason: "printed malformed IR",
		gist: strings.TrimPrefix(d.Message, "malformed IR: "), detail: explainAt(d, a.code.text),
	}
}

// explainAt prints a diagnostic about what a tool printed, with the line that it is about.
func explainAt(d diag.Diagnostic, text []byte) string {
	d.Class = diag.Invalid // or the printer would take its place to be in another file than the one that it quotes
	return explain(diag.List{d}, text)
}

func (irRunner) repeat(t *tool, file string, v verdict) string {
	words := []string{"pcat-run", "--lower", process.Quote(t.lineForCode(v.code)), "--trace"}
	words = append(words, t.subjectFlags()...)
	if steps := v.code.stepsToGo; steps > 0 {
		words = append(words, "--max-steps", fmt.Sprint(steps))
	}
	return strings.Join(append(words, process.Quote(file)), " ")
}

package grade

import (
	"bytes"
	"context"
	"fmt"
	"strings"

	"pcat/diag"
	"pcat/internal/process"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
	"pcat/testsuite/grade/internal/cause"
	"pcat/testsuite/grade/internal/irrun"
	"pcat/testsuite/grade/internal/message"
)

// irRunner runs a lowering's IR with our own interpreter.
type irRunner struct{}

func (irRunner) language() string { return "IR" }

func (irRunner) isCode(text []byte) bool {
	_, err := ir.Read(bytes.NewReader(text))
	return err == nil
}

func (irRunner) run(ctx context.Context, t *tool, a *attempt) error {
	limits := irrun.Limits{Time: t.Timeout, Memory: t.MaxMemory, Output: t.MaxOutput + 4*int64(len(a.want))}
	run, err := irrun.Run(ctx, a.code.text, a.info, a.input, limits)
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
	var said bytes.Buffer
	_ = diag.Printer{SourceName: sourceFile}.Print(&said, diag.List{run.Error}) // a buffer takes anything
	a.result.Status, a.result.Stderr = runtimeStatus, said.Bytes()
	switch run.Ending {
	case irrun.Failed:
		a.code.ending = &ending{said: message.Read("run-time error", ""), error: run.Error.Message}
		if line := int(run.Error.Span.Line); line > 0 {
			a.code.ending.lines = []int{line}
		}
	case irrun.OutOfSteps, irrun.OutOfTime:
		a.code.flaw = &flaw{status: Timeout, mistake: cause.TimedOut}
	case irrun.OutOfOutput:
		a.code.flaw = &flaw{status: Fail, mistake: cause.RanAway}
	default:
		a.code.flaw = &flaw{status: Crash, mistake: cause.RanAway}
	}
	if flaw := a.code.flaw; flaw != nil {
		flaw.reason, a.code.stepsToGo = "printed IR that "+run.Excess, run.FairSteps
	}
	return nil
}

// malformed is the flaw of text that the verifier refuses.
func (t *tool) malformed(a *attempt, d diag.Diagnostic) *flaw {
	if !bytes.Contains(a.code.text, []byte("(")) { // so it is no attempt at IR
		if said := message.Read(string(a.result.Stderr), string(a.code.text)).Beyond(t.habits.compilerSays); said.Tone() >= message.Error {
			return &flaw{status: Fail, mistake: cause.RejectedValid, gist: said.Gist(), reason: "rejected a valid program, with a message in place of its result"}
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

func (irRunner) repeat(t *tool, line, file string, v verdict) string {
	words := []string{"pcat-run", "--lower", process.Quote(line), "--trace"}
	if t.Edition != ast.Edition1998 {
		words = append(words, "--edition", t.Edition.String())
	}
	if steps := v.code.stepsToGo; steps > 0 {
		words = append(words, "--max-steps", fmt.Sprint(steps))
	}
	return strings.Join(append(words, process.Quote(file)), " ")
}

package explore

import (
	"context"
	"errors"
	"strings"

	"pcat/diag"
	"pcat/interp"
	"pcat/lang"
	"pcat/sexpr/ir"
)

// These limits end a runaway program within seconds, in memory that a phone can spare.
const (
	maxSteps  = 50_000_000
	maxDepth  = 100_000
	maxMemory = 64 << 20
	maxOutput = 64 << 10
)

// A RunRequest asks for a program to be run.
type RunRequest struct {
	Program
	Input   string  `json:"input"`
	OwnIR   *string `json:"ownIR"`   // if there is any, it is run instead of the source
	PauseAt int64   `json:"pauseAt"` // as in interp.Options
}

// An Outcome is how a run ended.
type Outcome string

// The outcomes.
const (
	Finished Outcome = "finished"
	Paused   Outcome = "paused"
	Failed   Outcome = "failed"
)

// A RunResult is what a run did.
type RunResult struct {
	Outcome Outcome      `json:"outcome"`
	Output  string       `json:"output"`
	Line    int32        `json:"line"`             // of the source, where the run paused or failed
	Report  string       `json:"report,omitempty"` // why it failed
	Stack   []diag.Frame `json:"stack,omitempty"`
}

// Run runs a program from its start, until it ends or pauses.
func Run(request RunRequest) RunResult {
	program, err := request.compile()
	if err != nil {
		return RunResult{Outcome: Failed, Report: "This cannot be run: " + err.Error()}
	}
	var output strings.Builder
	_, err = interp.RunIR(context.Background(), program, interp.Options{
		Input: strings.NewReader(request.Input), Output: &output, PauseAt: request.PauseAt,
		MaxSteps: maxSteps, MaxDepth: maxDepth, MaxMemory: maxMemory, MaxOutput: maxOutput,
	})
	result := RunResult{Outcome: Finished, Output: output.String()}
	if err != nil {
		result.endWith(err)
	}
	if request.OwnIR != nil {
		result.Line = 0 // its lines need not be those of the source in the editor
	}
	return result
}

func (r RunRequest) compile() (*ir.Program, error) {
	if r.OwnIR != nil {
		return readIR(*r.OwnIR)
	}
	language, err := r.open()
	if err != nil {
		return nil, err
	}
	program, err := language.parse(r.Source)
	if err != nil {
		return nil, err
	}
	checked, err := language.Check(program, language.opts)
	if err != nil {
		return nil, err
	}
	return lang.Lower(language, checked)
}

func (r *RunResult) endWith(err error) {
	r.Outcome, r.Report = Failed, err.Error()
	list, ok := errors.AsType[diag.List](err)
	if !ok {
		return
	}
	d := list[0]
	r.Line, r.Stack = d.Span.Line, d.Stack
	r.Report = strings.TrimPrefix(r.Report, "line 0: ") // pasted IR need not give lines
	notes := notesOf(d)
	switch d.Class {
	case diag.Interrupted:
		r.Outcome, r.Report = Paused, ""
		return
	case diag.Limit:
		notes = append(notes, "The explorer's limits are fixed. That flag is for pcat-run, whose limits are larger.")
	}
	r.Report = strings.Join(append([]string{r.Report}, notes...), "\n")
}

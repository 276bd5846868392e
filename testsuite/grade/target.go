package grade

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"pcat/internal/printable"
	"pcat/internal/process"
	"pcat/sexpr/ir"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/cause"
	"pcat/testsuite/grade/internal/irrun"
	"pcat/testsuite/grade/internal/message"
	"pcat/testsuite/grade/internal/target"
)

// A targetRunner runs code on the machine that Config.Target names. Nobody vouches
// for the code, so the machine's programs run in the same surroundings as the tool.
type targetRunner struct{ target.Machine }

func (r targetRunner) language() string        { return r.Language }
func (r targetRunner) isCode(text []byte) bool { return r.LooksWhole(text) }

// withinTarget leaves out the cases that need an operation which the tool's target lacks, and says so.
func (t *tool) withinTarget(cases []testsuite.Case) []testsuite.Case {
	r, isTarget := t.runner().(targetRunner)
	if !isTarget || r.Lacks == nil {
		return cases
	}
	if t.subject().IsPCAT() { // it has no standard functions, so lowering its many cases to look for one would be wasted
		return cases
	}
	needsMore := func(p testsuite.Program) bool {
		return hasOperation(t.subject().IR(p.Source), func(in *ir.Instr) bool { return slices.Contains(r.Lacks, in.Op) })
	}
	kept := slices.DeleteFunc(slices.Clone(cases), func(c testsuite.Case) bool {
		isChosen := t.takes(c) && t.Marking.wants(t.phase.kindOf(c))
		return isChosen && (needsMore(c.Program) || c.Fault != nil && c.Fault.Twin != nil && needsMore(*c.Fault.Twin))
	})
	if len(kept) < len(cases) {
		var names []string
		for _, op := range r.Lacks {
			names = append(names, op.String())
		}
		t.notef("Cases that use a function which %s lacks (%s) were left out: %d.", r.Language, strings.Join(names, ", "), len(cases)-len(kept))
	}
	return kept
}

// An execution is what became of some code on a machine.
type execution struct {
	process.Result
	limits    process.Limits
	unstarted error
	unbuilt   bool // the result is the build's
}

// execute builds the code, if the machine needs that, and runs it. Each gets extra time, beyond that in limits.
// The error is that of ctx, or a fault of the machine.
func (r targetRunner) execute(ctx context.Context, h *host, code, input []byte, limits process.Limits, operations int64) (e execution, err error) {
	if !bytes.HasSuffix(code, []byte("\n")) { // some assemblers drop an unfinished line
		code = append(bytes.Clone(code), '\n')
	}
	file, err := h.newFile(r.File, code)
	if err != nil {
		return e, err
	}
	defer h.discard(file)
	step := func(text string, input []byte, extra time.Duration) {
		line, _ := h.parse(text) // check has looked for its program
		e.limits = limits
		e.limits.Time += extra
		e.Result, e.unstarted = h.runOn(ctx, line, file, input, e.limits)
	}
	if r.Build != "" {
		step(r.Build, nil, target.BuildTime(len(code)))
		e.unbuilt = e.unstarted != nil || !e.Succeeded()
	}
	if !e.unbuilt {
		step(r.Run, input, r.RunTime(operations))
	}
	return e, ctx.Err()
}

// checkTarget makes sure that the target's programs work, so that no student is blamed for them.
func (g *grader) checkTarget(ctx context.Context) error {
	if g.Target == "" {
		return nil
	}
	r := targetRunner{target.Named(g.Target)}
	err := r.check(ctx, g)
	switch {
	case err == nil || ctx.Err() != nil:
		return nil
	case r.Package == "":
		return fmt.Errorf("--target is c, mips or a command that runs a file of code: %w", err)
	}
	return fmt.Errorf("--target %s: %w; it needs the package %s", g.Target, err, r.Package)
}

func (r targetRunner) check(ctx context.Context, g *grader) error {
	for _, text := range r.Commands() {
		if _, err := g.host.parse(text); err != nil {
			return err
		}
	}
	const patience = 20 * time.Second // a busy machine is not a broken one
	e, err := r.execute(ctx, g.host, []byte(r.Trial), nil, process.Limits{Time: max(g.Timeout, patience), Memory: g.MaxMemory, Output: defaultOutput}, 0)
	if err = errors.Join(err, e.unstarted); err != nil {
		return err
	}
	said, more, _ := strings.Cut(strings.TrimSpace(string(e.Stderr)), "\n")
	said = printable.Line(fmt.Sprintf("%.200s", said))
	if r.Trial == "" { // an empty file may well be refused, and then what it should have made is missing too
		if lacksProgram(e.Result) && more == "" {
			return fmt.Errorf("it cannot start a program: %s", said)
		}
		return nil
	}
	fault := r.Read([]byte(r.Trial), &e.Result)
	_, reason := breakdown(e.Result, e.limits)
	switch {
	case reason != "":
	case !e.Succeeded():
		reason = fmt.Sprintf("ended with exit status %d", e.Status)
	case fault != nil || string(e.Stdout) != target.TrialOutput:
		reason = fmt.Sprintf("wrote %.60q, and not %s", e.Stdout, target.TrialOutput)
	default:
		return nil
	}
	if said != "" {
		reason += " (" + said + ")"
	}
	return fmt.Errorf("%s does not work: given a correct program, it %s", strings.Fields(r.Commands()[0])[0], reason)
}

// littleOutput is how much a run may print at its first try, beyond what is expected.
const littleOutput = 16 << 10

func (r targetRunner) run(ctx context.Context, t *tool, a *attempt) error {
	operations := int64(len(a.input) + len(a.want)) // code reads and writes a byte at a time
	if ours := a.ourIR(); ours != nil {
		counted, err := irrun.Operations(ctx, ours, a.input)
		if operations += counted; err != nil {
			return err
		}
	}
	var e execution
	try := func(spareOutput int64) error {
		limits := process.Limits{Time: t.Timeout, Memory: t.MaxMemory, Output: spareOutput + 4*int64(len(a.want)) + target.BannerBytes}
		return t.inTurn(ctx, func() (timedOut bool, err error) {
			started := time.Now()
			e, err = r.execute(ctx, t.host, a.code.text, t.laidOut(a.program), limits, operations)
			a.elapsed += time.Since(started)
			a.code.hung, a.code.flaw = e.Ending == process.OutOfTime, r.flawIn(a.code.text, &e)
			return a.code.hung, err
		})
	}
	// SPIM may report one exception for ever, and is slow to fill the whole limit with that.
	err := try(min(t.MaxOutput, littleOutput))
	if err == nil && e.Ending == process.OutOfOutput && (e.unbuilt || a.code.flaw.mistake == cause.Endless) {
		err = try(t.MaxOutput)
	}
	if err != nil {
		return err
	}
	if e.unstarted != nil {
		return fmt.Errorf("--target: %w", e.unstarted)
	}
	switch {
	case a.code.flaw == nil:
		a.code.ran, a.result = true, e.Result
	case !e.unbuilt && a.code.flaw.mistake != cause.MalformedCode:
		a.code.ran, a.code.ending, a.result = true, &ending{}, process.Result{Stdout: e.Stdout, Stderr: e.Stderr}
	}
	return nil
}

// flawIn says why an execution has no result to judge, or returns nil. It leaves only the program's own output there.
func (r targetRunner) flawIn(code []byte, e *execution) *flaw {
	printed := "printed " + r.Language + " that "
	status, reason := breakdown(e.Result, e.limits)
	fault := r.Read(code, &e.Result)
	if e.unbuilt && reason != "" {
		return &flaw{status: status, mistake: cause.RanAway, reason: printed + "could not be compiled, as the compiler " + reason}
	} else if e.unbuilt {
		fault = r.Refusal(code, string(e.Stderr))
	}
	switch {
	case fault != nil && fault.Malformed:
		return &flaw{status: Fail, mistake: cause.MalformedCode, reason: "printed malformed " + r.Language, gist: fault.Gist, detail: fault.Detail}
	case fault != nil:
		return &flaw{status: Crash, mistake: cause.CodeCrashed, reason: printed + "crashed: " + fault.Gist, gist: fault.Gist, detail: fault.Detail}
	case reason == "":
		return nil
	case e.Ending == process.OutOfTime, e.Ending == process.OutOfOutput:
		return &flaw{status: status, mistake: cause.Endless, reason: printed + reason}
	case e.Ending == process.OutOfMemory, e.Ending == process.OverQuota:
		return &flaw{status: status, mistake: cause.RanAway, reason: printed + reason}
	}
	return &flaw{status: status, mistake: cause.CodeCrashed, reason: printed + reason, gist: strings.TrimPrefix(reason, "crashed: ")}
}

func (r targetRunner) repeat(t *tool, file string, v verdict) string {
	line := t.commandOn("") + " < " + process.Quote(file)
	if t.needsFile() {
		line = t.commandOn(file) + " < " + os.DevNull
	}
	if flaw := v.code.flaw; !v.code.ran && (flaw == nil || flaw.mistake == cause.RejectedValid || flaw.mistake == cause.NoResult) {
		return asUnit(line) // it made no code
	}
	code := strings.TrimSuffix(file, filepath.Ext(file)) + filepath.Ext(r.File)
	if t.hasProduct(t.phase) {
		code = t.productPath(file)
	} else {
		line += t.filtersFor(v.code) + " > " + process.Quote(code)
	}
	for _, text := range r.Commands() {
		step, _ := process.Parse(text, t.Dir) // it is only to be spelled
		line += " && " + step.Text(code)
	}
	return asUnit(line)
}

// asUnit has blanks inside its parentheses, as a shell may take (( for arithmetic.
func asUnit(line string) string { return "( " + line + " )" }

// compileForTarget is runCode for a whole compiler. If that has rejected the program, its own result stays in the attempt.
func (t *tool) compileForTarget(ctx context.Context, r targetRunner, a *attempt) error {
	compiled, text := a.result, a.code.text
	compiled.Stdout = joinLines(r.Remarks(text))
	said := message.Read(string(compiled.Stderr), string(compiled.Stdout))
	if t.compiler == nil {
		a.compilerSaid = said
	}
	said = said.Beyond(t.habits.compilerSays)
	rejected := a.unstarted != nil || !compiled.Succeeded() || message.CrashIn(string(compiled.Stderr)).Sign != "" ||
		!a.greeting && t.objection(compiled, t.saidOfCode(a)) >= message.Error
	switch {
	case rejected:
	case isBlank(string(text)) || r.LacksEntry(text) && said.Tone() >= message.Complaint:
		onlyChatters := a.lacksFile && a.fault == 0 && said.Tone() == message.Chatter
		if rejected = said.Tone() > message.Silent && !onlyChatters; !rejected {
			a.code.flaw = t.lackOfCode(a)
		}
	default:
		if err := r.run(ctx, t, a); err != nil {
			return err
		}
		// A message among the code shows itself only when the machine will not take it.
		refused := !a.code.ran || r.Trial == "" && (a.code.flaw != nil || !a.result.Succeeded())
		rejected = refused && !a.greeting && t.objection(compiled, said) >= message.Error
	}
	if rejected {
		a.result, a.code, a.uncompiled = compiled, code{}, true
	}
	return nil
}

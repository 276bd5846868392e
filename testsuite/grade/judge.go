package grade

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"

	"pcat/internal/process"
	"pcat/internal/size"
	"pcat/internal/text"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/message"
)

// A verdict is the judgement of one case.
type verdict struct {
	status   Status
	proven   bool         // it passed by printing something that takes work
	lineless bool         // it passed with a rejection that named no line
	signal   message.Tone // how surely it rejected a faulty program

	failure *Failure // without its Repeat command
	mistake mistake
	onTwin  bool              // the failure is that of the twin
	bluffed bool              // the failure is that of a control
	program testsuite.Program // the one that the failure is about
	given   []byte            // in the form that the tool got it
}

// A mistake is a kind of failure. Shrinking a faulty program must not trade one for another.
type mistake uint8

const (
	brokeDown mistake = iota
	rejectedValid
	acceptedFaulty
	wrongProduct
	wrongStatus
	wrongLine
	noLine
)

// maxShown is how many bytes of any text a Failure keeps.
const maxShown = 16 << 10

func clip(data []byte, limit int) string {
	if len(data) <= limit {
		return string(data)
	}
	return fmt.Sprintf("%s\n... and %d more bytes\n", data[:limit], len(data)-limit)
}

// failed makes the verdict that the tool did as reason says.
func (a *attempt) failed(status Status, mistake mistake, reason string) verdict {
	if a.uncompiled {
		reason += " (while compiling)"
	}
	return verdict{status: status, mistake: mistake, program: a.program, given: a.given, failure: &Failure{
		Reason:   reason,
		Program:  clip(text.Decode(a.program.Source), 4*maxShown),
		Input:    clip(text.Decode(a.input), maxShown),
		Expected: clip(a.want, maxShown),
		Got:      clip(a.result.Stdout, maxShown),
		Stderr:   clip(a.result.Stderr, maxShown),
	}}
}

func (a *attempt) differed(r reading) verdict {
	v := a.failed(Fail, wrongProduct, r.mismatch)
	v.failure.Difference = clip([]byte(r.difference), maxShown)
	return v
}

// judgeValid judges an attempt on a program in which the phase should find no fault.
func (t *tool) judgeValid(ctx context.Context, a *attempt) verdict {
	v, _ := t.accepts(ctx, a)
	return v
}

// accepts is judgeValid, but gives what the tool said as well.
func (t *tool) accepts(ctx context.Context, a *attempt) (verdict, message.Message) {
	r := t.read(ctx, a, false)
	if v, broken := a.broken(r); broken {
		return v, r.said
	}
	switch {
	case a.result.Status != 0:
		return a.failed(Fail, rejectedValid, fmt.Sprintf("rejected a valid program, with exit status %d", a.result.Status)), r.said
	case t.objects(ctx, a, r):
		return a.failed(Fail, rejectedValid, "rejected a valid program, with an error message (under --rejection status, only the exit status counts)"), r.said
	case a.demands && r.mismatch != "":
		return a.differed(r), r.said
	}
	return verdict{status: Pass, proven: t.proves(a)}, r.said
}

// objects reports whether a run that exited with status 0 has rejected its program all the same.
func (t *tool) objects(ctx context.Context, a *attempt, r reading) bool {
	switch objection := t.objection(a.result, r.said); {
	case a.demands && r.mismatch == "":
		return objection == message.Diagnosis // with the right result, give it the benefit of any doubt
	case objection == message.Silent || objection >= message.Error:
		return objection != message.Silent
	default:
		// A checker's words are all there is to go by, so see how it words a true rejection.
		return t.phase == Check && !t.onTrial && t.passControls(ctx) == nil && objection >= t.signal
	}
}

// judgeFaulty judges the attempts on a faulty program and on its twin.
func (t *tool) judgeFaulty(ctx context.Context, fault *testsuite.Fault, a, twin *attempt) verdict {
	r := t.read(ctx, a, true)
	if v, broken := a.broken(r); broken {
		return v
	}
	repaired, usual := t.accepts(ctx, twin)
	objection := t.objection(a.result, r.said)
	switch {
	case objection == message.Silent, repaired.status == Pass && objection <= t.objection(twin.result, usual):
		return a.failed(Fail, acceptedFaulty, t.missed(fault, r.said))
	case r.mismatch != "":
		return a.differed(r)
	case repaired.status != Pass:
		if repaired.failure != nil {
			repaired.failure.Reason += "; this is the case with its fault repaired"
			repaired.onTwin = true
		}
		return repaired
	}
	if reason := t.wrongStatus(fault, a.result); reason != "" {
		return a.failed(Fail, wrongStatus, reason)
	}
	v := t.judgeLine(fault, a, r.said, usual)
	v.signal = objection
	return v
}

// objection is how surely a run signals a fault, in a way that the rules allow.
func (t *tool) objection(result process.Result, said message.Message) message.Tone {
	switch pattern := t.Rules.RejectPattern; {
	case result.Status != 0:
		return message.Diagnosis
	case t.Rules.Rejection != AnySign:
		return message.Silent
	case pattern == nil:
		return said.Tone()
	case said.Matches(pattern):
		return message.Diagnosis
	}
	return message.Silent
}

func (t *tool) missed(fault *testsuite.Fault, said message.Message) string {
	reason := fmt.Sprintf("accepted a program with a %s error on %s", fault.Kind, linesOf(fault))
	if fault.Kind == testsuite.Runtime {
		reason = "did not report the run-time error on " + linesOf(fault)
	}
	if t.Rules.Rejection != AnySign && said.Tone() >= message.Error {
		reason += ": its exit status was 0"
	}
	return reason
}

func (t *tool) wrongStatus(fault *testsuite.Fault, result process.Result) (reason string) {
	want := 1
	if fault.Kind == testsuite.Runtime {
		want = 3
	}
	switch {
	case t.Rules.Rejection != ExactStatus:
	case result.Status != want:
		return fmt.Sprintf("exited with status %d, where %d is expected", result.Status, want)
	case len(result.Stderr) == 0:
		return "gave no message on standard error"
	}
	return ""
}

func (t *tool) judgeLine(fault *testsuite.Fault, a *attempt, said, usual message.Message) verdict {
	if t.Rules.FaultLines == LineIgnored {
		return verdict{status: Pass}
	}
	said = said.Except(usual)
	blamed := said.Blamed()
	switch {
	case slices.ContainsFunc(blamed, fault.AllowsLine):
	case len(blamed) > 0:
		return a.failed(Fail, wrongLine, fmt.Sprintf("reported an error on line %d, but the fault is on %s", blamed[0], linesOf(fault)))
	case slices.ContainsFunc(said.Numbers(), fault.AllowsLine):
	case t.Rules.FaultLines == LineRequired:
		return a.failed(Fail, noLine, "did not say that the fault is on "+linesOf(fault))
	default:
		return verdict{status: Pass, lineless: true}
	}
	return verdict{status: Pass}
}

func linesOf(fault *testsuite.Fault) string {
	if fault.FirstLine == fault.LastLine {
		return fmt.Sprintf("line %d", fault.FirstLine)
	}
	return fmt.Sprintf("lines %d to %d", fault.FirstLine, fault.LastLine)
}

// broken gives the verdict on a run that neither accepted nor rejected its program.
func (a *attempt) broken(r reading) (v verdict, isBroken bool) {
	status, reason := breakdown(a.result, a.limits)
	switch {
	case a.abandoned:
		status, reason = Timeout, fmt.Sprintf("was not run, having run out of time %d times without ever ending", maxTimeouts)
	case a.unstarted != nil:
		status, reason = Crash, fmt.Sprintf("could not be started: %v", a.unstarted)
	case reason == "":
		sign := cmp.Or(message.CrashSign(string(a.result.Stderr)), message.CrashSign(r.aside))
		if sign == "" {
			return verdict{}, false
		}
		status, reason = Crash, "crashed with "+sign
	}
	return a.failed(status, brokeDown, reason), true
}

// shellSignals are the statuses that a shell gives for a command that a signal has ended.
var shellSignals = map[int]string{
	132: "illegal instruction", 133: "trace/breakpoint trap", 134: "aborted", 135: "bus error", 136: "floating point exception",
	137: "killed", 138: "bus error", 139: "segmentation fault", 143: "terminated",
}

var notStarted = regexp.MustCompile(`not found|No such file|Permission denied|cannot execute|error while loading`)

// lacksProgram reports whether a shell or a script could not start what it names.
func lacksProgram(result process.Result) bool {
	return (result.Status == 126 || result.Status == 127) && notStarted.Match(result.Stderr)
}

// breakdown says how a run ended, if that alone fails it.
func breakdown(result process.Result, limits process.Limits) (Status, string) {
	switch {
	case result.Ending == process.OutOfTime:
		return Timeout, fmt.Sprintf("did not end within %v", limits.Time)
	case result.Ending == process.OutOfMemory:
		return Crash, fmt.Sprintf("used more than %v of memory", size.Bytes(limits.Memory))
	case result.Ending == process.OverQuota:
		return Crash, result.Excess
	case result.Ending == process.OutOfOutput:
		return Fail, fmt.Sprintf("printed too much output: more than %d bytes", limits.Output)
	case result.Ending == process.Signaled:
		return Crash, "crashed: " + result.Signal
	case shellSignals[result.Status] != "":
		return Crash, fmt.Sprintf("crashed: %s (exit status %d)", shellSignals[result.Status], result.Status)
	case lacksProgram(result):
		return Crash, "could not start a program"
	}
	return Pass, ""
}

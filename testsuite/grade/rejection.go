package grade

import (
	"context"
	"fmt"
	"slices"

	"pcat/internal/process"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/cause"
	"pcat/testsuite/grade/internal/message"
)

// judgeFaulty judges the attempts on a faulty program and on its twin.
func (t *tool) judgeFaulty(ctx context.Context, fault *testsuite.Fault, a, twin *attempt) verdict {
	repaired, saidOfTwin := t.judgeValid(ctx, twin)
	if repaired.status != Pass {
		repaired.failure.Reason += "; this is the case with its fault repaired"
		repaired.OnTwin = true
	}
	// A tool that cannot take even the twin has a bug that has nothing to do with the fault.
	if repaired.status != Pass && repaired.Mistake != cause.WrongResult && repaired.Mistake != cause.NoResult {
		return repaired
	}
	r := t.read(ctx, a)
	if a.code.flaw != nil && fault.Kind != testsuite.Runtime { // what became of the code is beside the point
		return a.failed(Fail, cause.MissedFault, t.missed(fault, message.Message{}))
	}
	if v, isBroken := t.broken(a, r); isBroken {
		return v
	}
	objection := t.objection(a.result, t.aboutFault(fault.Kind, r.said))
	alsoSaidOfTwin := repaired.status == Pass && objection <= t.objection(twin.result, t.aboutFault(fault.Kind, saidOfTwin))
	switch {
	case objection == message.Silent || alsoSaidOfTwin:
		return a.failed(Fail, cause.MissedFault, t.missed(fault, r.said))
	case a.uncompiled && fault.Kind == testsuite.Runtime && r.mismatch != "":
		v := a.failed(Fail, cause.RejectedValid, "rejected a program that is valid until it runs")
		t.quote(&v, r.said)
		return v
	case r.mismatch != "":
		return a.differed(r)
	case repaired.status != Pass:
		return repaired
	}
	if reason := t.wrongStatus(fault, a.result); reason != "" {
		return a.failed(Fail, cause.WrongStatus, reason)
	}
	said := r.said.Except(saidOfTwin)
	v := t.judgeLine(fault, a, said)
	if v.signal = objection; v.status != Pass {
		v.Message = said.Gist()
	}
	return v
}

// aboutFault drops what only sounds like a report of a fault. A word such as "not" on standard
// output is none if the tool is known to report faults elsewhere, or if it stands for a value.
func (t *tool) aboutFault(fault testsuite.FaultKind, said message.Message) message.Message {
	switch {
	case t.habits.keepsStdoutClean[fault]:
		return said.WithoutGrumbles()
	case t.phase.JudgedByOutput():
		return said.WithoutStandIns()
	}
	return said
}

// rejectsByThrowing reports whether an uncaught exception is the tool's way to report a fault.
func (t *tool) rejectsByThrowing(fault testsuite.FaultKind, crash message.Crash) bool {
	if fault == 0 || !crash.Deliberate {
		return false
	}
	pattern := t.Rules.RejectPattern
	return pattern != nil && pattern.MatchString(crash.Headline) || t.habits.throws && isGeneratorsWay(fault, crash)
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

// runtimeStatus is the exit status of our own tools after a run-time error.
const runtimeStatus = 3

func (t *tool) wrongStatus(fault *testsuite.Fault, result process.Result) (reason string) {
	want := 1
	if fault.Kind == testsuite.Runtime {
		want = runtimeStatus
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

func (t *tool) judgeLine(fault *testsuite.Fault, a *attempt, said message.Message) verdict {
	blamed := t.habits.linesMeant(fault.Kind, a.blamed(said))
	switch {
	case t.Rules.FaultLines == LineIgnored, slices.ContainsFunc(blamed, fault.AllowsLine):
	case len(blamed) > 0:
		v := a.failed(Fail, cause.WrongLine, fmt.Sprintf("reported an error on line %d, but the fault is on %s", blamed[0], linesOf(fault)))
		v.Line = blamed[0]
		return v
	case slices.ContainsFunc(t.habits.linesMeant(fault.Kind, said.Numbers()), fault.AllowsLine):
	case t.Rules.FaultLines == LineRequired:
		return a.failed(Fail, cause.NoLine, "did not say that the fault is on "+linesOf(fault))
	default:
		return verdict{status: Pass, lineless: true}
	}
	return verdict{status: Pass}
}

// blamed gives the lines that a run's message blames.
func (a *attempt) blamed(said message.Message) []int {
	if a.code.ending != nil {
		return slices.Clone(a.code.ending.lines)
	}
	return said.Blamed()
}

func linesOf(fault *testsuite.Fault) string {
	if fault.FirstLine == fault.LastLine {
		return fmt.Sprintf("line %d", fault.FirstLine)
	}
	return fmt.Sprintf("lines %d to %d", fault.FirstLine, fault.LastLine)
}

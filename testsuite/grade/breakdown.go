package grade

import (
	"cmp"
	"fmt"
	"regexp"

	"pcat/internal/process"
	"pcat/internal/size"
	"pcat/testsuite/grade/internal/cause"
	"pcat/testsuite/grade/internal/message"
)

// broken gives the verdict on a run that neither accepted nor rejected its program.
func (t *tool) broken(a *attempt, r reading) (v verdict, isBroken bool) {
	status, reason := breakdown(a.result, a.limits)
	crash := a.crash(r)
	switch {
	case a.abandoned:
		status, reason = Timeout, fmt.Sprintf("was not run, having run out of time %d times without ever ending", maxTimeouts)
	case a.unstarted != nil:
		status, reason = Crash, fmt.Sprintf("could not be started: %v", a.unstarted)
	case reason != "":
	case crash.Sign == "" && a.code.flaw != nil:
		return a.flawed(), true
	case crash.Sign == "" || a.code.flaw == nil && t.rejectsByThrowing(a.fault, crash):
		return verdict{}, false
	default:
		status, reason = Crash, "crashed with "+crash.Sign
	}
	if status == Timeout {
		return a.failed(status, cause.TimedOut, reason), true
	}
	if status != Crash || a.result.Ending == process.OutOfMemory || a.result.Ending == process.OverQuota {
		return a.failed(status, cause.RanAway, reason), true
	}
	v = a.failed(Crash, cause.Crashed, reason)
	v.Message = cmp.Or(crash.Headline, r.said.Gist())
	v.Site = cmp.Or(crash.Site, message.SiteIn(v.Message))
	v.threw = crash.Deliberate
	return v, true
}

func (a *attempt) crash(r reading) message.Crash {
	if a.code.ending != nil {
		return message.Crash{}
	}
	return cmp.Or(message.CrashIn(string(a.result.Stderr)), message.CrashIn(r.aside))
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

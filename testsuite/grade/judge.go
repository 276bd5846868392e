package grade

import (
	"cmp"
	"context"
	"fmt"

	"pcat/internal/process"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/cause"
	"pcat/testsuite/grade/internal/message"
)

// judgeValid judges an attempt on a program in which the phase should find no fault. It gives what the tool said as well.
func (t *tool) judgeValid(ctx context.Context, a *attempt) (verdict, message.Message) {
	r := t.read(ctx, a)
	if v, isBroken := t.broken(a, r); isBroken {
		return v, r.said
	}
	if end := a.code.ending; end != nil && a.result.Status != 0 {
		v := a.failed(Fail, cause.StoppedValid, "printed "+t.runner().language()+" that stops a valid program with a run-time error")
		v.Message, v.Line = end.error, cmp.Or(end.lines...)
		return v, r.said
	}
	if how := t.howRejected(ctx, a, r); how != "" {
		v := a.failed(Fail, cause.RejectedValid, "rejected a valid program, "+how)
		if a.code.ran {
			v = a.failed(Fail, cause.StoppedValid, "printed "+t.runner().language()+" that stops a valid program, "+how)
		}
		t.quote(&v, r.said)
		return v, r.said
	}
	if a.compared && r.mismatch != "" {
		return a.differed(r), r.said
	}
	// Some programs write the same, so fixed code would pass them all.
	return verdict{status: Pass, proven: t.proves(a) && !t.printsCode()}, r.said
}

// howRejected says how the tool has rejected a valid program, if it has.
func (t *tool) howRejected(ctx context.Context, a *attempt, r reading) string {
	isRight, isWrong := a.compared && r.mismatch == "", a.compared && r.mismatch != ""
	switch {
	case a.result.Status != 0 && isRight && t.proves(a):
		return fmt.Sprintf("with exit status %d, though its result was right", a.result.Status)
	case a.result.Status != 0:
		return fmt.Sprintf("with exit status %d", a.result.Status)
	case isWrong && r.noProduct && r.said.WithoutStandIns().Tone() >= message.Complaint:
		return "with a message in place of its result"
	case t.objectsInWords(ctx, t.objection(a.result, r.said), isRight):
		return "with an error message (under --rejection status, only the exit status counts)"
	}
	return ""
}

// objectsInWords reports whether a run that exited with status 0 has rejected its program all the same.
func (t *tool) objectsInWords(ctx context.Context, objection message.Tone, resultIsRight bool) bool {
	switch {
	case resultIsRight: // so give it the benefit of any doubt
		return objection == message.Diagnosis
	case objection >= message.Error:
		return true
	case objection == message.Silent || !t.givesOnlyVerdicts() || t.inControls:
		return false
	}
	// Its words are all there is to go by, so see how it words a true rejection.
	control := t.controlled(ctx)
	return control.failure == nil && objection >= control.signal
}

// givesOnlyVerdicts reports whether the tool need print nothing about a valid program.
func (t *tool) givesOnlyVerdicts() bool {
	return t.phase == Check || t.Rules.VerdictOnly && t.phase.readsSourceOnly()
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

// quote keeps the gist of a message with a verdict, as evidence of its cause.
func (t *tool) quote(v *verdict, said message.Message) {
	v.Message = said.Gist()
	v.Site = message.SiteIn(v.Message)
	if blamed := t.habits.linesMeant(testsuite.Syntax, said.Blamed()); len(blamed) > 0 { // the likeliest kind to be imagined
		v.Line = blamed[0]
	}
}

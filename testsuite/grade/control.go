package grade

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"

	"pcat/testsuite"
)

// Some cases can be passed by doing nothing, or by luck: a checker's valid ones, a program
// that writes nothing, any rejection. They count only once the tool has shown, on the simplest
// of programs, that it does its job at all. There are several ways to show it, so that no one
// bug can cost all those cases.

// pairsInAControl is how many faulty programs a tool must tell from their twins.
// By guessing, it gets at most one such series in 256 right.
const pairsInAControl = 8

// A template is the inside of a program, in which # stands for a number.
type template struct {
	kind         testsuite.FaultKind
	faulty, text string
	output       string
}

var (
	plainPrograms = []template{
		{text: "BEGIN WRITE(#); END", output: "#\n"},
		{text: `BEGIN WRITE("n#"); END`, output: "n#\n"},
		{text: "VAR v := #; BEGIN END"},
	}
	plainFaults = []template{
		{kind: testsuite.Lexical, faulty: "BEGIN WRITE(# ?); END", text: "BEGIN WRITE(#); END"},
		{kind: testsuite.Syntax, faulty: "BEGIN WRITE(# +); END", text: "BEGIN WRITE(# + 1); END"},
		{kind: testsuite.Type, faulty: "VAR v# := 1; BEGIN WRITE(w#); END", text: "VAR v# := 1; BEGIN WRITE(v#); END"},
		{kind: testsuite.Type, faulty: "BEGIN WRITE(# + (1 < 2)); END", text: "BEGIN WRITE(# + (1 - 2)); END"},
		{kind: testsuite.Type, faulty: "BEGIN IF # + 1 THEN END; END", text: "BEGIN IF # > 1 THEN END; END"},
		{kind: testsuite.Type, faulty: "VAR v := #; BEGIN v := TRUE; END", text: "VAR v := #; BEGIN v := 1; END"},
		{kind: testsuite.Type, faulty: "VAR v := #; v := 1; BEGIN END", text: "VAR v := #; w := 1; BEGIN END"},
	}
)

func (t template) instance(random *rand.Rand) testsuite.Case {
	number := strings.NewReplacer("#", fmt.Sprint(100+random.IntN(900)))
	program := func(text, output string) testsuite.Program {
		return testsuite.Program{
			Source: []byte(number.Replace("PROGRAM IS " + text + ";\n")),
			Output: []byte(number.Replace(output)),
		}
	}
	valid := program(t.text, t.output)
	if t.kind == 0 {
		return testsuite.Case{Program: valid}
	}
	return testsuite.Case{
		Program: program(t.faulty, ""),
		Fault:   &testsuite.Fault{Kind: t.kind, FirstLine: 1, LastLine: 1, Twin: &valid},
	}
}

// controls lists series of cases. Passing all of any one series is enough.
func (t *tool) controls(random *rand.Rand) (series [][]testsuite.Case) {
	for _, plain := range plainPrograms {
		if t.phase != Check && (plain.output != "" || !t.phase.runs()) {
			series = append(series, []testsuite.Case{plain.instance(random)})
		}
	}
	for _, plain := range plainFaults {
		if c := plain.instance(random); t.phase.takes(c) && t.phase.finds(plain.kind) {
			pairs := []testsuite.Case{c}
			for len(pairs) < pairsInAControl {
				pairs = append(pairs, plain.instance(random))
			}
			series = append(series, pairs)
		}
	}
	return series
}

// passControls returns nil if the tool passes, and otherwise the verdict on every case that rests on that.
func (t *tool) passControls(ctx context.Context) *verdict {
	t.controlled.Do(func() {
		// Whatever is strict about the rules has cases of its own to fail.
		lenient := *t.grader
		lenient.Rules = Rules{
			Annotated: t.Rules.Annotated && t.phase == Interp, Tolerance: t.Rules.Tolerance,
			Rejection: AnySign, RejectPattern: t.Rules.RejectPattern, FaultLines: LineIgnored,
		}
		if t.Rules.Rejection != AnySign {
			lenient.Rules.Rejection = ByStatus
		}
		standIn := &tool{
			grader: &lenient, phase: t.phase, command: t.command, compiler: t.compiler, alone: t.alone,
			habit: t.habit, compilerHabit: t.compilerHabit, onTrial: true,
		}
		t.bluff = standIn.firstFailedControl(ctx)
		t.signal = standIn.signal
	})
	return t.bluff
}

func (t *tool) firstFailedControl(ctx context.Context) (first *verdict) {
	random := rand.New(rand.NewChaCha8(t.seed))
	for _, series := range t.controls(random) {
		failed := t.trySeries(ctx, series, random)
		if failed == nil {
			return nil
		}
		if first == nil {
			first = failed
		}
	}
	first.status, first.bluffed = Fail, true
	if first.failure != nil {
		first.failure.Reason = "failed a control, without which this case proves nothing: " + first.failure.Reason
	}
	return first
}

func (t *tool) trySeries(ctx context.Context, series []testsuite.Case, random *rand.Rand) (failed *verdict) {
	for _, c := range series {
		verdict, err := t.newTask(c).try(ctx, random.IntN(2))
		if err != nil {
			verdict.failure = &Failure{Reason: fmt.Sprintf("could not be tried: %v", err)}
		}
		if verdict.status != Pass {
			return &verdict
		}
		t.signal = verdict.signal
	}
	return nil
}

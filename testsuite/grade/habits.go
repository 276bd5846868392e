package grade

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"pcat/sexpr/ir"
	"pcat/testsuite"
	"pcat/testsuite/grade/internal/match"
	"pcat/testsuite/grade/internal/message"
)

// habits are what a tool does whatever the program. None of them is a bug. The probes find them.
type habits struct {
	says, compilerSays message.Usual
	keepsStdoutClean   map[testsuite.FaultKind]bool // it reports such faults, but not on standard output

	// These stay zero under Rules.NoHabits.
	banner        match.Banner
	codeBanner    match.Banner                 // around the code that it prints
	takesFile     bool                         // it needs its input's path as a last argument, which its phase does not usually get
	style         match.Style                  // of booleans
	numbering     match.Numbering              // of tokens
	linesFromZero map[testsuite.FaultKind]bool // in its messages about such faults
	prompts       []string                     // texts that it puts among a program's output, as for READ
	readsLines    bool                         // its code takes a whole line for each number, as SPIM's system calls do
	throws        bool                         // see isGeneratorsWay
}

// linesMeant turns the numbers in a message about a fault into lines that count from 1.
func (h habits) linesMeant(fault testsuite.FaultKind, numbers []int) []int {
	if h.linesFromZero[fault] {
		for i := range numbers {
			numbers[i]++
		}
	}
	return numbers
}

// laidOut gives a program's input in the form that the tool's code can read, unless the program can tell the difference.
func (t *tool) laidOut(p testsuite.Program) []byte {
	if !t.habits.readsLines || hasOperation(t.subject().IR(p.Source), seesLayout) {
		return p.Input
	}
	return joinLines(strings.Fields(string(p.Input)))
}

// seesLayout reports whether an operation depends on the blanks and line ends of the input.
func seesLayout(in *ir.Instr) bool {
	return in.Op == ir.OpSkipLine || in.Op == ir.OpEoln || in.Op == ir.OpEOF || in.Op == ir.OpScan && in.Result().Type == ir.Char
}

// hasOperation reports whether a program, which may be nil, has an operation that matches.
func hasOperation(program *ir.Program, matches func(*ir.Instr) bool) bool {
	if program == nil {
		return false
	}
	for _, proc := range program.Procs {
		for _, block := range proc.Blocks {
			for i := range block.Instrs {
				if matches(&block.Instrs[i]) {
					return true
				}
			}
		}
	}
	return false
}

// These exceptions are how the lexers and parsers from JLex, JFlex, JavaCC and CUP report a fault.
var (
	lexersException  = regexp.MustCompile(`^(java\.lang\.Error|[\w.]*TokenMgr(Error|Exception))(:|$)`)
	parsersException = regexp.MustCompile(`^([\w.]*ParseException: Encountered|java\.lang\.Exception: Can't recover from previous error)`)
)

func isGeneratorsWay(fault testsuite.FaultKind, crash message.Crash) bool {
	return fault == testsuite.Lexical && lexersException.MatchString(crash.Headline) ||
		fault <= testsuite.Syntax && parsersException.MatchString(crash.Headline)
}

// dropExtras takes the prompts, the ignored lines and the banner out of what the tool printed.
func (t *tool) dropExtras(a *attempt) {
	if t.printsCode() && !a.code.ran {
		return
	}
	t.dropPrompts(a)
	a.result.Stdout = t.withoutIgnored(a.result.Stdout, a.want)
	if t.habits.banner.Sides() == "" || a.uncompiled {
		return
	}
	keep := 0
	if t.phase.JudgedByOutput() {
		keep = len(match.Lines(a.want))
	}
	result, stripped := t.habits.banner.Strip(match.Lines(a.result.Stdout), keep)
	for _, line := range stripped { // an error may have been reported on the far side of a divider
		if a.fault != 0 && message.Read("", line).Beyond(t.habits.says).Tone() >= message.Error {
			result = append(slices.Clip(result), line)
		}
	}
	a.result.Stdout = joinLines(result)
}

func (t *tool) dropPrompts(a *attempt) {
	for _, prompt := range t.habits.prompts {
		if !bytes.Contains(a.want, []byte(prompt)) {
			a.result.Stdout = bytes.ReplaceAll(a.result.Stdout, []byte(prompt), nil)
		}
	}
}

// withoutIgnored drops the lines that --ignore-lines matches. It keeps those that are wanted, so a wide pattern excuses no bug.
func (t *tool) withoutIgnored(got, want []byte) []byte {
	if t.Rules.IgnoreLines == nil {
		return got
	}
	wanted := map[string]bool{}
	for _, line := range match.Lines(want) {
		wanted[line] = true
	}
	return joinLines(slices.DeleteFunc(match.Lines(got), func(line string) bool { return !wanted[line] && t.Rules.IgnoreLines.MatchString(line) }))
}

func joinLines(lines []string) []byte {
	if len(lines) == 0 {
		return nil
	}
	return []byte(strings.Join(lines, "\n") + "\n")
}

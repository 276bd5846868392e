// Package target knows the machines that a code generator may write for: how to run
// their code, and how to make sense of what their compilers and simulators say.
package target

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"pcat/internal/process"
	"pcat/sexpr/ir"
	"pcat/testsuite/grade/internal/match"
)

// A Machine runs one kind of code.
type Machine struct {
	Language   string  // what messages call the code
	File       string  // the name that the code is saved under
	Build, Run string  // command lines for that file; Build may be empty
	Package    string  // Debian's package for their programs, if that is known
	Trial      string  // a program that writes TrialOutput, if the language is known
	ReadsLines bool    // its usual way to read a number takes a whole line
	Lacks      []ir.Op // what code for it cannot be asked to do

	perOperation time.Duration  // many times what plain code takes for an operation of the IR
	entry        *regexp.Regexp // finds where a program starts
	first, last  *regexp.Regexp // match the lines that a program can start and end with
	read         func(code []string, run *process.Result) *Fault
}

// TrialOutput is what a machine's Trial writes.
const TrialOutput = "42"

// Named returns the machine c or mips. Any other name is a command line that runs a file of code.
func Named(name string) Machine {
	switch name {
	case "c":
		return cMachine
	case "mips":
		return spim
	}
	return Machine{Language: "code", File: "program.s", Run: name, perOperation: spim.perOperation} // it may be a simulator too
}

// A Fault is what a machine has found wrong with some code.
type Fault struct {
	Malformed bool   // the machine would not take the code; or else it broke down as it ran
	Gist      string // in one line, which many programs may share
	Detail    string // with the line of the code, if that is known
}

// BuildTime is how long Build may take for so many bytes of code, beyond the user's limit.
func BuildTime(bytes int) time.Duration { return time.Duration(10+bytes/10_000) * time.Second }

// RunTime is how long Run may take, beyond the user's limit, for a program whose IR runs so many operations.
func (m Machine) RunTime(operations int64) time.Duration {
	const toStart = time.Second
	return toStart + (time.Duration(operations) * m.perOperation).Truncate(time.Second)
}

// Read takes the machine's own words out of a run's standard output, and returns the fault that it found, if any.
func (m Machine) Read(code []byte, run *process.Result) *Fault {
	if m.read == nil {
		return nil
	}
	return m.read(match.Lines(code), run)
}

// LacksEntry reports whether text is surely no program, as it has nowhere to start.
func (m Machine) LacksEntry(text []byte) bool { return m.entry != nil && !m.entry.Match(text) }

// LooksWhole reports whether text starts and ends as a program does, and so has no banner.
func (m Machine) LooksWhole(text []byte) bool {
	if m.entry == nil {
		return false
	}
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")
	return m.first.MatchString(lines[0]) && m.last.MatchString(lines[len(lines)-1]) && m.entry.Match(text)
}

// plainlyCode matches a comment, a directive, a label, a jump or a call, in most languages.
var plainlyCode = regexp.MustCompile(`^\s*(#|;|//|/\*|\.\w|[\w.$]+:\s*($|[.#])|[a-z.]+\s+(\$.*|[\w.$]*[_\d][\w.$]*)$)|\w\(.*\)\s*[;{]\s*}?$`)

// Remarks returns those lines of a compiler's standard output that may be messages, and not code.
func (m Machine) Remarks(text []byte) []string {
	if m.LacksEntry(text) {
		return match.Lines(text)
	}
	return slices.DeleteFunc(match.Lines(text), plainlyCode.MatchString)
}

// quoting puts a line of the code, counting from 1, below a complaint about it.
func quoting(complaint string, code []string, line int) string {
	if line < 1 || line > len(code) {
		return complaint + "\n"
	}
	return fmt.Sprintf("%s\n%5d | %.200s\n", complaint, line, code[line-1])
}

// Commands lists the command lines that are run on a file of code, in order.
func (m Machine) Commands() []string {
	if m.Build == "" {
		return []string{m.Run}
	}
	return []string{m.Build, m.Run}
}

// BannerBytes is room for what a machine prints before any program's output.
const BannerBytes = 1000

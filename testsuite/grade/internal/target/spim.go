package target

import (
	"bytes"
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"pcat/emit/mips"
	"pcat/internal/process"
)

var spim = Machine{
	Language: "MIPS", File: "program.s", Package: "spim", ReadsLines: true, Lacks: mips.Lacking(),
	Run:   "spim " + strings.Join(mips.SpimArgs("{}"), " "),
	Trial: ".text\nmain:\nli $a0, 42\nli $v0, 1\nsyscall\nli $v0, 10\nsyscall\n",

	perOperation: 100 * time.Microsecond, // a hundred instructions
	entry:        regexp.MustCompile(`(?m)^\s*(main\s*:|\.text\b)`),
	first:        assemblyLine,
	last:         assemblyLine,
	read:         readSpim,
}

var assemblyLine = regexp.MustCompile(`^\s*([\w.$]+:\s*)?($|#|\.[a-z]|[a-z][\w.]*\s+\$|(j|jal|b)\s+\S+\s*($|#)|(syscall|nop)\b)`)

// SPIM exits with status 0 whatever goes wrong, so its words are all there is to go by.
var (
	spimBanner    = regexp.MustCompile(`\A(SPIM Version .*\n(.*\n){0,4}?)?Loaded: .*\n`)
	assemblyError = regexp.MustCompile(`(?m)^spim: \(parser\) (.*) on line (\d+) of file .*\n?(.*)`)
	undefinedUse  = regexp.MustCompile(`Instruction references undefined symbol at 0x`)
	undefinedName = regexp.MustCompile(`(?m)\[0x[0-9a-f]{8}\]\t.* \[([^\s\]+-]+)[^\]]*\] *(?:; (\d+):)?`)
	undefinedList = regexp.MustCompile(`\AThe following symbols are undefined:\n(.+\n)*\n`)
	exceptionAt   = regexp.MustCompile(`Exception occurred at PC=0x[0-9a-f]+\n(  .*\n)?`)
	exceptionName = regexp.MustCompile(`  Exception \d+ +\[(.*?)\] +occurred and ignored\n`)
	outOfRoom     = regexp.MustCompile(`Can't expand (stack|data) segment`)
	otherStop     = regexp.MustCompile(`(Attempt to execute non-instruction|Unknown system call|Memory address out of bounds|Invalid address \(.*\) for instruction).*`)
)

func readSpim(code []string, run *process.Result) *Fault {
	// An undefined label does no harm until the run comes to it.
	run.Stdout = undefinedList.ReplaceAll(spimBanner.ReplaceAll(run.Stdout, nil), nil)
	said := string(run.Stderr)
	isForeign := func(line string) bool {
		return strings.ContainsFunc(line, func(c rune) bool { return c > unicode.MaxASCII })
	}
	if line := slices.IndexFunc(code, isForeign); line >= 0 && run.Ending == process.OutOfTime && len(run.Stdout) == 0 {
		const gist = "SPIM hangs on a character that is not ASCII, even in a comment"
		return &Fault{Malformed: true, Gist: gist, Detail: quoting(gist, code, line+1)}
	}
	if found := assemblyError.FindStringSubmatch(said); found != nil {
		line, _ := strconv.Atoi(found[2]) // 0 quotes nothing
		// If the error is at the end of a line, SPIM quotes that line, but gives the number of the next.
		isQuoted := func(n int) bool {
			return n >= 1 && n <= len(code) && strings.TrimSpace(code[n-1]) == strings.TrimSpace(found[3])
		}
		if !isQuoted(line) && isQuoted(line-1) {
			line--
		}
		return &Fault{Malformed: true, Gist: found[1], Detail: quoting("spim: "+found[1], code, line)}
	}
	if undefinedUse.MatchString(said) {
		return undefinedLabel(code, run.Stdout)
	}
	if at := exceptionAt.FindStringIndex(said); at != nil {
		return exception(run, at[0], at[1])
	}
	if found := outOfRoom.FindStringSubmatch(said); found != nil {
		return &Fault{Gist: "its " + found[1] + " segment is full"}
	}
	if found := otherStop.FindStringSubmatch(said); found != nil {
		return &Fault{Gist: found[1], Detail: found[0] + "\n"}
	}
	return nil
}

// undefinedLabel reads the instruction that SPIM has listed as it stopped.
func undefinedLabel(code []string, output []byte) *Fault {
	found := undefinedName.FindSubmatch(output)
	if found == nil {
		return &Fault{Malformed: true, Gist: "a label is not defined", Detail: "a label is not defined\n"}
	}
	label := string(found[1])
	line, _ := strconv.Atoi(string(found[2]))
	if line == 0 { // SPIM gives a line only with the first instruction that it makes of it
		line = 1 + slices.IndexFunc(code, func(text string) bool { return strings.Contains(text, label) })
	} else if label == "main" { // the line is one of SPIM's own
		line = 0
	}
	gist := fmt.Sprintf("the label %s is not defined", label)
	return &Fault{Malformed: true, Gist: gist, Detail: quoting(gist, code, line)}
}

// exception ends the run at its first exception, whose report lies between from and to. SPIM goes on, often for ever.
func exception(run *process.Result, from, to int) *Fault {
	name := ""
	if found := exceptionName.FindSubmatchIndex(run.Stdout); found != nil {
		name, run.Stdout = string(run.Stdout[found[2]:found[3]]), run.Stdout[:found[0]]
	}
	report := string(run.Stderr[from:to])
	run.Stderr = bytes.Clone(run.Stderr[:from])
	return &Fault{Gist: "exception: " + cmp.Or(name, "unknown"), Detail: report}
}

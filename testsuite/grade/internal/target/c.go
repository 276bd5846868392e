package target

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
	"time"

	"pcat/testsuite/grade/internal/match"
)

// cMachine does not optimise, which is quicker, and kinder to code that leans on undefined behaviour.
var cMachine = Machine{
	Language: "C", File: "program.c", Package: "gcc",
	Build: "cc -w -fwrapv -ffp-contract=off -pthread -o {dir}/{stem} {} -lm", Run: "{dir}/{stem}",
	Trial: "#include <stdio.h>\nint main(void) { printf(\"%d\", 6 * 7); return 0; }\n",

	perOperation: time.Microsecond,
	entry:        regexp.MustCompile(`\bmain\s*\(`),
	first:        regexp.MustCompile(`^(#|/[/*]|(typedef|static|extern|struct|const|int|void|double|char)\b)`),
	last:         regexp.MustCompile(`^\s*(#|//)|([;}]|\*/)$`),
}

var (
	compilerError = regexp.MustCompile(`(?m)^(.*?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)`)
	linkerError   = regexp.MustCompile(`(undefined reference to|multiple definition of|Undefined symbols) [^;\n]*`)
)

// Refusal makes sense of what Build said when it failed.
func (m Machine) Refusal(code []byte, said string) *Fault {
	if found := compilerError.FindStringSubmatch(said); found != nil {
		line, _ := strconv.Atoi(found[2]) // 0 quotes nothing
		if found[1] != m.File {           // after a #line, only the compiler knows which line it means
			return &Fault{Malformed: true, Gist: found[3], Detail: said}
		}
		return &Fault{Malformed: true, Gist: found[3], Detail: quoting(found[0], match.Lines(code), line)}
	}
	firstLine, _, _ := strings.Cut(said, "\n")
	gist := cmp.Or(linkerError.FindString(said), firstLine)
	return &Fault{Malformed: true, Gist: gist, Detail: gist + "\n"}
}

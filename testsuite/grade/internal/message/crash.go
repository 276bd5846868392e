package message

import (
	"regexp"
	"slices"
	"strings"
)

type sign struct {
	name, clue string
	pattern    *regexp.Regexp
}

// crashSigns are what language run-times and shells print when a program breaks down.
// Looking for the clue first saves running the pattern on nearly every message.
var crashSigns = []sign{
	{"a Python traceback", "Traceback", line(`Traceback \(most recent call last\):`)},
	{"a Java stack trace", "Exception in thread", line(`Exception in thread "`)},
	{"a Java stack trace", "\tat ", line(`\tat [\w$.<>/]+\(.*\)$`)},
	{"a Go panic", "goroutine ", line(`goroutine \d+ .*\[.*\]:$`)},
	{"a Rust panic", "panicked at", line(`thread '.*' (\(\d+\) )?panicked at`)},
	{"a Rust stack overflow", "has overflowed", line(`thread '.*' (\(\d+\) )?has overflowed its stack`)},
	{"a JavaScript stack trace", "    at ", line(`    at .*(\.[cm]?[jt]s|node:\S+|\[eval\]):\d+:\d+\)?$`)},
	{"an uncaught C++ exception", "terminat", line(`terminate called |libc\+\+abi.*terminating`)},
	{"an uncaught OCaml exception", "Fatal error", line(`Fatal error: exception `)},
	{"an uncaught .NET exception", "Unhandled ", line(`Unhandled [Ee]xception[.:] +System\.`)},
	{"a Haskell call stack", "CallStack", line(`CallStack \(from HasCallStack\)`)},
	{"a Lua traceback", "stack traceback", line(`stack traceback:$`)},
	{"a sanitizer's report", "Sanitizer", line(`==\d+==ERROR: (Address|Memory|UndefinedBehavior)Sanitizer`)},
	{"a segmentation fault", "Segmentation fault", line(`(.*: +\d+ )?Segmentation fault`)},
	{"an arithmetic trap", "Floating point exception", line(`(.*: +\d+ )?Floating point exception`)},
	{"a core dump", "(core dumped)", line(`.*\(core dumped\)`)},
	{"a failed assertion", "Assertion", line(".*: Assertion [`'].*' failed")},
	{"a hardware exception in SPIM", "occurred and ignored", line(`.*Exception \d+ +\[.*\] +occurred and ignored`)},
	{"a command that the sandbox could not start", "bwrap: ", line(`bwrap: `)},
}

// bareExceptions are the first lines of exceptions that a run-time raises by itself.
// Those that a tool raises on purpose, such as java.lang.Exception or SML's Fail, are not among them.
var bareExceptions = []sign{
	{"an uncaught Java exception", "java.", labelled(`java\.(lang|util)\.((NullPointer|\w*IndexOutOfBounds|ClassCast|Arithmetic|` +
		`NumberFormat|NegativeArraySize|ArrayStore|ClassNotFound|NoSuchElement|InputMismatch|EmptyStack|ConcurrentModification)Exception|` +
		`(StackOverflow|OutOfMemory|Assertion|NoClassDefFound)Error)\b`)},
	{"an uncaught .NET exception", "System.", labelled(`System\.(NullReference|(Index|Argument)OutOfRange|InvalidCast|DivideByZero)Exception\b`)},
	{"an uncaught SML exception", " exception", labelled(`un(caught|handled) exception:? (Match|Bind|Subscript|Size|Empty|Option|Div|Overflow|Chr|Domain)\b`)},
	{"an uncaught Haskell exception", ": ", labelled(`(Prelude\.\S+|Maybe\.fromJust|Map\.!): |Prelude\.undefined|(\S+ )?Non-exhaustive (patterns|guards) in `)},
	{"an uncaught Python exception", "Error: ", labelled(`(Key|Attribute|Recursion|UnboundLocal)Error: |IndexError: (list|string|tuple) index |TypeError: .*'NoneType'`)},
	{"an uncaught JavaScript exception", "Error: ", labelled(`TypeError: Cannot read propert|RangeError: Maximum call stack`)},
	{"a Go panic", "runtime error: ", labelled(`runtime error: (invalid memory address|(index|slice bounds) out of range \[)`)},
}

// labelled matches at the start of a line, or after one word such as "Error:" or the tool's name.
func labelled(start string) *regexp.Regexp { return line(`(\S+: )?(?:` + start + `)`) }

func line(start string) *regexp.Regexp { return regexp.MustCompile(`(?m)^(?:` + start + `)`) }

// A Crash is what a run-time system or a shell says of a tool that has broken down.
type Crash struct {
	Sign     string // such as "a Python traceback"; empty if there is no crash
	Headline string // the line that says what went wrong
	Site     string // where in the tool's source, such as "gen.c:941", if it says
	// Deliberate means an exception of a kind that tools throw on purpose, and that nothing caught.
	Deliberate bool
}

// CrashIn looks for a crash in what a tool printed.
func CrashIn(text string) Crash {
	text = strings.ReplaceAll(ends(text), "\r", "")
	found, at := firstSign(crashSigns, text)
	if at < 0 {
		// With a line of the program, a bare exception has been caught and made into a message.
		if found, at = firstSign(bareExceptions, text); at < 0 || len(Read(text, "").Blamed()) > 0 {
			return Crash{}
		}
		return Crash{Sign: found.name, Headline: lineAt(text, at), Site: siteIn(text[at:], false)}
	}
	isPython := found.clue == "Traceback"
	crash := Crash{Sign: found.name, Headline: headline(text, at, isPython), Site: siteIn(text[at:], isPython)}
	crash.Headline = threadName.ReplaceAllString(crash.Headline, "")
	_, own := firstSign(bareExceptions, crash.Headline)
	crash.Deliberate = own < 0 && hasExceptions.MatchString(found.name)
	return crash
}

var (
	threadName    = regexp.MustCompile(`^Exception in thread "[^"]*" |^thread '[^']*' (\(\d+\) )?`)
	hasExceptions = regexp.MustCompile(`Java|Python|OCaml|\.NET|Haskell|Lua`) // Go and Rust panic, and C++ aborts
	startsTrace   = regexp.MustCompile(`^(\s+at |goroutine |CallStack|stack traceback)`)
	inRuntime     = regexp.MustCompile(`java\.base/|\bat (java|jdk|sun)\.|/runtime/|node:|/lib/python|/rustc/`)
)

// headline finds the line that says what went wrong, given where the sign of a crash is.
func headline(text string, at int, isPython bool) string {
	isUnindented := func(line string) bool { return line != "" && line[0] > ' ' }
	before, after := strings.Split(text[:at], "\n"), strings.Split(text[at:], "\n")
	candidates := after
	switch {
	case isPython:
		candidates = after[1:]
	case startsTrace.MatchString(after[0]):
		slices.Reverse(before)
		candidates = slices.DeleteFunc(before, func(line string) bool { return strings.HasPrefix(line, "[signal ") })
	case strings.HasSuffix(after[0], ":") && len(after) > 1: // as Rust's does
		return after[0] + " " + after[1]
	}
	if i := slices.IndexFunc(candidates, isUnindented); i >= 0 {
		return candidates[i]
	}
	return after[0]
}

// siteIn finds the innermost place in a trace that is in the tool's own source.
func siteIn(trace string, innermostLast bool) string {
	if again := strings.LastIndex(trace, "/runtime/panic.go:"); again >= 0 { // Go puts a handler that has panicked again on top
		_, trace, _ = strings.Cut(trace[again:], "\n")
	}
	lines := strings.Split(trace, "\n")
	if innermostLast {
		slices.Reverse(lines)
	}
	for _, line := range lines {
		if parts := site.FindStringSubmatch(line); parts != nil && !inRuntime.MatchString(line) {
			return parts[1] + ":" + parts[2]
		}
	}
	return ""
}

var site = regexp.MustCompile(`([\w-]+\.(?:` + sourceExtensions + `|y|l|cup|flex))(?::|", line |, line |:line )(\d+)`)

// SiteIn returns the place in the tool's own source that a message names, such as "gen.c:941", or "".
func SiteIn(line string) string { return siteIn(line, false) }

func lineAt(text string, at int) string {
	line, _, _ := strings.Cut(text[at:], "\n")
	return line
}

// firstSign returns the first of the signs that text has, and where; or -1.
func firstSign(signs []sign, text string) (sign, int) {
	for _, sign := range signs {
		if !strings.Contains(text, sign.clue) {
			continue
		}
		if at := sign.pattern.FindStringIndex(text); at != nil {
			return sign, at[0]
		}
	}
	return sign{}, -1
}

package message

import (
	"cmp"
	"regexp"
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

// CrashSign names the sign of a crash in text, such as "a Python traceback", or returns "".
func CrashSign(text string) string {
	text = strings.ReplaceAll(ends(text), "\r", "")
	bare := firstSign(bareExceptions, text)
	if bare != "" && len(Read(text, "").Blamed()) > 0 {
		bare = "" // with a line of the program, it has been caught and made into a message
	}
	return cmp.Or(firstSign(crashSigns, text), bare)
}

func firstSign(signs []sign, text string) string {
	for _, sign := range signs {
		if strings.Contains(text, sign.clue) && sign.pattern.MatchString(text) {
			return sign.name
		}
	}
	return ""
}

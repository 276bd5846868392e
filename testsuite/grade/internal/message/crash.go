package message

import (
	"regexp"
	"strings"
)

// crashSigns are what language run-times and shells print when a program breaks down.
// Looking for the clue first saves running the pattern on nearly every message.
var crashSigns = []struct {
	name, clue string
	pattern    *regexp.Regexp
}{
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

func line(start string) *regexp.Regexp { return regexp.MustCompile(`(?m)^(?:` + start + `)`) }

// CrashSign names the sign of a crash in text, such as "a Python traceback", or returns "".
func CrashSign(text string) string {
	text = strings.ReplaceAll(ends(text), "\r", "")
	for _, sign := range crashSigns {
		if strings.Contains(text, sign.clue) && sign.pattern.MatchString(text) {
			return sign.name
		}
	}
	return ""
}

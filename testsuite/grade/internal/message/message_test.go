package message

import (
	"slices"
	"testing"
)

func TestTone(t *testing.T) {
	for stderr, want := range map[string]Tone{
		"": Silent,
		"<source>:3: warning: x is never used [unused]\n    3 | VAR error := 1;\n  help: remove it\n": Silent,
		"Warning: line 3 may cause an error":     Silent,
		"[debug] error count reset":              Silent,
		"Picked up JAVA_TOOL_OPTIONS: -Xmx1g":    Chatter,
		"Parsed with 0 errors":                   Chatter,
		"No type errors found.":                  Chatter,
		"error count 0":                          Chatter,
		"Errors: 0":                              Chatter,
		"2024/01/02 12:30:45 starting":           Chatter,
		"line 7: x is a stranger here":           Complaint,
		"Array bounds violation":                 Complaint,
		"Error at line 7: oops":                  Diagnosis,
		"syntax error":                           Error,
		"TypeError: no":                          Diagnosis,
		"\x1b[31merror\x1b[0m: no":               Diagnosis,
		"prog.pcat:7:3: error: no warning given": Diagnosis,
		"warning: odd\nError at line 7":          Diagnosis,
		"1 error, 0 warnings":                    Error,
	} {
		if got := Read(stderr, "").Tone(); got != want {
			t.Errorf("the tone of %q is %d, want %d", stderr, got, want)
		}
	}
	if got := Read("", "Type check complete").Tone(); got != Silent {
		t.Errorf("talk on standard output has the tone %d", got)
	}
}

func TestLineSevenInAnyFormat(t *testing.T) {
	for _, text := range []string{
		"Error at line 7: index 12 is out of bounds", "Line: 7", "LINE #7", "line number 7", "(ln 7, col 2)", `{"line": 7, "col": 2}`,
		"lineno=7", "line 7:3: no", "<stdin>:7:3: error: no", "<source>:7: error: no", "prog.pcat:7", "prog.pcat(7,3): no", "7: no", "7:3: no",
		"7.3-7.9: syntax error", "oops at 7:3", "error[E1]: no\n --> program.pcat:7:3", "12:30:45 error on line 7",
		"warning: line 2 is odd\nerror: line 7", "error: line 7\n    7 | WRITE(\"line 9\");",
		"checker.py:120: error on line 7", "checker.py: line 7: no", "main.go:12: 7:3: no", "line 7: no\nmake: *** [Makefile:2: run] Error 1",
	} {
		if got := Read(text, "").Blamed(); !slices.Equal(got, []int{7}) {
			t.Errorf("%q blames %v", text, got)
		}
	}
	for _, text := range []string{
		"index 12 is out of bounds 0..9", "expected 2 arguments, got 3", "error [7]",
		"make: *** [Makefile:2: run] Error 1", "make[1]: *** [rules.mk:2: run] Error 1", "ERROR checker.py:120 type mismatch",
		"src/check.rs:12:5: no", "Check.cs(12,5): no", `File "check.ml", line 12, characters 3-9: no`, "no (Checker.java:120)",
	} {
		if got := Read(text, "").Blamed(); len(got) > 0 {
			t.Errorf("%q blames %v", text, got)
		}
	}
	if got := Read("error [7]", "").Numbers(); !slices.Equal(got, []int{7}) {
		t.Errorf("Numbers() = %v", got)
	}
}

func TestOnlyTheFirstLinesNamedCount(t *testing.T) {
	if got := Read("error line 1\nerror line 2\nerror line 3\nerror line 4", "").Blamed(); slices.Contains(got, 4) {
		t.Errorf("a list of every line blames %v", got)
	}
	if got := Read("at line 1\nat line 2\nat line 3\nat line 4\nError at line 7", "").Blamed(); !slices.Contains(got, 7) {
		t.Errorf("an error after a trace blames %v", got)
	}
	if got := Read("built from main.c:12\nno good", "").Except(Read("built from main.c:12", "")).Blamed(); len(got) > 0 {
		t.Errorf("a banner blames %v", got)
	}
}

func TestCrashSigns(t *testing.T) {
	for _, text := range []string{
		"Traceback (most recent call last):\n  File \"p.py\", line 7, in <module>\nKeyError: 'x'",
		"Exception in thread \"main\" java.lang.NullPointerException",
		"java.lang.IllegalStateException\r\n\tat Parser.main(Parser.java:7)\r\n",
		"panic: runtime error: index out of range\n\ngoroutine 1 [running]:\nmain.main()",
		"fatal error: stack overflow\n\ngoroutine 1 gp=0xc0 m=0 mp=0x5 [running]:",
		"thread 'main' panicked at src/main.rs:7:3:", "thread 'main' (41) panicked at src/main.rs:7:3:",
		"TypeError: x is undefined\n    at parse (/p/parser.js:7:3)",
		"terminate called after throwing an instance of 'std::out_of_range'",
		"Segmentation fault", "./run.sh: line 2:  4711 Segmentation fault      ./parser", "Aborted (core dumped)",
		"java.lang.NullPointerException", "Error: java.lang.StackOverflowError",
		"java.lang.ArrayIndexOutOfBoundsException: Index 5 out of bounds for length 3",
		"uncaught exception Match [nonexhaustive match failure]\n  raised at: check.sml:12.3-14.9", "unhandled exception: Subscript",
		"Prelude.head: empty list", "checker: Prelude.head: empty list", "checker: src/Check.hs:(12,1)-(14,9): Non-exhaustive patterns in function f",
		"AttributeError: 'NoneType' object has no attribute 'kind'", "TypeError: Cannot read properties of undefined (reading 'kind')",
	} {
		if CrashIn(text).Sign == "" {
			t.Errorf("%q is not taken for a crash", text)
		}
	}
	for _, text := range []string{
		"panic: NIL dereference at line 7", "Exception: division by zero", "Error at line 7\n    at f, line 7\n    at main, line 9",
		`    3 | WRITE("Traceback (most recent call last):");`,
		"java.lang.Exception: line 3: type error", "java.lang.RuntimeException: type error", "pcat.NullPointerException: NIL",
		"ParseException: unexpected END", "java.lang.ArithmeticException: division by zero at line 7", "TypeError: x is not an array",
		"uncaught exception TypeError", "uncaught exception Fail [Fail: undeclared]", "uncaught exception MatchError",
		"runtime error: index out of range",
	} {
		if sign := CrashIn(text).Sign; sign != "" {
			t.Errorf("%q is taken for %s", text, sign)
		}
	}
}

func TestWhatAndWhereACrashIs(t *testing.T) {
	for text, want := range map[string]Crash{
		"Traceback (most recent call last):\n  File \"main.py\", line 3, in <module>\n    go()\n  File \"/s/gen.py\", line 7, in go\n    d[k]\nKeyError: 'x'\n": {
			"a Python traceback", "KeyError: 'x'", "gen.py:7", false},
		"Exception in thread \"main\" java.lang.Error: bad\n\tat java.base/java.util.X.y(X.java:1)\n\tat Lex.next(Lex.java:7)\n": {
			"a Java stack trace", "java.lang.Error: bad", "Lex.java:7", true},
		"java.lang.NullPointerException\n\tat Gen.emit(Gen.java:41)\n": {"a Java stack trace", "java.lang.NullPointerException", "Gen.java:41", false},
		"panic: oops\n[signal SIGSEGV]\n\ngoroutine 1 [running]:\npanic()\n\t/go/src/runtime/panic.go:9\nmain.f()\n\t/s/main.go:12 +0x1d\n": {
			"a Go panic", "panic: oops", "main.go:12", false},
		"thread 'main' panicked at src/gen.rs:7:3:\nnot yet implemented\n": {"a Rust panic", "panicked at src/gen.rs:7:3: not yet implemented", "gen.rs:7", false},
		"pcat: gen.c:941: emit: Assertion `0' failed.\n":                   {"a failed assertion", "pcat: gen.c:941: emit: Assertion `0' failed.", "gen.c:941", false},
	} {
		if got := CrashIn(text); got != want {
			t.Errorf("%q gives %+v", text, got)
		}
	}
}

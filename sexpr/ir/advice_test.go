package ir_test

import (
	"strings"
	"testing"

	"pcat/sexpr/ir"
)

func TestFirstSlipsGetHelp(t *testing.T) {
	const f = " (proc f (result int) (block entry (return 1)))"
	for procs, want := range map[string]string{
		`(proc main (var int i) (block e (call i f) (return)))` + f:                          "(callfn x f ...)",
		`(proc main (var int i) (block e (add i, i, 1) (return)))`:                           "only blanks between",
		`(proc main (block e (write 'hi') (return)))`:                                        "double quotes",
		`(proc main (var real x) (block e (copy x "2.5") (return)))`:                         "no quotes",
		`(proc main (block e (goto e)))`:                                                     "called jump",
		`(proc main (block e (label next) (return)))`:                                        "starts a new block",
		`(proc main (block e (PLUS) (return)))`:                                              "copy add sub",
		`(proc main (block e (temp int t) (return)))`:                                        "before its first block",
		`(proc main (return))`:                                                               "belongs in a block",
		`(proc main` + f + `)`:                                                               "never inside each other",
		`(proc main (var i int) (block e (return)))`:                                         "comes before the names",
		`(proc main (var int a b :name "q") (block e (return)))`:                             "alone",
		`(proc main (var int n) (block e (return))) (proc p (block e (writeln n) (return)))`: "the place main.n",
		`(proc main (block e (return))) (proc p (within p) (block e (writeln n) (return)))`:  "(temp int n)",
	} {
		_, err := ir.Read(strings.NewReader("(ir " + procs + ")"))
		if got := firstFault(t, err).Help; !strings.Contains(got, want) {
			t.Errorf("%s\nhas the help %q, which lacks %q", procs, got, want)
		}
	}
}

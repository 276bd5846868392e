package iroracle_test

import (
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pcat/check"
	"pcat/diag"
	"pcat/interp"
	"pcat/lower"
	"pcat/parse"
	"pcat/sexpr/ast"
	"pcat/sexpr/ir"
	"pcat/testsuite"
	"pcat/testsuite/internal/iroracle"
)

// realIR returns letters.ir, and what the examples and the suite's legal cases are lowered to.
func realIR(t testing.TB) (texts []string) {
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	add := func(source []byte) {
		if tree, err := parse.Parse(source, parse.Options{}); err == nil && len(source) < 4<<10 {
			if checked, err := check.Check(tree, check.Options{}); err == nil {
				texts = append(texts, string(textOf(lower.Lower(checked.Info))))
			}
		}
	}
	letters, err := os.ReadFile("../../../examples/letters.ir")
	must(err)
	texts = append(texts, string(letters))
	examples, err := filepath.Glob("../../../examples/*.pcat")
	must(err)
	for _, path := range examples {
		source, err := os.ReadFile(path)
		must(err)
		add(source)
	}
	cases, err := testsuite.Builtin(ast.Edition1998)
	must(err)
	for _, c := range cases {
		add(c.Source)
	}
	return texts
}

var (
	token     = regexp.MustCompile(`"[^"\n]*"|[^\s()]+`)
	lineStart = regexp.MustCompile(`^ {6}\(`) // of an operation

	// kin are words that can often stand for each other.
	kin = [][]string{
		{"add", "sub", "mul", "div", "mod"},
		{"eq", "ne", "lt", "le", "gt", "ge", "and", "or"},
		{"copy", "neg", "not", "load", "store", "assign", "toreal", "toint", "tochar"},
		{"param", "ref", "var", "temp"},
		{"array", "record", "vector", "struct"},
		{"int", "real", "bool", "char"},
		{"write", "writeln"},
		{"true", "false", "nil"},
		{"0", "1", "2", "3", "-1", "256", "100000", "2147483647", "-2147483648"},
	}
)

// damage makes a few changes to lines, tokens and operands, of kinds that often leave the IR valid.
func damage(text string, seed uint64) string {
	random := rand.New(rand.NewPCG(seed, 0))
	lines := strings.Split(text, "\n")
	for range seed % 4 {
		at := random.IntN(len(lines))
		near := min(max(at+random.IntN(17)-8, 0), len(lines)-1)
		switch kind := random.IntN(8); {
		case kind > 2 || !isWholeOperation(lines[at]):
			lines[at] = changeToken(random, lines[at], token.FindAllString(strings.Join(lines[min(at, near):max(at, near)+1], " "), -1))
		case kind == 0:
			lines[at] = ""
		case kind == 1:
			lines = slices.Insert(lines, near, lines[at])
		case isWholeOperation(lines[near]):
			lines[at], lines[near] = lines[near], lines[at]
		}
	}
	return strings.Join(lines, "\n")
}

func isWholeOperation(line string) bool {
	return lineStart.MatchString(line) && strings.Count(line, "(") == strings.Count(line, ")")
}

// changeToken replaces one token of the line by its kin, or else by a word from nearby that starts alike, or any.
func changeToken(random *rand.Rand, line string, nearby []string) string {
	spans := token.FindAllStringIndex(line, -1)
	if len(spans) == 0 {
		return line
	}
	span := spans[random.IntN(len(spans))]
	old, choices := line[span[0]:span[1]], nearby
	if i := slices.IndexFunc(kin, func(words []string) bool { return slices.Contains(words, old) }); i >= 0 {
		choices = kin[i]
	} else if random.IntN(3) > 0 {
		choices = slices.DeleteFunc(nearby, func(word string) bool { return word[0] != old[0] })
	}
	if len(choices) == 0 { // a string of bytes that the fuzzer broke may be cut differently beside its neighbours
		return line
	}
	return line[:span[0]] + choices[random.IntN(len(choices))] + line[span[1]:]
}

// tryText requires that text is refused with a diagnostic, or else runs as the evaluator says.
func tryText(t *testing.T, text, input string) (isValid bool) {
	program, err := ir.Read(strings.NewReader(text))
	if err != nil {
		if list, _ := errors.AsType[diag.List](err); list == nil || list.Class() != diag.Malformed {
			t.Fatalf("the error does not call it malformed: %v\n%s", err, text)
		}
		return false
	}
	if _, err := ir.Read(bytes.NewReader(textOf(program))); err != nil {
		t.Fatalf("it does not read back: %v\n%s", err, text)
	}
	subject := newTrial(program, input, iroracle.Limits{Steps: 300, Depth: 50})
	for _, opts := range []interp.Options{
		{MaxMemory: 1 << 10}, {MaxMemory: 64 << 10, CountOperations: true}, {MaxMemory: 4 << 10, Trace: io.Discard},
	} {
		if _, err := subject.agrees(opts); err != nil {
			t.Fatalf("%v\n%s", err, text)
		}
	}
	return true
}

const numbers = "3 1 -2 7 2.5 0"

// FuzzIR damages real IR: the fuzzer changes its bytes, and the seed changes its tokens.
func FuzzIR(f *testing.F) {
	for _, text := range realIR(f) {
		f.Add(text, uint64(0))
	}
	f.Fuzz(func(t *testing.T, text string, seed uint64) {
		for i := range uint64(4) { // with 0, 1, 2 and 3 changes
			if damaged := damage(text, seed*4+i); !tryText(t, damaged, numbers) && i == 0 {
				return
			}
		}
	})
}

func TestDamagedIR(t *testing.T) {
	texts := realIR(t)
	random := rand.New(rand.NewPCG(*firstSeed, 0))
	changed, valid := 0, 0
	for range 10 * *seeds {
		text := texts[random.IntN(1+random.IntN(len(texts)))] // the first are the richest
		if damaged := damage(text, random.Uint64()); damaged != text {
			if changed++; tryText(t, damaged, numbers) {
				valid++
			}
		}
	}
	t.Logf("of %d damaged programs, %d are valid", changed, valid)
	if valid < changed/5 {
		t.Error("too few get as far as a run")
	}
}

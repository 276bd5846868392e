package interp_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/interp"
	"pcat/parse"
	"pcat/sexpr/ast"
)

// FuzzRun checks and runs whatever is source or an AST. It must end within its limits, and explain any failure.
func FuzzRun(f *testing.F) {
	examples, _ := filepath.Glob("../examples/*.pcat")
	for _, path := range append(examples, "../check/testdata/warnings.pcat", "../check/testdata/recovery.pcat") {
		source, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		program, err := parse.Parse(source, parse.Options{})
		if err != nil {
			f.Fatal(err)
		}
		f.Add(source, "3 1 -2 2.5")
		f.Add(ast.Encode(program), "2 7 7")
	}
	f.Fuzz(func(t *testing.T, text []byte, input string) {
		program, err := ast.Read(bytes.NewReader(text))
		if list, _ := errors.AsType[diag.List](err); err != nil && list[0].Code == "source-for-ast" {
			program, err = parse.Parse(text, parse.Options{})
		}
		if err != nil {
			return
		}
		var output strings.Builder
		opts := interp.Options{
			Input: strings.NewReader(input), Output: &output,
			MaxSteps: 2000, MaxDepth: 100, MaxMemory: 8 << 10, MaxOutput: 4 << 10,
		}
		stats, err := interp.Run(t.Context(), program, opts)
		if _, explained := errors.AsType[diag.List](err); err != nil && !explained {
			t.Errorf("the error is no diagnostic: %v", err)
		}
		if stats.Steps > opts.MaxSteps || int64(output.Len()) > opts.MaxOutput {
			t.Errorf("it took %d steps and wrote %d bytes", stats.Steps, output.Len())
		}
	})
}

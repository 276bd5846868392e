package cmd_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestPublicPascal runs Wirth's examples and two courses' tests, which are kept beside the checkout because others wrote them.
// Each is interpreted, built, and interpreted again after a round trip through pcat-ppr.
func TestPublicPascal(t *testing.T) {
	folder := filepath.Join("..", "..", "shared", "pascal-s")
	table, err := os.ReadFile(filepath.Join(folder, "expected.tsv"))
	if err != nil {
		t.Skip("no Pascal-S programs beside the checkout")
	}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		fields := strings.Fields(row)
		t.Run(fields[0], func(t *testing.T) { testPascal(t, filepath.Join(folder, fields[0]), fields[1], fields[2]) })
	}
}

func testPascal(t *testing.T, program, dialect, status string) {
	t.Parallel()
	stem := strings.TrimSuffix(program, ".pas")
	output, err := os.ReadFile(stem + ".out")
	hasOutput, input := err == nil, stem+".in"
	if _, err := os.Stat(input); err != nil {
		input = os.DevNull
	}
	parse, interp := []string{"pcat-parse", "--dialect", dialect, program}, []string{"pcat-interp", "--input", input}
	ways := map[string][][]string{
		"pcat-run":     {{"pcat-run", "--dialect", dialect, "--input", input, program}},
		"the pipe":     {parse, {"pcat-check"}, {"pcat-lower"}, interp},
		"a round trip": {parse, {"pcat-ppr"}, {"pcat-parse", "--dialect", dialect}, interp},
	}
	if _, err := exec.LookPath("cc"); err == nil {
		built := filepath.Join(t.TempDir(), "built")
		ways["a build"] = [][]string{{"pcat-build", "--dialect", dialect, "-o", built, program}, {"sh", "-c", `"$0" < "$1"`, built, input}}
	}
	for way, commands := range ways {
		if got := runPipe(t, commands...); got.status != status || hasOutput && got.output != string(output) {
			t.Errorf("%s gave status %s and %q, want %s and %q", way, got.status, got.output, status, output)
		}
	}
}

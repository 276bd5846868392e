package cmd_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// TestImportsRunOneWay holds the layering that docs/architecture.md describes, for indirect imports too.
func TestImportsRunOneWay(t *testing.T) {
	layers := map[string]int{"diag": 0, "sexpr": 1, "parse": 2, "check": 2, "interp": 2, "ppr": 2, "testsuite": 3, "cmd": 4}
	listing, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Deps " "}}`, "../...").Output()
	if err != nil {
		t.Fatal(err)
	}
	top := func(path string) string { return strings.Split(path+"/", "/")[1] }
	for line := range strings.Lines(string(listing)) {
		paths := strings.Fields(line)
		from := top(paths[0])
		for _, path := range paths[1:] {
			if !strings.HasPrefix(path, "pcat/") {
				continue
			}
			to := top(path)
			allowed := from == to || from == "internal" || to == "internal" || from == "interp" && (to == "check" || to == "ppr") ||
				paths[0] == "pcat/sexpr/diff" && to == "ppr"
			if !allowed && layers[to] >= layers[from] {
				t.Errorf("%s depends on %s", paths[0], path)
			}
		}
		if from == "cmd" && slices.Contains(paths, "pcat/testsuite/internal/oracle") {
			t.Errorf("%s links the test evaluator", paths[0])
		}
	}
}

// TestUseFromAnotherModule follows docs/library.md: its shell block, with its Go block as main.go.
func TestUseFromAnotherModule(t *testing.T) {
	root, err := filepath.Abs("..")
	if err != nil {
		t.Fatal(err)
	}
	blocks := map[string]string{}
	for _, block := range fencedBlock.FindAllStringSubmatch(readFile(t, "../docs/library.md"), -1) {
		blocks[block[1]] = block[2]
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "main.go"), []byte(blocks["go"]), 0o600); err != nil {
		t.Fatal(err)
	}
	// The checkout's own sums spare a look-up over the network.
	script := "cp '" + root + "/go.sum' .\n" + strings.ReplaceAll(blocks["sh"], "../pcat", "'"+root+"'")
	if got, want := shell(t, dir, script), blocks["text"]; want == "" || !strings.HasSuffix(got, want) {
		t.Errorf("it printed\n%s\nwhich should end in\n%s", got, want)
	}
}

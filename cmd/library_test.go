package cmd_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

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

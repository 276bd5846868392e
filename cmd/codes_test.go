package cmd_test

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	codeDeclaration = regexp.MustCompile(`diag\.Code = "([^"]+)"`)
	printedCode     = regexp.MustCompile(`(?m): (error|warning): .* \[([a-z0-9-]+)\]$`)
)

// TestDiagnosticCodes holds that the docs list exactly the codes that exist, each with an example that gives it.
func TestDiagnosticCodes(t *testing.T) {
	var listed []string
	for _, entry := range strings.Split(readFile(t, "../docs/diagnostics.md"), "\n### ")[1:] {
		code, _, _ := strings.Cut(entry, "\n")
		listed = append(listed, code)
		t.Run(code, func(t *testing.T) {
			t.Parallel()
			output := runExample(t, fencedBlock.FindStringSubmatch(entry))
			if got := codesIn(output); !slices.Equal(got, []string{code}) {
				t.Errorf("the example gave %v:\n%s", got, output)
			}
		})
	}
	slices.Sort(listed)
	if declared := declaredCodes(t); !slices.Equal(listed, declared) {
		t.Errorf("the docs list\n%v\nbut the code declares\n%v", listed, declared)
	}
}

func runExample(t *testing.T, block []string) string {
	if block == nil {
		t.Fatal("there is no example")
	}
	dir, language, text := scratchCheckout(t), block[1], block[2]
	if language == "sh" {
		return shell(t, dir, text)
	}
	// A block is marked with its language and perhaps a flag, as in "pcat max-steps=9".
	language, flag, hasFlag := strings.Cut(language, " ")
	file := "example." + strings.TrimSuffix(language, "cal") // GitHub knows Pascal only by its full name
	if err := os.WriteFile(filepath.Join(dir, file), []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	if hasFlag {
		file += " --" + flag
	}
	return shell(t, dir, "pcat-run "+file)
}

// codesIn returns the codes of the errors in a tool's output or, if there are none, of the warnings.
func codesIn(output string) []string {
	bySeverity := map[string][]string{}
	for _, match := range printedCode.FindAllStringSubmatch(output, -1) {
		bySeverity[match[1]] = append(bySeverity[match[1]], match[2])
	}
	if errs := bySeverity["error"]; errs != nil {
		return errs
	}
	return bySeverity["warning"]
}

func declaredCodes(t *testing.T) []string {
	var codes []string
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err == nil && strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") {
			for _, match := range codeDeclaration.FindAllStringSubmatch(readFile(t, path), -1) {
				codes = append(codes, match[1])
			}
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	slices.Sort(codes)
	return slices.Compact(codes)
}

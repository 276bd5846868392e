package sandbox

import (
	"io/fs"
	"path/filepath"
	"slices"
	"testing"
)

// TestEverySuiteIsHidden fails if a language keeps its cases where a submission could read their answers.
func TestEverySuiteIsHidden(t *testing.T) {
	checkout := filepath.Join("..", "..", "..", "..")
	hidden, found := suitesOf(checkout), 0
	err := filepath.WalkDir(checkout, func(path string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil || !entry.IsDir():
			return err
		case slices.Contains([]string{".git", "node_modules", "testdata"}, entry.Name()):
			return fs.SkipDir
		case entry.Name() == "cases":
			if found++; !slices.Contains(hidden, path) {
				t.Errorf("%s is not hidden", path)
			}
			return fs.SkipDir
		}
		return nil
	})
	if err != nil || found < 2 {
		t.Errorf("found %d suites: %v", found, err)
	}
}

package compare

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"

	"pcat/internal/fileio"
)

// A pair is the paths of two files to compare. One is empty if a directory lacks that file.
type pair struct {
	Name     string `json:"name,omitempty"` // relative to the two directories
	Expected string `json:"expected,omitempty"`
	Actual   string `json:"actual,omitempty"`

	aliases map[string]string // what to call paths that would mean nothing to the user
}

// nameOf returns what messages call one of the pair's paths.
func (p pair) nameOf(path string) string { return cmp.Or(p.aliases[path], fileio.InputName(path)) }

func isDirectory(path string) bool {
	info, err := os.Stat(path)
	return !fileio.IsStandard(path) && err == nil && info.IsDir()
}

// pairsOf returns what the two arguments ask to compare. As with diff, a
// directory beside a file stands for the file of that name in it.
func pairsOf(expected, actual string) ([]pair, error) {
	switch {
	case fileio.IsStandard(expected) && fileio.IsStandard(actual):
		return nil, errors.New("only one of the two ASTs can come from standard input")
	case isDirectory(expected) && isDirectory(actual):
		return pairsIn(expected, actual)
	case isDirectory(expected) && isFile(actual):
		expected = filepath.Join(expected, filepath.Base(actual))
	case isDirectory(actual) && isFile(expected):
		actual = filepath.Join(actual, filepath.Base(expected))
	case isDirectory(expected) || isDirectory(actual):
		return nil, notBothDirectories(expected, actual)
	}
	return []pair{{Expected: cmp.Or(expected, "-"), Actual: actual}}, nil
}

func isFile(path string) bool {
	_, err := os.Stat(path)
	return !fileio.IsStandard(path) && err == nil
}

func notBothDirectories(expected, actual string) error {
	for _, path := range []string{expected, actual} {
		if _, err := os.Stat(path); err != nil && !fileio.IsStandard(path) {
			return fileio.Error("read", path, err)
		}
	}
	return errors.New("standard input cannot be compared with a directory; name a file in it")
}

// pairsIn pairs the .ast files at any depth in two directories by their relative names, in order.
func pairsIn(expected, actual string) ([]pair, error) {
	inExpected, expectedErr := treesIn(expected)
	inActual, actualErr := treesIn(actual)
	if err := cmp.Or(expectedErr, actualErr); err != nil {
		return nil, err
	}
	names := slices.AppendSeq(slices.Collect(maps.Keys(inExpected)), maps.Keys(inActual))
	if len(names) == 0 { // calling that "the same" would pass a test that tested nothing
		return nil, fmt.Errorf("there is no .ast file in %s or in %s", expected, actual)
	}
	slices.Sort(names)
	var pairs []pair
	for _, name := range slices.Compact(names) {
		pairs = append(pairs, pair{Name: name, Expected: inExpected[name], Actual: inActual[name]})
	}
	return pairs, nil
}

// treesIn returns the path of each .ast file in a directory, by its relative name.
func treesIn(directory string) (map[string]string, error) {
	paths := map[string]string{}
	return paths, fs.WalkDir(os.DirFS(directory), ".", func(name string, entry fs.DirEntry, err error) error {
		full := filepath.Join(directory, filepath.FromSlash(name))
		if err != nil {
			return fileio.Error("read", full, err)
		}
		if !entry.IsDir() && path.Ext(name) == ".ast" {
			paths[name] = full
		}
		return nil
	})
}

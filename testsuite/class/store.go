package class

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"pcat/internal/cli"
)

// The folders in a class's results.
const (
	reportsFolder = "reports"
	stateFolder   = ".state"
)

// A store keeps each finished submission's entry, with a stamp of all that it depends on.
type store struct {
	dir      string
	seed     uint64
	settings []byte // a hash of them, and of the cases
}

type stamped struct {
	Stamp string
	Entry entry
}

func (c Class) openStore() (store, error) {
	s := store{dir: filepath.Join(c.Results, stateFolder), seed: c.Config.Fuzz.Seed}
	for _, dir := range []string{s.dir, filepath.Join(c.Results, reportsFolder)} {
		if err := os.MkdirAll(dir, 0o777); err != nil {
			return s, cli.FileError("make", dir, err)
		}
	}
	hash := sha256.New()
	if c.Config.Fuzz.Cases > 0 {
		if err := s.settleSeed(c.KeepSeed); err != nil {
			return s, err
		}
		fmt.Fprintln(hash, s.seed)
	}
	fmt.Fprintln(hash, c.Description)
	err := json.NewEncoder(hash).Encode(c.Cases)
	s.settings = hash.Sum(nil)
	return s, err
}

// settleSeed gives the whole class the same generated cases, however many runs it takes.
func (s *store) settleSeed(keep bool) error {
	path := filepath.Join(s.dir, "seed")
	text, _ := os.ReadFile(path) // a first run has none
	if seed, err := strconv.ParseUint(strings.TrimSpace(string(text)), 10, 64); err == nil && keep {
		s.seed = seed
	}
	return writeText(path, fmt.Sprintln(s.seed))
}

// stamp changes whenever the settings or the submission's files do.
// It is taken after the grading, and so covers what the build has made.
func (s store) stamp(submission string) string {
	hash := sha256.New()
	hash.Write(s.settings)
	_ = fs.WalkDir(os.DirFS(submission), ".", func(path string, file fs.DirEntry, err error) error {
		if err == nil && !file.IsDir() {
			if info, err := file.Info(); err == nil {
				fmt.Fprintln(hash, path, info.Size(), info.Mode(), info.ModTime().UnixNano())
			}
		}
		return nil // what cannot be read cannot have been graded
	})
	return fmt.Sprintf("%x", hash.Sum(nil))
}

func (s store) load(name, submission string) (e entry, upToDate bool) {
	text, err := os.ReadFile(filepath.Join(s.dir, name+".json"))
	var kept stamped
	if err != nil || json.Unmarshal(text, &kept) != nil || kept.Stamp != s.stamp(submission) {
		return entry{}, false
	}
	kept.Entry.Name = name // JSON cannot hold every file name
	return kept.Entry, true
}

func (s store) save(e entry, submission string) error {
	return cli.WriteFile(filepath.Join(s.dir, e.Name+".json"), func(w io.Writer) error {
		return json.NewEncoder(w).Encode(stamped{s.stamp(submission), e})
	})
}

func writeText(path, text string) error {
	return cli.WriteFile(path, func(w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	})
}

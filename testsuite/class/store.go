package class

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"pcat/internal/fileio"
	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
)

// What is in a class's results. A submission's record is NAME.json in the state folder.
const (
	reportsFolder = "reports"
	stateFolder   = ".state"
	seedFile      = stateFolder + "/seed"
	planFile      = stateFolder + "/plan"
)

// A store is a folder of results. Several shards may use one at once, as each file is replaced whole.
// No link that a submission leaves there can lead it out.
type store struct {
	dir  string
	root *os.Root
}

// A record is an entry, with a stamp of all that it depends on.
type record struct {
	Stamp string
	Entry entry
}

func openStore(dir string) (*store, error) {
	root, err := os.OpenRoot(dir)
	if err != nil {
		return nil, fileio.Error("read", dir, err)
	}
	return &store{dir, root}, nil
}

// createStore makes the folder if need be. A private one is closed to other users, as reports may quote hidden cases.
func createStore(dir string, private bool) (*store, error) {
	for _, folder := range []string{stateFolder, reportsFolder} {
		if err := os.MkdirAll(filepath.Join(dir, folder), 0o777); err != nil {
			return nil, fileio.Error("make", filepath.Join(dir, folder), err)
		}
		if info, err := os.Stat(filepath.Join(dir, folder)); err == nil && private {
			if err := os.Chmod(filepath.Join(dir, folder), info.Mode()&^0o007); err != nil {
				return nil, fileio.Error("protect", filepath.Join(dir, folder), err)
			}
		}
	}
	return openStore(dir)
}

func (s *store) close() { _ = s.root.Close() } // its files are closed already

func (s *store) read(name string) ([]byte, error) {
	info, err := s.root.Lstat(name)
	if err == nil && !info.Mode().IsRegular() {
		err = errors.New("it is not a regular file")
	}
	var content []byte
	if err == nil {
		content, err = s.root.ReadFile(name)
	}
	if err != nil {
		return nil, fileio.Error("read", filepath.Join(s.dir, name), err)
	}
	return content, nil
}

// write replaces whatever has the name, a link included.
func (s *store) write(name string, content []byte) error {
	mode := fs.FileMode(0o666)
	if info, err := s.root.Lstat(name); err == nil && info.Mode().IsRegular() {
		mode = info.Mode().Perm()
	}
	draft := path.Join(path.Dir(name), fmt.Sprintf(".pcat-%x", rand.Uint64()))
	err := s.root.WriteFile(draft, content, mode)
	if err == nil {
		err = s.root.Rename(draft, name)
	}
	if err != nil {
		_ = s.root.Remove(draft) // it may not exist
		return fileio.Error("write", filepath.Join(s.dir, name), err)
	}
	return nil
}

func (s *store) remove(name string) error {
	if err := s.root.Remove(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return fileio.Error("remove", filepath.Join(s.dir, name), err)
	}
	return nil
}

func keptSeed(dir string) (seed uint64, isKept bool) {
	s, err := openStore(dir)
	if err != nil {
		return 0, false
	}
	defer s.close()
	text, _ := s.read(seedFile) // a first run has none
	seed, err = strconv.ParseUint(strings.TrimSpace(string(text)), 10, 64)
	return seed, err == nil
}

func (s *store) savePlan(p plan) error {
	text, err := json.Marshal(p)
	if err == nil && p.Seed != nil {
		err = s.write(seedFile, fmt.Appendln(nil, *p.Seed))
	}
	if err != nil {
		return err
	}
	return s.write(planFile, append(text, '\n'))
}

func (s *store) loadPlan() (p plan, err error) {
	text, err := s.read(planFile)
	if errors.Is(err, fs.ErrNotExist) {
		return p, fmt.Errorf("%s holds no shard's results, which are in its hidden folder %s", s.dir, stateFolder)
	} else if err != nil {
		return p, err
	}
	isUnnamed := func(m member) bool { return len(m.Students) == 0 }
	if json.Unmarshal(text, &p) != nil || len(p.Members) == 0 || slices.ContainsFunc(p.Members, isUnnamed) || p.Format.Extension() == "" {
		return p, fmt.Errorf("%s is damaged; run its shard again", filepath.Join(s.dir, planFile))
	}
	return p, nil
}

// A recordState is what a store has for a submission.
type recordState int

const (
	absent recordState = iota
	stale
	current
)

// load gives the submission's saved entry if that is current, and otherwise one that waits.
func (s *store) load(p plan, m member) (entry, recordState) {
	text, err := s.read(m.recordFile())
	var kept record
	if err != nil || json.Unmarshal(text, &kept) != nil {
		return waiting(m), absent
	}
	if kept.Stamp != m.Stamp {
		return waiting(m), stale
	}
	isLost := func(name string) bool { _, err := s.root.Lstat(name); return err != nil }
	if kept.Entry.Graded && (len(kept.Entry.Phases) != len(p.Phases) || slices.ContainsFunc(m.reportFiles(p.Format), isLost)) {
		return waiting(m), absent
	}
	return kept.Entry, current
}

// save writes each student's report, as a page and in the chosen format, and then the record.
// Without results it removes the reports, as they would be of other work.
func (s *store) save(m member, e entry, results *grade.Report, opts report.Options) error {
	if err := s.clear(m); err != nil {
		return err
	}
	if results != nil {
		if err := s.writeReports(m, results, opts); err != nil {
			return err
		}
	}
	text, err := json.Marshal(record{m.Stamp, e})
	if err != nil {
		return err
	}
	return s.write(m.recordFile(), append(text, '\n'))
}

func (s *store) writeReports(m member, results *grade.Report, opts report.Options) error {
	forgetTimes(results)
	wanted := formats(opts.Format)
	for _, student := range m.Students {
		for _, format := range wanted {
			opts.Format, opts.Title = format, student.Label
			var page bytes.Buffer
			if err := report.Write(&page, results, opts); err != nil {
				return err
			}
			if err := s.write(reportFile(student.Label, format), page.Bytes()); err != nil {
				return err
			}
		}
	}
	return nil
}

// clear removes the record first, so that none is ever without its reports.
func (s *store) clear(m member) (err error) {
	for _, name := range append([]string{m.recordFile()}, m.reportFiles(everyFormat...)...) {
		err = cmp.Or(err, s.remove(name))
	}
	return cmp.Or(err, s.clearAside(m))
}

// setAside takes a submission's reports out of sight while the gradebook has no mark for it.
// They are kept, so that a run with a wrong setting can be stopped at no cost.
func (s *store) setAside(m member) {
	for _, name := range m.reportFiles(everyFormat...) {
		_ = s.root.Rename(name, aside(name)) // most do not exist, and saving tells of any other fault
	}
}

func (s *store) putBack(m member) {
	for _, name := range m.reportFiles(everyFormat...) {
		_ = s.root.Rename(aside(name), name) // without it, the submission is graded again
	}
}

func (s *store) clearAside(m member) (err error) {
	for _, name := range m.reportFiles(everyFormat...) {
		err = cmp.Or(err, s.remove(aside(name)))
	}
	return err
}

func aside(reportFile string) string { return path.Join(stateFolder, path.Base(reportFile)+"~") }

// forgetTimes makes a report the same on any machine.
func forgetTimes(results *grade.Report) {
	results.Elapsed = 0
	for i := range results.Cases {
		results.Cases[i].Elapsed = 0
	}
}

// everyFormat has one for each ending that an earlier run may have given a report, besides that of HTML.
var everyFormat = []report.Format{report.Text, report.JSON, report.TAP, report.JUnit}

func formats(chosen ...report.Format) []report.Format {
	return slices.Compact(append([]report.Format{report.HTML}, chosen...))
}

func reportFile(label string, format report.Format) string {
	return path.Join(reportsFolder, label+format.Extension())
}

func (m member) recordFile() string { return path.Join(stateFolder, m.name()+".json") }

func (m member) reportFiles(chosen ...report.Format) (names []string) {
	for _, student := range m.Students {
		for _, format := range formats(chosen...) {
			names = append(names, reportFile(student.Label, format))
		}
	}
	return names
}

// Package download finds the submissions in what Canvas, Moodle or Gradescope hands an
// instructor, or in a plain folder that has a folder or an archive for each student.
package download

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"pcat/internal/fileio"
	"pcat/testsuite/internal/archive"
	"pcat/testsuite/internal/submission"
)

// A Platform is where a submission comes from. It is empty for a plain folder or archive.
type Platform string

// The platforms.
const (
	Canvas     Platform = "Canvas"
	Moodle     Platform = "Moodle"
	Gradescope Platform = "Gradescope"
)

// A Student is someone, or a group, to give a mark to.
type Student struct {
	Label    string   // unique in the class, and fit for a file's name
	Name     string   `json:",omitempty"` // as the platform spells it
	Platform Platform `json:",omitempty"`
	ID       string   `json:",omitempty"` // Canvas's or Moodle's number, or the student number that Gradescope has
	Email    string   `json:",omitempty"`
}

// A Submission is one piece of work, with those who handed it in.
type Submission struct {
	Students []Student // at least one
	Work     submission.Work
	Problem  string // why there is nothing to grade
}

// A Download is a class's submissions. Close it when their files are no longer needed.
type Download struct {
	Submissions []Submission // in the order of their labels
	Skipped     []string     // a sentence on each thing that is not a submission
	zip         *os.File
}

// Open reads a folder or a zip, but for the folder results. Commands is the text of those that will be run.
func Open(path, results, commands string) (*Download, error) {
	home, err := filepath.Abs(path)
	if err == nil {
		home, err = filepath.EvalSymlinks(home)
	}
	var info fs.FileInfo
	if err == nil {
		info, err = os.Stat(home)
	}
	d := &Download{}
	var files []archive.File
	if err == nil && info.IsDir() {
		files, err = listFolder(home, results)
		if inner := loneDownload(files, home, commands); inner != nil {
			return inner, nil
		}
	} else if err == nil {
		files, err = d.listZip(home, info, commands)
	}
	if err == nil {
		err = d.sort(files, home, commands)
	}
	switch {
	case err != nil:
		err = fileio.Error("read", path, err)
	case len(d.Submissions) == 0:
		err = fmt.Errorf("%s holds no submissions; give the download from Canvas, Moodle or Gradescope, "+
			"or a folder with a folder or an archive for each student", path)
	default:
		return d, nil
	}
	d.Close()
	return nil, err
}

// loneDownload opens a platform's zip, if that is all there is to grade in a folder. Otherwise it gives nil.
func loneDownload(files []archive.File, home, commands string) *Download {
	items := slices.DeleteFunc(new(Download).itemsOf(files), func(it item) bool { return !it.isPlainSubmission() })
	if len(items) != 1 || items[0].isFolder || platformOf(items) != "" {
		return nil
	}
	d, err := Open(filepath.Join(home, items[0].name), "", commands)
	if err != nil {
		return nil
	}
	// One student's zip may have a file that is named as Canvas would, but it has others too.
	isPlain := func(s Submission) bool { return s.Students[0].Platform == "" }
	if len(d.Skipped) > 0 || slices.ContainsFunc(d.Submissions, isPlain) {
		d.Close()
		return nil
	}
	return d
}

// Close releases the zip, if there is one.
func (d *Download) Close() {
	if d.zip != nil {
		_ = d.zip.Close() // it was only read
	}
}

func listFolder(dir, except string) (files []archive.File, err error) {
	entries, err := os.ReadDir(dir)
	excepted, _ := os.Stat(except) // it need not exist
	for _, entry := range entries {
		at := filepath.Join(dir, entry.Name())
		if info, _ := os.Stat(at); !os.SameFile(info, excepted) && !strings.HasPrefix(entry.Name(), ".") {
			files = append(files, archive.ListFolder(at, entry.Name())...)
		}
	}
	return files, err
}

func (d *Download) listZip(path string, info fs.FileInfo, commands string) (files []archive.File, err error) {
	errNotZip := errors.New("it is not a folder or a whole zip file")
	if !info.Mode().IsRegular() {
		return nil, errNotZip
	}
	if d.zip, err = os.Open(path); err != nil {
		return nil, err
	}
	if files, err = archive.ListZip(d.zip, info.Size(), commands); err != nil {
		return nil, errNotZip
	}
	return files, nil
}

// sort shares the files out among submissions.
func (d *Download) sort(files []archive.File, home, commands string) error {
	items := d.itemsOf(files)
	for len(items) == 1 && d.encloses(items[0], home) {
		home, items = filepath.Join(home, items[0].name), d.itemsOf(items[0].files)
	}
	var rest []item
	switch platformOf(items) {
	case Canvas:
		d.Submissions, rest = fromCanvas(items, commands)
	case Moodle:
		d.Submissions, rest = fromMoodle(items)
	case Gradescope:
		var err error
		if d.Submissions, rest, err = fromGradescope(items); err != nil {
			return err
		}
	default:
		rest = items
	}
	d.addPlain(rest) // on a platform, these are what the instructor has added
	d.label()
	for i := range d.Submissions {
		work := &d.Submissions[i].Work
		work.Name = d.Submissions[i].Students[0].Label
		work.Home = filepath.Join(home, work.Name)
		if target, err := filepath.EvalSymlinks(work.Home); err == nil && d.Submissions[i].Students[0].Platform == "" {
			work.Home = target
		}
	}
	return nil
}

// platformOf tells where most of the items come from.
func platformOf(items []item) Platform {
	counts, candidates := map[Platform]int{}, 0
	for _, it := range items {
		_, isCanvas := parseCanvas(it)
		switch {
		case it.name == metadataFile && !it.isFolder:
			return Gradescope
		case moodleName.MatchString(it.name):
			counts[Moodle]++
		case isCanvas:
			counts[Canvas]++
		case !it.isPlainSubmission():
			continue
		}
		candidates++
	}
	for _, platform := range []Platform{Moodle, Canvas} {
		if counts[platform] > 0 && 2*counts[platform] >= candidates {
			return platform
		}
	}
	return ""
}

// encloses reports whether a lone item holds the class, and is not its one submission.
func (d *Download) encloses(lone item, home string) bool {
	if !lone.isFolder || moodleName.MatchString(lone.name) {
		return false
	}
	inner := new(Download).itemsOf(lone.files)
	others := len(slices.DeleteFunc(slices.Clone(inner), item.isPlainSubmission))
	switch platformOf(inner) {
	case Moodle, Gradescope:
		return true
	case Canvas:
		isOther := func(it item) bool { _, isCanvas := parseCanvas(it); return !isCanvas && !it.isPlainSubmission() }
		return d.zip != nil || !slices.ContainsFunc(inner, isOther)
	}
	// Zipping a folder puts it inside.
	return d.zip != nil && (lone.name == archive.Stem(filepath.Base(home)) || len(inner) > 1 && 2*others < len(inner))
}

func (d *Download) addPlain(items []item) {
	for _, it := range items {
		name := it.name
		if !it.isFolder {
			name = archive.Stem(name)
		}
		switch {
		case !it.isPlainSubmission():
			d.Skipped = append(d.Skipped, it.name+" is not a folder or an archive, so it is not graded")
		case !it.isFolder && slices.ContainsFunc(items, func(other item) bool { return other.isFolder && other.name == name }):
			d.Skipped = append(d.Skipped, it.name+" is not graded, as the folder "+name+" is")
		default:
			d.Submissions = append(d.Submissions, Submission{
				Students: []Student{{Label: name, Name: name}}, Work: submission.Work{Files: it.files},
			})
		}
	}
}

package submission

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"

	"pcat/testsuite/internal/archive"
)

// The folders of a workplace while a submission is opened.
const (
	copyFolder  = "copy"
	spareFolder = "spare"
)

// maxEnclosing is how many folders deep the work may lie.
const maxEnclosing = 8

const errEmpty archive.Refusal = "it holds no files"

// An opener unpacks one submission.
type opener struct {
	root      *os.Root
	needs     *needs
	extractor archive.Extractor
	archives  map[string]bool // those that have been dealt with
	unopened  []string        // why some of them were left packed
}

// open copies files into root, unpacks and mends them, and gives the folder to grade in.
func open(root *os.Root, files []archive.File, needs *needs) (folder string, unopened []string, err error) {
	err = within(root, copyFolder, func(into *os.Root) error { return new(archive.Extractor).Extract(files, into) })
	if err != nil {
		return "", nil, err
	}
	isLitter := func(file archive.File) bool { return archive.IsLitter(file.Name) }
	if slices.ContainsFunc(files, isLitter) && len(filesIn(root, copyFolder)) == 0 {
		return "", nil, errEmpty
	}
	o := &opener{root: root, needs: needs, archives: map[string]bool{}}
	found, _, err := o.search(copyFolder)
	switch {
	case err != nil:
		return "", nil, err
	case len(found) > 1:
		return "", nil, archive.Refusal(fmt.Sprintf("both %s and %s hold the work, so remove one", shown(found[0]), shown(found[1])))
	}
	if folders, hasWork := o.contents(found[0]); len(o.unopened) > 0 && len(folders) == 0 && !hasWork {
		return "", nil, archive.Refusal(strings.Join(o.unopened, "; "))
	}
	if err := o.dropCopyNumbers(found[0]); err != nil {
		return "", nil, err
	}
	return found[0], o.unopened, mend(root, found[0], needs)
}

var copyNumber = regexp.MustCompile(` ?\(\d+\)(\.|$)`)

// dropCopyNumbers undoes a browser's renaming, as in "parser (1).py", where a command needs that and there is no doubt.
func (o *opener) dropCopyNumbers(dir string) error {
	entries, err := readDir(o.root, dir)
	versions := map[string][]string{}
	for _, entry := range entries {
		bare := copyNumber.ReplaceAllString(entry.Name(), "$1")
		versions[bare] = append(versions[bare], entry.Name())
	}
	for bare, names := range versions {
		if len(names) == 1 && o.needs.names(bare) && !o.needs.names(names[0]) {
			err = errors.Join(err, o.root.Rename(path.Join(dir, names[0]), path.Join(dir, bare)))
		}
	}
	return err
}

// within makes a folder, and has fill work in it.
func within(root *os.Root, folder string, fill func(*os.Root) error) error {
	if err := root.Mkdir(folder, 0o755); err != nil {
		return err
	}
	inner, err := root.OpenRoot(folder)
	if err != nil {
		return err
	}
	defer func() { _ = inner.Close() }() // its files are closed already
	return fill(inner)
}

// shown gives a path as the student knows it.
func shown(name string) string { return strings.TrimPrefix(name, copyFolder+"/") }

// search gives the folders at or below dir that fit the commands best, unpacking as it goes.
// It looks below one that holds more than folders, archives and documents only if the commands would surely fail there.
func (o *opener) search(dir string) (best []string, bestFit fit, err error) {
	if err := o.unpackAll(dir); err != nil {
		return nil, noFit, err
	}
	best, bestFit = []string{dir}, o.fit(dir)
	folders, hasWork := o.contents(dir)
	if bestFit == hasPath || hasWork && (bestFit > noFit || o.needs.opaque) || depth(dir) >= maxEnclosing {
		return best, bestFit, nil
	}
	for _, folder := range folders {
		found, fit, err := o.search(folder)
		switch isLone := len(folders) == 1 && !hasWork; {
		case err != nil:
			return nil, noFit, err
		case !isLone && fit < hasPath:
		case fit > bestFit, bestFit == noFit && !o.isPartOfWork(folder), fit == hasPath && depth(found[0]) < depth(best[0]):
			best, bestFit = found, fit
		case fit == hasPath && depth(found[0]) == depth(best[0]):
			best = append(best, found...)
		}
	}
	return best, bestFit, nil
}

func depth(name string) int { return strings.Count(name, "/") }

func (o *opener) fit(dir string) fit {
	folder, err := o.root.OpenRoot(dir)
	if err != nil {
		return noFit
	}
	defer func() { _ = folder.Close() }() // it was only read
	return o.needs.fit(folder.FS())
}

// isPartOfWork reports whether a lone folder is likely to be meant as it is, and not as a wrapping.
func (o *opener) isPartOfWork(folder string) bool {
	name := path.Base(folder)
	return slices.Contains([]string{"src", "source", "bin", "lib", "build", "target", "out", "classes"}, name) ||
		Mentions(o.needs.text, name)
}

// contents lists the folders in dir, and tells whether it has a file that may be part of a program.
func (o *opener) contents(dir string) (folders []string, hasWork bool) {
	entries, _ := readDir(o.root, dir) // we have just made it
	for _, entry := range entries {
		switch name := path.Join(dir, entry.Name()); {
		case strings.HasPrefix(entry.Name(), "."):
		case entry.Type() == fs.ModeDir:
			folders = append(folders, name)
		case !isDocument(name) && !o.archives[name]:
			hasWork = true
		}
	}
	return folders, hasWork
}

var document = regexp.MustCompile(`(?i)^(readme|licen[cs]e)|\.(pdf|txt|md|docx?|odt|rtf|pages|html?|png|jpe?g|csv|xlsx?|pptx?|log|pcat|in|out)$`)

func isDocument(name string) bool { return document.MatchString(path.Base(name)) }

package submission

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"

	"pcat/testsuite/internal/archive"
)

// maxNesting is how deep archives may lie in one another.
const maxNesting = 3

// unpackAll unpacks the archives in dir where they lie, and then those that were in them.
func (o *opener) unpackAll(dir string) error {
	for nesting := 1; ; nesting++ {
		archives := o.newArchives(dir)
		if len(archives) == 0 {
			return nil
		}
		if nesting > maxNesting {
			return archive.Refusal(fmt.Sprintf("it has archives in one another more than %d deep", maxNesting))
		}
		hasWork := o.fit(dir) == hasPath
		for _, name := range archives {
			err := o.unpack(name)
			_, isRefusal := errors.AsType[archive.Refusal](err)
			_, isClash := errors.AsType[clash](err)
			switch why := fmt.Sprintf("cannot unpack %s: %v", shown(name), err); {
			case err == nil:
			case isRefusal, isClash && hasWork: // it may be a spare copy, or test data
				o.unopened = append(o.unopened, why)
			default:
				return archive.Refusal(why)
			}
		}
	}
}

var unpacker = regexp.MustCompile(`\b(unzip|[tj]ar\s+(-\w*\s+)*-?\w*x)`)

// newArchives lists the archives in dir, but not those that the commands or the submission's scripts use as they are.
func (o *opener) newArchives(dir string) (names []string) {
	entries, _ := readDir(o.root, dir) // we have just made it
	var files, scripts []archive.File
	for _, entry := range entries {
		name := path.Join(dir, entry.Name())
		file := archive.File{Name: name, Type: entry.Type(), Open: func() (io.ReadCloser, error) { return o.root.Open(name) }}
		if archive.Is(file) && !o.archives[name] && !o.needs.names(entry.Name()) && !strings.HasPrefix(entry.Name(), ".") {
			files = append(files, file)
		} else if entry.Type().IsRegular() && (isScript(o.root, name) || o.needs.names(entry.Name())) {
			scripts = append(scripts, file)
		}
	}
	text := o.needs.text + "\n" + archive.Text(scripts)
	for _, file := range files {
		if !unpacker.MatchString(text) || !Mentions(text, path.Base(file.Name)) {
			o.archives[file.Name] = true
			names = append(names, file.Name)
		}
	}
	return names
}

// unpack adds all of an archive's files to its folder, or none.
func (o *opener) unpack(name string) error {
	file, err := o.root.Open(name)
	if err != nil {
		return err
	}
	err = within(o.root, spareFolder, func(into *os.Root) error { return o.extractor.Unpack(file, into, o.needs.text) })
	_ = file.Close()                                     // it was only read
	defer func() { _ = o.root.RemoveAll(spareFolder) }() // the next archive finds out if this fails
	if err != nil {
		return err
	}
	if len(filesIn(o.root, spareFolder)) == 0 {
		return errEmpty
	}
	if _, err := o.root.Lstat(path.Join(spareFolder, path.Base(name))); err == nil { // it gives way to its namesake
		delete(o.archives, name)
		if err := o.root.Remove(name); err != nil {
			return err
		}
	}
	moves, err := o.planMoves(spareFolder, path.Dir(name))
	for _, move := range moves {
		if err == nil {
			err = o.root.Rename(move.from, move.to)
		}
	}
	return err
}

// A clash names a file of which a submission has two versions.
type clash string

func (c clash) Error() string { return "the submission has another version of " + string(c) }

type move struct{ from, to string }

// planMoves gives the renamings that merge one folder into another.
func (o *opener) planMoves(from, to string) (moves []move, err error) {
	entries, err := readDir(o.root, from)
	for _, entry := range entries {
		m := move{path.Join(from, entry.Name()), path.Join(to, entry.Name())}
		switch there, err := o.root.Lstat(m.to); {
		case errors.Is(err, fs.ErrNotExist):
			moves = append(moves, m)
		case err != nil:
			return nil, err
		case entry.IsDir() && there.IsDir():
			inner, err := o.planMoves(m.from, m.to)
			if err != nil {
				return nil, err
			}
			moves = append(moves, inner...)
		case !isDocument(m.to) && !o.areSame(m.from, m.to, there.Size()):
			return nil, clash(shown(m.to))
		}
	}
	return moves, err
}

func (o *opener) areSame(a, b string, sizeOfB int64) bool {
	if info, err := o.root.Lstat(a); err != nil || info.Size() != sizeOfB {
		return false
	}
	first, firstErr := o.root.ReadFile(a)
	second, secondErr := o.root.ReadFile(b)
	return firstErr == nil && secondErr == nil && bytes.Equal(first, second)
}

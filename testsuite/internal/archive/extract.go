package archive

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"pcat/internal/fileio"
	"pcat/internal/size"
)

// What one [Extractor] takes from archives, in all.
const (
	MaxBytes = 256 << 20
	maxFiles = 20_000
	maxDepth = 64
)

// A Refusal says why files cannot be used, where the fault is theirs and not the machine's.
type Refusal string

func (r Refusal) Error() string { return string(r) }

const (
	errDamaged   Refusal = "it is damaged, cut short, or not a zip or tar archive"
	errEncrypted Refusal = "it needs a password"
	errMethod    Refusal = "it is compressed by an unusual method"
)

var (
	errTooBig  = Refusal(fmt.Sprintf("it unpacks to more than %v", size.Bytes(MaxBytes)))
	errTooMany = Refusal(fmt.Sprintf("it holds more than %d files", maxFiles))
)

// orDamaged blames the archive for an error that neither we nor the file system gave.
func orDamaged(err error) error {
	_, isRefusal := errors.AsType[Refusal](err)
	_, isSystem := errors.AsType[systemError](err)
	if err == nil || isRefusal || isSystem {
		return err
	}
	return errDamaged
}

// A systemError is one from reading or writing a file.
type systemError struct{ error }

// An Extractor copies files into folders, and counts what comes from archives against the limits.
type Extractor struct {
	into  *os.Root
	bytes int64
	files int
}

// Extract copies files into a folder, with their times. Each can be run, since uploading loses that mark.
// It refuses paths that leave the folder, links in an archive, and links in a folder that lead out of it,
// unless to a program of the system.
func (x *Extractor) Extract(files []File, into *os.Root) error {
	x.into = into
	var toPrograms []File
	for _, file := range files {
		if isSystemProgram(file.Link) && !file.Packed && !IsLitter(file.Name) {
			toPrograms = append(toPrograms, file)
		} else if err := x.add(file); err != nil {
			return err
		}
	}
	// Several links may do together what none does alone.
	for _, file := range files {
		if file.Link == "" {
			continue
		}
		if _, err := into.Stat(file.Name); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return leadsOut(file.Name)
		}
	}
	for _, file := range toPrograms { // last, as other links may lead to these
		if err := errors.Join(x.makeFolder(path.Dir(file.Name), false), x.create(file.Name, file)); err != nil {
			return systemError{fileio.Error("copy", file.Name, err)}
		}
	}
	return nil
}

var systemPath = regexp.MustCompile(`^/(usr|bin)/`)

// isSystemProgram reports whether a link's target is a program that anyone may run, as a Python venv links to.
// It may be one that only the student's machine has.
func isSystemProgram(target string) bool {
	if !systemPath.MatchString(target) || path.Clean(target) != target {
		return false
	}
	resolved, err := filepath.EvalSymlinks(target)
	if err != nil {
		return errors.Is(err, fs.ErrNotExist) && path.Base(path.Dir(target)) == "bin"
	}
	info, err := os.Stat(resolved)
	return err == nil && systemPath.MatchString(resolved) && info.Mode().IsRegular() && info.Mode()&0o001 != 0
}

func leadsOut(link string) error { return Refusal(link + " is a link that leads out of the folder") }

var drive = regexp.MustCompile(`^[A-Za-z]:/`)

func (x *Extractor) add(file File) error {
	name := path.Clean(file.Name)
	if file.Packed {
		x.files++
	}
	switch {
	case x.files > maxFiles:
		return errTooMany
	case file.Type.IsDir() && (name == "." || name == "/"):
		return nil
	case !filepath.IsLocal(name) || drive.MatchString(name):
		return Refusal("the path " + file.Name + " leaves the folder")
	case IsLitter(name):
		return nil
	case strings.Count(name, "/") > maxDepth:
		return Refusal(fmt.Sprintf("it has folders more than %d deep", maxDepth))
	case file.Packed && file.Type == fs.ModeSymlink:
		return Refusal(name + " is a link")
	case file.Type == fs.ModeSymlink && (path.IsAbs(file.Link) || !filepath.IsLocal(path.Join(path.Dir(name), file.Link))):
		return leadsOut(name)
	}
	err := x.makeFolder(path.Dir(name), file.Packed)
	if err == nil {
		err = x.create(name, file)
	}
	if _, isPathError := errors.AsType[*fs.PathError](err); isPathError || err != nil && !file.Packed {
		return systemError{fileio.Error("copy", name, err)}
	}
	return orDamaged(err)
}

// makeFolder counts the folders that a path implies, as an archive need not list them.
func (x *Extractor) makeFolder(name string, counts bool) error {
	if info, err := x.into.Stat(name); err == nil && info.IsDir() {
		return nil
	}
	if err := x.makeFolder(path.Dir(name), counts); err != nil {
		return err
	}
	if counts {
		x.files++
	}
	return x.into.Mkdir(name, 0o755)
}

func (x *Extractor) create(name string, file File) error {
	switch file.Type {
	case fs.ModeDir:
		return x.makeFolder(name, false)
	case fs.ModeSymlink:
		return x.into.Symlink(file.Link, name)
	case 0:
		return x.copy(name, file)
	}
	return Refusal(name + " is a device or a pipe")
}

func (x *Extractor) copy(name string, file File) error {
	from, err := file.Open()
	if err != nil {
		return err
	}
	defer func() { _ = from.Close() }() // it was only read
	to, err := x.into.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_TRUNC, 0o755)
	if err != nil {
		return err
	}
	content := io.Reader(from)
	if file.Packed { // the size that it states may be a lie
		content = io.LimitReader(from, MaxBytes-x.bytes+1)
	}
	n, err := io.Copy(to, content)
	if file.Packed {
		x.bytes += n
	}
	if err = errors.Join(err, to.Close()); err != nil {
		return err
	}
	if x.bytes > MaxBytes && file.Packed {
		return errTooBig
	}
	return x.into.Chtimes(name, file.Modified, file.Modified)
}

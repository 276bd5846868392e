package fileio

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"pcat/internal/linkfree"
)

// Write has write fill the file at path, or standard output. If anything fails, a file
// is left as it was. An error of write's own is returned unchanged.
func Write(path string, write func(io.Writer) error) error {
	to, err := locate(path)
	if err != nil {
		return err
	}
	defer to.Close()
	return to.Write(write)
}

// WriteExecutable is [Write] for a program. Whoever may read the file may run it.
func WriteExecutable(path string, write func(io.Writer) error) error {
	to, err := locate(path)
	if err != nil {
		return err
	}
	defer to.Close()
	to.executable = true
	return to.Write(write)
}

// A Destination is where a path leads.
type Destination struct {
	name       string      // for messages
	stream     *os.File    // standard output, or a device or pipe, which cannot be replaced
	target     string      // otherwise, the file to replace
	existing   fs.FileInfo // what was there, or nil
	reserved   bool        // target had no link in it, and may gain none
	executable bool
}

func locate(path string) (to *Destination, err error) {
	if IsStandard(path) {
		return &Destination{name: "standard output", stream: os.Stdout}, nil
	}
	to = &Destination{name: path, target: path}
	if to.existing, _ = os.Stat(path); to.existing != nil && !to.existing.Mode().IsRegular() {
		if to.stream, err = os.OpenFile(path, os.O_WRONLY, 0); err != nil {
			return nil, Error("write", path, err)
		}
	} else if linked, err := filepath.EvalSymlinks(path); err == nil {
		to.target = linked
	}
	return to, nil
}

// Reserve is the first half of [Write], for a tool to call before it runs anyone else's
// program. No link that is made later can move the destination. Close it when done.
func Reserve(path string) (*Destination, error) {
	to, err := locate(path)
	if err != nil || to.stream != nil {
		return to, err
	}
	if to.target, err = linkfree.Resolve(path); err != nil {
		return nil, Error("write", path, err)
	}
	to.reserved = true
	return to, nil
}

// Write is the second half of the function [Write].
func (d *Destination) Write(write func(io.Writer) error) error {
	if d.stream != nil {
		return write(namedWriter{d.stream, d.name})
	}
	var writeErr error
	err := d.replace(func(file *os.File) error {
		if writeErr = write(namedWriter{file, d.name}); writeErr != nil {
			return writeErr
		}
		return d.setMode(file)
	})
	if writeErr == nil && err != nil {
		return Error("write", d.name, err)
	}
	return writeErr
}

// setMode gives a new file the permissions of the one that it replaces, and any that running it needs.
func (d *Destination) setMode(file *os.File) (err error) {
	model := d.existing
	if model == nil {
		if !d.executable {
			return nil
		}
		if model, err = file.Stat(); err != nil {
			return err
		}
	}
	mode := model.Mode().Perm()
	if d.executable {
		mode |= mode & 0o444 >> 2
	}
	return file.Chmod(mode)
}

func (d *Destination) replace(fill func(*os.File) error) error {
	folder, name := filepath.Dir(d.target), filepath.Base(d.target)
	if d.reserved {
		root, err := linkfree.OpenDir(folder)
		if err == nil {
			return errors.Join(linkfree.Replace(root, name, fill), root.Close())
		}
		if !errors.Is(err, fs.ErrPermission) { // we may be allowed to write in it, though not to list it
			return err
		}
	}
	return linkfree.Replace(linkfree.Path(folder), name, fill)
}

// Close closes a device or pipe.
func (d *Destination) Close() {
	if d.stream != nil && d.stream != os.Stdout {
		_ = d.stream.Close() // neither holds anything back
	}
}

// KeepInput returns an error if writing to output would destroy the file at input.
func KeepInput(input, output string) error {
	in, err := os.Stat(input)
	return keep(in, err, output)
}

// KeepAnyInput is KeepInput, and also keeps a file that standard input comes from.
// The first release's tools let "-o f < f" replace f, so they must go on doing so.
func KeepAnyInput(input, output string) error {
	if !IsStandard(input) {
		return KeepInput(input, output)
	}
	in, err := os.Stdin.Stat()
	return keep(in, err, output)
}

func keep(in os.FileInfo, inErr error, output string) error {
	if IsStandard(output) {
		return nil
	}
	out, outErr := os.Stat(output)
	if inErr == nil && outErr == nil && in.Mode().IsRegular() && os.SameFile(in, out) {
		return Error("write", output, errors.New("it is the input file"))
	}
	return nil
}

// A namedWriter puts the user's name for a file into its errors.
type namedWriter struct {
	file *os.File
	name string
}

func (w namedWriter) Write(p []byte) (int, error) {
	n, err := w.file.Write(p)
	if err != nil {
		err = Error("write", w.name, err)
	}
	return n, err
}

package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// OutputFlag is -o.
type OutputFlag struct {
	Output string `short:"o" placeholder:"FILE" help:"Write to FILE, whole or not at all, instead of standard output."`
}

// WriteFile has write fill the file at path, or standard output. If anything fails, a file
// is left as it was. An error of write's own is returned unchanged.
func WriteFile(path string, write func(io.Writer) error) error {
	if IsStandard(path) {
		return write(namedWriter{os.Stdout, "standard output"})
	}
	existing, err := os.Stat(path)
	if err == nil && !existing.Mode().IsRegular() { // a device or pipe cannot be replaced
		return fill(path, path, os.O_WRONLY, write)
	}
	target := path
	if linked, err := filepath.EvalSymlinks(path); err == nil {
		target = linked
	}
	draft := filepath.Join(filepath.Dir(target), fmt.Sprintf(".pcat-%x", rand.Uint64()))
	defer func() { _ = os.Remove(draft) }() // it is gone already unless something failed
	if err := fill(draft, path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, write); err != nil {
		return err
	}
	return replace(target, draft, path, existing)
}

// fill writes the file at path, which messages call name.
func fill(path, name string, flags int, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, flags, 0o666)
	if err != nil {
		return FileError("write", name, err)
	}
	err = write(namedWriter{file, name})
	if closeErr := file.Close(); err == nil && closeErr != nil {
		return FileError("write", name, closeErr)
	}
	return err
}

func replace(target, draft, name string, existing fs.FileInfo) error {
	var err error
	if existing != nil {
		err = os.Chmod(draft, existing.Mode().Perm())
	}
	if err == nil {
		err = os.Rename(draft, target)
	}
	if err != nil {
		return FileError("write", name, err)
	}
	return nil
}

// KeepInput returns an error if writing to output would destroy the file at input.
func KeepInput(input, output string) error {
	if IsStandard(output) {
		return nil
	}
	in, inErr := os.Stat(input)
	out, outErr := os.Stat(output)
	if inErr == nil && outErr == nil && in.Mode().IsRegular() && os.SameFile(in, out) {
		return FileError("write", output, errors.New("it is the input file"))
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
		err = FileError("write", w.name, err)
	}
	return n, err
}

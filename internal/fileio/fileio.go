// Package fileio opens and writes the files that a user names. A file is written
// whole or not at all, and an error names it as the user did.
package fileio

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// Error says that something could not be done to a file, without the name of the system call.
func Error(verb, name string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	} else if cause, ok := errors.AsType[*os.LinkError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, name, err)
}

// IsStandard reports whether path stands for standard input or output.
func IsStandard(path string) bool { return path == "" || path == "-" }

// InputName is what messages call the input at path.
func InputName(path string) string {
	if IsStandard(path) {
		return "<stdin>"
	}
	return path
}

// Open opens the file at path, or standard input, and gives its size if that is known.
// The file stays open until the tool ends.
func Open(path string) (file *os.File, size int64, err error) {
	if file = os.Stdin; !IsStandard(path) {
		if file, err = os.Open(path); err != nil {
			return nil, 0, Error("read", path, err)
		}
	}
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, 0, Error("read", InputName(path), errors.New("it is a directory"))
	} else if err == nil {
		size = info.Size()
	}
	return file, size, nil
}

package cli

import (
	"bytes"
	"errors"
	"io"
	"os"

	"pcat/diag"
	"pcat/sexpr"
	"pcat/sexpr/ast"
)

// maxSourceRead is one byte more than the parser takes, so that it can refuse the rest unread.
const maxSourceRead = 64<<20 + 1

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
			return nil, 0, FileError("read", path, err)
		}
	}
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, 0, FileError("read", InputName(path), errors.New("it is a directory"))
	} else if err == nil {
		size = info.Size()
	}
	return file, size, nil
}

// load passes the file at path, or standard input, to read.
func load(path string, read func(r io.Reader, size int64) error) error {
	file, size, err := Open(path)
	if err != nil {
		return err
	}
	if IsStandard(path) {
		explainWait()
	} else {
		defer func() { _ = file.Close() }() // nothing is lost if closing after a read fails
	}
	err = read(file, size)
	if _, explained := errors.AsType[diag.List](err); err != nil && !explained {
		return FileError("read", InputName(path), err)
	}
	return err
}

// ReadSource returns the bytes of the source file at path, or of standard input.
func ReadSource(path string) ([]byte, error) {
	var source bytes.Buffer
	err := load(path, func(r io.Reader, size int64) error {
		source.Grow(int(min(size, maxSourceRead)) + bytes.MinRead)
		_, err := source.ReadFrom(io.LimitReader(r, maxSourceRead))
		return err
	})
	return source.Bytes(), err
}

// ReadTree reads the AST file at path, or standard input. A fault in its text is a diag.List.
func ReadTree(path string) (program *ast.BodyDef, err error) {
	err = loadTree(path, func(r io.Reader) error {
		program, err = ast.Read(r)
		return err
	})
	return program, err
}

// ReadTreeAndRest reads an AST from standard input, and returns what follows it.
func ReadTreeAndRest() (program *ast.BodyDef, rest io.Reader, err error) {
	err = loadTree("-", func(r io.Reader) error {
		program, rest, err = ast.ReadFirst(r)
		return err
	})
	return program, rest, err
}

func loadTree(path string, read func(io.Reader) error) error {
	return load(path, func(r io.Reader, size int64) error {
		if size > sexpr.MaxSize {
			return diag.List{ast.TooLarge()}
		}
		return read(r)
	})
}

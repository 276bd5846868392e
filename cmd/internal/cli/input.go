package cli

import (
	"bytes"
	"cmp"
	"errors"
	"io"

	"pcat/diag"
	"pcat/internal/fileio"
	"pcat/internal/sourcefile"
	"pcat/lang"
	"pcat/lang/known"
	"pcat/lang/pcat"
	"pcat/sexpr"
	"pcat/sexpr/tree"
)

// maxSourceRead is one byte more than the parser takes, so that it can refuse the rest unread.
const maxSourceRead = sourcefile.MaxSize + 1

// load passes the file at path, or standard input, to read.
func load(path string, read func(r io.Reader, size int64) error) error {
	file, size, err := fileio.Open(path)
	if err != nil {
		return err
	}
	if fileio.IsStandard(path) {
		explainWait()
	} else {
		defer func() { _ = file.Close() }() // nothing is lost if closing after a read fails
	}
	err = read(file, size)
	if _, explained := errors.AsType[diag.List](err); err != nil && !explained {
		return fileio.Error("read", fileio.InputName(path), err)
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
// If its root is that of no language, it is read as the likely one, if any, for the sake of the message.
func ReadTree(path string, likely lang.Language) (p Program, err error) {
	err = load(path, func(r io.Reader, size int64) error {
		if size > sexpr.MaxSize {
			return diag.List{tree.TooLarge()}
		}
		root, text := rootOf(r)
		return p.read(text, cmp.Or(known.OfRoot(root), likely, pcat.Language))
	})
	return p, err
}

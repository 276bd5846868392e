package archive

import (
	"archive/tar"
	"bytes"
	"errors"
	"io"
	"io/fs"

	"golang.org/x/text/unicode/norm"
)

const tarBlock = 512

func isTar(head []byte) bool { return len(head) > 262 && string(head[257:262]) == "ustar" }

// extractTar copies out the files of a tar that is no longer compressed.
func (x *Extractor) extractTar(stream io.Reader) error {
	counted := &io.LimitedReader{R: stream, N: 2 * MaxBytes} // the rest is for headers and padding
	err := x.extractEntries(counted)
	if err == nil { // a compressor's checksum comes last
		_, err = io.Copy(io.Discard, counted)
	}
	if counted.N == 0 {
		return errTooBig
	}
	return err
}

func (x *Extractor) extractEntries(stream io.Reader) error {
	var zeros zeroCounter
	reader := tar.NewReader(io.TeeReader(stream, &zeros))
	for {
		zeros = 0
		header, err := reader.Next()
		switch {
		case errors.Is(err, io.EOF) && zeros >= tarBlock: // a whole tar ends in an empty block
			return nil
		case err != nil && !errors.Is(err, tar.ErrInsecurePath): // add judges the paths
			return errDamaged
		case header.Typeflag == tar.TypeXGlobalHeader:
			continue
		}
		file := File{
			Name: norm.NFC.String(header.Name), Type: header.FileInfo().Mode().Type(), Modified: header.ModTime, Packed: true,
			Open: func() (io.ReadCloser, error) { return io.NopCloser(reader), nil },
		}
		if header.Typeflag == tar.TypeLink {
			file.Type = fs.ModeSymlink
		}
		if err := x.add(file); err != nil {
			return err
		}
		if _, err := io.CopyN(io.Discard, reader, MaxBytes); !errors.Is(err, io.EOF) { // what add passed over
			return errDamaged
		}
	}
}

// A zeroCounter counts the zero bytes at the end of what it is given.
type zeroCounter int

func (z *zeroCounter) Write(p []byte) (int, error) {
	others := len(bytes.TrimRight(p, "\x00"))
	if others > 0 {
		*z = 0
	}
	*z += zeroCounter(len(p) - others)
	return len(p), nil
}

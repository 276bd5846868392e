package archive

import (
	"archive/zip"
	"compress/bzip2"
	"encoding/binary"
	"errors"
	"hash/crc32"
	"io"
	"io/fs"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"pcat/testsuite/internal/charset"
)

// ListZip lists a zip's files, with their names in UTF-8. If those are in a code page, it
// takes the one in which they are found in known or in the zip's own text.
func ListZip(r io.ReaderAt, size int64, known string) ([]File, error) {
	reader, err := zip.NewReader(r, size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // Extract judges the paths
		return nil, errDamaged
	}
	const bzip2Method = 12
	reader.RegisterDecompressor(bzip2Method, func(r io.Reader) io.ReadCloser { return io.NopCloser(bzip2.NewReader(r)) })
	files := make([]File, len(reader.File))
	var legacy []string
	for i, entry := range reader.File {
		files[i] = File{
			Name: unicodeName(entry), Type: entry.Mode().Type(), Modified: entry.Modified, Packed: true,
			Open: func() (io.ReadCloser, error) { return openZipped(entry) },
		}
		if !utf8.ValidString(files[i].Name) {
			legacy = append(legacy, files[i].Name)
		}
	}
	var page charset.Page
	if len(legacy) > 0 {
		page = charset.Guess(charset.OfFileNames(), strings.Join(legacy[:min(len(legacy), 100)], "\n"), known+"\n"+Text(files))
	}
	for i := range files {
		file := &files[i]
		if !utf8.ValidString(file.Name) { // first, since half of a character may look like a backslash
			file.Name = page.Decode(file.Name)
		}
		file.Name = norm.NFC.String(strings.ReplaceAll(file.Name, `\`, "/"))
		if strings.HasSuffix(file.Name, "/") {
			file.Type = fs.ModeDir
		}
	}
	return files, nil
}

func openZipped(entry *zip.File) (io.ReadCloser, error) {
	const encrypted = 1
	if entry.Flags&encrypted != 0 {
		return nil, errEncrypted
	}
	content, err := entry.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, errMethod
	}
	return content, err
}

// unicodeName prefers the name in Info-ZIP's extra field: a version, the plain name's checksum, and UTF-8.
func unicodeName(entry *zip.File) string {
	const unicodePath = 0x7075
	for extra := entry.Extra; len(extra) >= 4; {
		tag, end := binary.LittleEndian.Uint16(extra), 4+int(binary.LittleEndian.Uint16(extra[2:]))
		if end > len(extra) {
			break
		}
		if tag == unicodePath && end > 9 && binary.LittleEndian.Uint32(extra[5:]) == crc32.ChecksumIEEE([]byte(entry.Name)) {
			return string(extra[9:end])
		}
		extra = extra[end:]
	}
	return entry.Name
}

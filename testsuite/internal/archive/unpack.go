package archive

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"io"
	"os"
	"regexp"
	"strings"

	"github.com/ulikunitz/xz"
)

// A format is a kind of archive, known by its first bytes.
type format struct {
	magic   string
	name    string
	inflate func(io.Reader) (io.Reader, error) // for a compressed tar
}

var formats = []format{
	{"PK\x03\x04", "zip", nil},
	{"PK\x05\x06", "zip", nil},
	{"\x1F\x8B\x08", "gzip", func(r io.Reader) (io.Reader, error) { return gzip.NewReader(r) }},
	{"BZh", "bzip2", func(r io.Reader) (io.Reader, error) { return bzip2.NewReader(r), nil }},
	{"\xFD7zXZ\x00", "xz", func(r io.Reader) (io.Reader, error) { return xz.NewReader(r) }},
	{"Rar!\x1A\x07", "rar", nil},
	{"7z\xBC\xAF\x27\x1C", "7z", nil},
	{"\x28\xB5\x2F\xFD", "zstd", nil},
}

func formatOf(head []byte) format {
	if isTar(head) {
		return format{name: "tar"}
	}
	for _, f := range formats {
		if bytes.HasPrefix(head, []byte(f.magic)) {
			return f
		}
	}
	return format{}
}

var (
	// Canvas may put a number in the middle, as in hw.tar-1.gz.
	ending = regexp.MustCompile(`(?i)(\.tar(-\d+)?)?\.(zip|zipx|tar|tgz|tbz2?|txz|gz|bz2|xz|zst|rar|7z)$`)
	// These are zips inside, but are used as they are.
	container = regexp.MustCompile(`(?i)\.([jwea]ar|jmod|apk|pyz|pex|whl|egg|nupkg|(doc|xls|ppt)[xm]|od[tspg]|pages|key|numbers|epub|xmind|vsdx)$`)
)

// Is reports whether the file's name or its first bytes say that it is an archive.
func Is(file File) bool {
	return file.Type.IsRegular() && !container.MatchString(file.Name) &&
		(ending.MatchString(file.Name) || formatOf(file.Head(tarBlock)).name != "")
}

// Stem gives an archive's name without an ending such as .tar.gz.
func Stem(name string) string { return ending.ReplaceAllString(name, "") }

// Unpack copies an archive's files into a folder. Known is as for [ListZip].
func (x *Extractor) Unpack(archive *os.File, into *os.Root, known string) error {
	info, err := archive.Stat()
	if err != nil {
		return err
	}
	stream := bufio.NewReader(archive)
	head, _ := stream.Peek(tarBlock) // a file may be shorter
	x.into = into
	switch f := formatOf(head); {
	case f.name == "tar", f.name == "" && strings.HasSuffix(archive.Name(), ".tar"): // the oldest kind has no mark
		return x.extractTar(stream)
	case f.inflate != nil:
		inflated, err := f.inflate(stream)
		if err == nil {
			err = x.extractTar(inflated)
		}
		return orDamaged(err)
	case f.name == "zip", f.name == "": // a zip may come after something else
		files, err := ListZip(archive, info.Size(), known)
		if err != nil {
			return err
		}
		return x.Extract(files, into)
	default:
		return Refusal("it is a " + f.name + " archive; only zip and tar can be opened")
	}
}

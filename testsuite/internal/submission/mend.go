package submission

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"time"

	"pcat/testsuite/internal/archive"
)

const (
	byteOrderMark = "\uFEFF"
	maxScript     = 4 << 20
)

// mend undoes what Windows and time zones do to the files in dir.
func mend(root *os.Root, dir string, needs *needs) error {
	// A zip's times have no zone, so they may lie ahead, and make would then build for ever or not at all.
	lately := time.Now().Add(-2 * time.Second)
	ahead := map[int64][]string{}
	err := walk(root, dir, func(name string, entry fs.DirEntry) error {
		info, err := entry.Info()
		if err != nil || !info.Mode().IsRegular() {
			return err
		}
		modified := info.ModTime()
		if modified.After(lately) {
			ahead[modified.UnixMicro()] = append(ahead[modified.UnixMicro()], name)
		}
		file := archive.File{Open: func() (io.ReadCloser, error) { return root.Open(name) }}
		if info.Size() > maxScript || !isScript(strings.TrimPrefix(name, dir+"/"), file.Head(8), needs) {
			return nil
		}
		return mendScript(root, name, modified)
	})
	for rank, was := range slices.Sorted(maps.Keys(ahead)) {
		for _, name := range ahead[was] {
			err = errors.Join(err, root.Chtimes(name, lately, lately.Add(time.Duration(rank+1)*time.Microsecond)))
		}
	}
	return err
}

var scriptName = regexp.MustCompile(`(?i)(^|/)(gnu)?makefile(\.\w+)?$|\.(sh|bash|mk|mak)$`)

// isScript reports whether a shell or make reads the file, both of which take a carriage return for part of a word.
func isScript(name string, head []byte, needs *needs) bool {
	return bytes.HasPrefix(bytes.TrimPrefix(head, []byte(byteOrderMark)), []byte("#!")) ||
		scriptName.MatchString(name) || path.Ext(name) == "" && needs.names(name)
}

// mendScript gives a script Unix line ends. It leaves one that has binary data in it, as a packed program does.
func mendScript(root *os.Root, name string, modified time.Time) error {
	text, err := root.ReadFile(name)
	isBinary := slices.ContainsFunc(text, func(c byte) bool { return c < ' ' && !strings.ContainsRune("\t\n\f\r\x1a\x1b", rune(c)) })
	if err != nil || isBinary {
		return err
	}
	mended := bytes.ReplaceAll(bytes.TrimPrefix(text, []byte(byteOrderMark)), []byte("\r\n"), []byte("\n"))
	if len(mended) == len(text) {
		return nil
	}
	return errors.Join(root.WriteFile(name, mended, 0o755), root.Chtimes(name, modified, modified))
}

// Package archive lists the files of a folder, a zip or a tar in one form, and copies
// them out without trusting them.
package archive

import (
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// A File is one entry of a folder or an archive.
type File struct {
	Name     string      // with slashes; it may try to leave the folder
	Type     fs.FileMode // zero for a regular file
	Modified time.Time
	Link     string // where a link in a folder points
	Packed   bool   // whether it is in an archive
	Open     func() (io.ReadCloser, error)
}

// Head gives the first n bytes of a regular file, or as many as can be read.
func (f File) Head(n int64) []byte {
	if !f.Type.IsRegular() {
		return nil
	}
	content, err := f.Open()
	if err != nil {
		return nil
	}
	defer func() { _ = content.Close() }() // it was only read
	head, _ := io.ReadAll(io.LimitReader(content, n))
	return head
}

// IsLitter reports whether a path is, or lies in, something that a desktop or an editor left behind.
func IsLitter(name string) bool {
	return slices.ContainsFunc(strings.Split(name, "/"), func(part string) bool {
		return slices.Contains([]string{"__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini"}, part) ||
			strings.HasPrefix(part, "._") || strings.HasPrefix(part, ".#")
	})
}

// ListFolder lists what is at a path, calling it name, and all below it. It follows no
// link but the path itself. What cannot be read is listed as a file that cannot be opened.
func ListFolder(at, name string) []File {
	info, err := os.Stat(at)
	return list(nil, at, name, info, err)
}

func list(files []File, at, name string, info fs.FileInfo, err error) []File {
	file := File{Name: name, Open: func() (io.ReadCloser, error) { return os.Open(at) }}
	var entries []fs.DirEntry
	if err == nil {
		switch file.Type, file.Modified = info.Mode().Type(), info.ModTime(); file.Type {
		case fs.ModeDir:
			entries, err = os.ReadDir(at)
		case fs.ModeSymlink:
			file.Link, err = os.Readlink(at)
		case 0:
		default:
			return files // a socket or pipe that some program left
		}
	}
	if err != nil {
		unreadable := File{Name: path.Join(name, "..."), Open: func() (io.ReadCloser, error) { return nil, err }}
		return append(files, unreadable)
	}
	files = append(files, file)
	for _, entry := range entries {
		info, err := entry.Info()
		files = list(files, filepath.Join(at, entry.Name()), path.Join(name, entry.Name()), info, err)
	}
	return files
}

// Makefiles and sources are small, and a name's first mention comes early.
const (
	textPerFile = 64 << 10
	textInAll   = 4 << 20
)

// Text gives the start of each text file, in which to look for the names of other files.
func Text(files []File) string {
	var all strings.Builder
	read := 0
	for _, file := range files {
		head := file.Head(textPerFile)
		if !slices.Contains(head, 0) {
			all.Write(head)
			all.WriteByte('\n')
		}
		if read += len(head); read > textInAll {
			break
		}
	}
	return all.String()
}

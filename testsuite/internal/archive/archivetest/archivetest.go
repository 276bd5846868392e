// Package archivetest makes folders and archives for tests.
package archivetest

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Files gives each path its content. Content that starts with "-> " makes a link.
type Files map[string]string

const arrow = "-> "

func (f Files) names() []string { return slices.Sorted(maps.Keys(f)) }

func check(t testing.TB, errs ...error) {
	t.Helper()
	if err := errors.Join(errs...); err != nil {
		t.Fatal(err)
	}
}

// Zip gives the files as a zip.
func (f Files) Zip(t testing.TB) string {
	t.Helper()
	var out bytes.Buffer
	writer := zip.NewWriter(&out)
	for _, name := range f.names() {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate}
		content, isLink := strings.CutPrefix(f[name], arrow)
		if isLink {
			header.SetMode(fs.ModeSymlink | 0o777)
		}
		file, err := writer.CreateHeader(header)
		check(t, err)
		_, err = io.WriteString(file, content)
		check(t, err)
	}
	check(t, writer.Close())
	return out.String()
}

// Tar gives the files as a tar.
func (f Files) Tar(t testing.TB) string {
	t.Helper()
	var out bytes.Buffer
	writer := tar.NewWriter(&out)
	for _, name := range f.names() {
		if target, isLink := strings.CutPrefix(f[name], arrow); isLink {
			check(t, writer.WriteHeader(&tar.Header{Name: name, Typeflag: tar.TypeSymlink, Linkname: target}))
			continue
		}
		check(t, writer.WriteHeader(&tar.Header{Name: name, Size: int64(len(f[name])), Mode: 0o400}))
		_, err := io.WriteString(writer, f[name])
		check(t, err)
	}
	check(t, writer.Close())
	return out.String()
}

// Gzip compresses content.
func Gzip(t testing.TB, content string) string {
	t.Helper()
	var out bytes.Buffer
	writer := gzip.NewWriter(&out)
	_, err := io.WriteString(writer, content)
	check(t, err, writer.Close())
	return out.String()
}

// Folder writes the files to a temporary folder.
func (f Files) Folder(t testing.TB) string {
	t.Helper()
	dir := t.TempDir()
	for name, content := range f {
		path := filepath.Join(dir, name)
		check(t, os.MkdirAll(filepath.Dir(path), 0o755))
		if target, isLink := strings.CutPrefix(content, arrow); isLink {
			check(t, os.Symlink(target, path))
		} else {
			check(t, os.WriteFile(path, []byte(content), 0o644))
		}
	}
	return dir
}

// Read is the reverse of Folder.
func Read(t testing.TB, dir string) Files {
	t.Helper()
	files := Files{}
	check(t, fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		if target, err := os.Readlink(filepath.Join(dir, name)); err == nil {
			files[name] = arrow + target
			return nil
		}
		content, err := os.ReadFile(filepath.Join(dir, name))
		files[name] = string(content)
		return err
	}))
	return files
}

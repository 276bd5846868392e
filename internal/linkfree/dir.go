package linkfree

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// A Dir is a folder: an *os.Root, or else a [Path].
type Dir interface {
	Lstat(name string) (fs.FileInfo, error)
	Mkdir(name string, perm fs.FileMode) error
	OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error)
	OpenRoot(name string) (*os.Root, error)
	Remove(name string) error
	Rename(from, to string) error
}

// A Path is a folder known only by its name. Unlike a Root, it needs no right to list the folder.
type Path string

func (p Path) to(name string) string { return string(p) + string(filepath.Separator) + name }

// Lstat is [os.Lstat] in the folder.
func (p Path) Lstat(name string) (fs.FileInfo, error) { return os.Lstat(p.to(name)) }

// Mkdir is [os.Mkdir] in the folder.
func (p Path) Mkdir(name string, perm fs.FileMode) error { return os.Mkdir(p.to(name), perm) }

// OpenFile is [os.OpenFile] in the folder.
func (p Path) OpenFile(name string, flag int, perm fs.FileMode) (*os.File, error) {
	return os.OpenFile(p.to(name), flag, perm)
}

// OpenRoot is [os.OpenRoot] in the folder.
func (p Path) OpenRoot(name string) (*os.Root, error) { return os.OpenRoot(p.to(name)) }

// Remove is [os.Remove] in the folder.
func (p Path) Remove(name string) error { return os.Remove(p.to(name)) }

// Rename is [os.Rename] in the folder.
func (p Path) Rename(from, to string) error { return os.Rename(p.to(from), p.to(to)) }

// Replace has fill write a new file, and then gives it the name. Whatever had that name is never
// opened, so it may be a link of either kind, or a pipe. If anything fails, it is left as it was.
func Replace(dir Dir, name string, fill func(*os.File) error) error {
	draft := fmt.Sprintf(".pcat-%x", rand.Uint64())
	file, err := dir.OpenFile(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { _ = dir.Remove(draft) }() // it is gone already unless something failed
	if err := errors.Join(fill(file), file.Close()); err != nil {
		return err
	}
	return dir.Rename(draft, name)
}

// Package linkfree keeps a path meaning what it meant before someone else's program ran.
//
// [Resolve] follows the links that are there at first, which are the user's own. Later, [OpenDir]
// follows none, so a link that the program has made leads nowhere.
package linkfree

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
)

// ErrLink says that a link has taken the place of a folder.
var ErrLink = errors.New("has been replaced by a link")

// Resolve gives the absolute form of path, without links. Its last parts need not exist.
func Resolve(path string) (string, error) {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		return absolute(target)
	}
	parent, name := filepath.Split(path) // not Dir, which would drop "link/.." unread
	if name == "" && len(parent) > len(filepath.VolumeName(parent))+1 {
		return Resolve(parent[:len(parent)-1])
	}
	if name == "" || parent == "" {
		return absolute(path)
	}
	parent, err := Resolve(parent)
	return filepath.Join(parent, name), err
}

// absolute is filepath.Abs, but for a link in the name of the current folder.
func absolute(path string) (string, error) {
	if filepath.IsAbs(path) || runtime.GOOS == "windows" {
		return filepath.Abs(path)
	}
	current, err := os.Getwd()
	if err == nil {
		current, err = filepath.EvalSymlinks(current)
	}
	return filepath.Join(current, path), err
}

// OpenDir opens the folder at a path from [Resolve].
func OpenDir(path string) (*os.Root, error) { return open(path, false) }

// MakeDir is [OpenDir], but first makes any missing folders, for this user alone.
func MakeDir(path string) (*os.Root, error) { return open(path, true) }

func open(path string, create bool) (*os.Root, error) {
	above, name := filepath.Dir(path), filepath.Base(path)
	if above == path {
		return os.OpenRoot(path)
	}
	var parent Dir = Path(above)
	switch root, err := open(above, create); {
	case err == nil && runtime.GOOS == "windows": // where a junction is no link, but stops a Root
		_ = root.Close()
	case err == nil:
		defer func() { _ = root.Close() }() // nothing was written through it
		parent = root
	case !errors.Is(err, fs.ErrPermission): // we may pass through a folder that we may not list
		return nil, err
	}
	if create {
		if err := parent.Mkdir(name, 0o700); err != nil && !exists(parent, name) {
			return nil, err
		}
	}
	return enter(parent, name, path)
}

func exists(parent Dir, name string) bool {
	_, err := parent.Lstat(name)
	return err == nil
}

func enter(parent Dir, name, path string) (*os.Root, error) {
	before, err := parent.Lstat(name)
	if err != nil {
		return nil, err
	}
	if before.Mode()&fs.ModeSymlink != 0 {
		return nil, fmt.Errorf("%s %w", path, ErrLink)
	}
	root, err := openRoot(parent, name)
	if err != nil {
		return nil, err
	}
	if opened, err := root.Stat("."); err == nil && before.IsDir() && !os.SameFile(before, opened) {
		return nil, errors.Join(fmt.Errorf("%s %w", path, ErrLink), root.Close())
	}
	return root, nil
}

// openRoot passes through name, so that a pipe in the folder's place is an error. Opening it would wait for ever.
func openRoot(parent Dir, name string) (*os.Root, error) { return parent.OpenRoot(name + "/.") }

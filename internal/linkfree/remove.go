package linkfree

import (
	"errors"
	"io/fs"
	"os"
)

// RemoveAll is root.RemoveAll, but also removes folders that their owner has locked.
func RemoveAll(root *os.Root, name string) error {
	if root.RemoveAll(name) == nil {
		return nil
	}
	unlockAll(root, name)
	return root.RemoveAll(name)
}

func unlockAll(parent *os.Root, name string) {
	dir, err := Unlock(parent, name)
	if err != nil {
		return
	}
	defer func() { _ = dir.Close() }() // nothing was written through it
	entries, _ := fs.ReadDir(dir.FS(), ".")
	for _, entry := range entries {
		if entry.IsDir() {
			unlockAll(dir, entry.Name())
		}
	}
}

// Unlock opens a folder in parent, first giving its owner any right that they lack.
func Unlock(parent *os.Root, name string) (*os.Root, error) {
	info, err := parent.Lstat(name)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		return nil, errors.New(name + " is not a folder")
	}
	if rights := info.Mode().Perm(); rights&0o700 != 0o700 {
		_ = parent.Chmod(name, rights|0o700) // the rights that it has may be enough
	}
	return openRoot(parent, name)
}

package results

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"pcat/internal/linkfree"
)

// DefaultKeepDir is the same for every run, so that reports are. It is empty if someone else has taken it.
func DefaultKeepDir() string {
	dir, err := filepath.Abs(filepath.Join(os.TempDir(), fmt.Sprintf("pcat-failures-%d", max(os.Getuid(), 0))))
	if err != nil {
		return ""
	}
	info, err := os.Lstat(dir)
	if errors.Is(err, fs.ErrNotExist) || err == nil && info.IsDir() && makePrivate(dir) == nil {
		return dir
	}
	return ""
}

// makePrivate takes a folder's rights from all but its owner, unless a link has just taken its place.
func makePrivate(dir string) error {
	parent, err := linkfree.Resolve(filepath.Dir(dir))
	if err != nil {
		return err
	}
	root, err := linkfree.OpenDir(filepath.Join(parent, filepath.Base(dir)))
	if err != nil {
		return err
	}
	return errors.Join(root.Chmod(".", 0o700), root.Close())
}

package grade

import (
	"errors"
	"os"

	"pcat/internal/linkfree"
)

// keep writes files to a folder in Config.KeepDir, whatever a tool has left there. If a
// tool has put a link in the place of KeepDir, or of a folder above it, the error is linkfree.ErrLink.
func (h *host) keep(folder string, files map[string][]byte) error {
	all, err := linkfree.MakeDir(h.keepDir)
	if err != nil {
		return err
	}
	defer func() { _ = all.Close() }() // the files are closed already
	if info, err := all.Lstat(folder); err == nil && !info.IsDir() {
		_ = all.Remove(folder) // if it stays, the next step says so
	}
	if err := all.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	one, err := all.OpenRoot(folder)
	if err != nil {
		return err
	}
	for name, content := range files {
		err = errors.Join(err, linkfree.Replace(one, name, func(file *os.File) error {
			_, err := file.Write(content)
			return err
		}))
	}
	return errors.Join(err, one.Close())
}

package grade

import (
	"errors"
	"io"
	"os"
	"path/filepath"
)

// newFolder makes an empty folder that commands can write in.
func (h *host) newFolder() (string, error) {
	folder, err := os.MkdirTemp(h.scratch, "")
	if err == nil && h.account != nil {
		err = os.Chown(folder, h.account.uid, h.account.gid)
	}
	return folder, err
}

// newFile puts text in a file that is alone in its folder. Discard it when done.
func (h *host) newFile(name string, text []byte) (string, error) {
	select {
	case folder := <-h.spare:
		if path := filepath.Join(folder, name); h.create(path, text) == nil {
			return path, nil
		}
	default:
	}
	folder, err := h.newFolder()
	if err != nil {
		return "", err
	}
	path := filepath.Join(folder, name)
	return path, h.create(path, text)
}

func (h *host) create(path string, text []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600) // never through a link
	if err != nil {
		return err
	}
	if _, err = file.Write(text); err == nil && h.account != nil {
		err = file.Chown(h.account.uid, h.account.gid)
	}
	return errors.Join(err, file.Close())
}

// discard removes a file, and all that a command has put beside it. Making and
// removing a folder costs a tenth of a short command's time, so an empty one is kept.
func (h *host) discard(file string) {
	folder := filepath.Dir(file)
	if os.Remove(file) == nil && isEmpty(folder) {
		select {
		case h.spare <- folder:
			return
		default:
		}
	}
	_ = os.RemoveAll(folder) // Run removes whatever is left
}

func isEmpty(folder string) bool {
	dir, err := os.Open(folder)
	if err != nil {
		return false
	}
	_, err = dir.Readdirnames(1)
	return dir.Close() == nil && errors.Is(err, io.EOF)
}

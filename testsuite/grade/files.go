package grade

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"

	"pcat/internal/linkfree"
)

// newScratch makes a folder for one grading's files. That of a sandbox must not lie in the folder that commands
// change, as they could then redirect what bubblewrap mounts.
func newScratch(config Config) (*os.Root, error) {
	for _, temp := range []string{os.TempDir(), "/tmp", "/var/tmp"} {
		temp, err := realDir(temp)
		if err != nil {
			return nil, err
		}
		if inside, _ := filepath.Rel(config.Dir, temp); config.Sandbox != nil && config.Dir != "/" && filepath.IsLocal(inside) {
			continue
		}
		path, err := os.MkdirTemp(temp, "pcat-")
		if err != nil {
			return nil, err
		}
		return os.OpenRoot(path)
	}
	return nil, fmt.Errorf("it lies in %s; set TMPDIR to another", config.Dir)
}

// close removes the scratch folder. A leftover costs nobody a mark, so errors are ignored.
func (h *host) close() {
	if h.sandbox != nil {
		h.sandbox.Close()
	}
	_ = h.scratchDir.Chmod(0o700)
	names, _ := h.scratchDir.Readdirnames(0)
	for _, name := range names {
		_ = linkfree.RemoveAll(h.scratch, name)
	}
	_, _ = h.scratchDir.Close(), h.scratch.Close()
	_ = os.Remove(h.scratch.Name()) // never RemoveAll: a tool may have put something else there
}

// newFolder makes an empty folder that commands can write in, and gives its name in the scratch folder.
func (h *host) newFolder() (string, error) {
	folder := fmt.Sprint(rand.Uint64())
	err := h.scratch.Mkdir(folder, 0o700)
	if err == nil && h.account != nil {
		err = h.scratch.Lchown(folder, h.account.UID, h.account.GID)
	}
	return folder, err
}

// folderOf gives the name in the scratch folder of the folder that holds file, or "" for no file.
func folderOf(file string) string {
	if file == "" {
		return ""
	}
	return filepath.Base(filepath.Dir(file))
}

// newFile puts text in a file that is alone in its folder. Discard it when done.
func (h *host) newFile(name string, text []byte) (string, error) {
	select {
	case folder := <-h.spare:
		if path, err := h.create(folder, name, text); err == nil {
			return path, nil
		}
	default:
	}
	folder, err := h.newFolder()
	if err != nil {
		return "", err
	}
	return h.create(folder, name, text)
}

func (h *host) create(folder, name string, text []byte) (path string, err error) {
	file, err := h.scratch.OpenFile(filepath.Join(folder, name), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return "", err
	}
	if _, err = file.Write(text); err == nil && h.account != nil {
		err = file.Chown(h.account.UID, h.account.GID)
	}
	return filepath.Join(h.scratch.Name(), folder, name), errors.Join(err, file.Close())
}

// discard removes a file, and all that a command has put beside it. Making and
// removing a folder costs a tenth of a short command's time, so an empty one is kept.
func (h *host) discard(file string) {
	folder := folderOf(file)
	if h.scratch.Remove(filepath.Join(folder, filepath.Base(file))) == nil && h.isEmpty(folder) {
		select {
		case h.spare <- folder:
			return
		default:
		}
	}
	_ = linkfree.RemoveAll(h.scratch, folder) // close removes whatever is left
}

func (h *host) isEmpty(folder string) bool {
	dir, err := h.scratch.Open(folder + "/.") // which fails on a pipe, rather than wait
	if err != nil {
		return false
	}
	_, err = dir.Readdirnames(1)
	return dir.Close() == nil && errors.Is(err, io.EOF)
}

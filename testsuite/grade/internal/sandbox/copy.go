package sandbox

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"pcat/internal/size"
)

// The most that is copied. A larger folder is hardly one submission's.
const (
	maxCopiedBytes = 4 << 30
	maxCopiedFiles = 500_000
)

// A copier fills the working folder.
type copier struct {
	*Sandbox
	from   *os.Root
	copied usage
}

// copyFolder copies files, folders and links, but for what is hidden. It keeps their times, which make goes by.
func (s *Sandbox) copyFolder(ctx context.Context) error {
	from, err := os.OpenRoot(s.view.dir)
	if err == nil {
		c := copier{Sandbox: s, from: from}
		err = errors.Join(c.copyEntries(ctx, "."), s.give(workName), from.Close())
	}
	if err != nil {
		return fmt.Errorf("cannot copy %s for the sandbox: %w", s.view.dir, err)
	}
	return nil
}

func (c *copier) copyEntries(ctx context.Context, folder string) error {
	dir, err := c.from.Open(folder)
	if err != nil {
		return err
	}
	names, err := dir.Readdirnames(0)
	if err := errors.Join(err, dir.Close()); err != nil {
		return err
	}
	for _, name := range names {
		// What we may not read, a command could not have read either.
		err := c.copy(ctx, filepath.Join(folder, name))
		if err != nil && !errors.Is(err, fs.ErrPermission) && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return ctx.Err()
}

func (c *copier) copy(ctx context.Context, name string) error {
	info, err := c.from.Lstat(name)
	if err != nil || c.view.omits(name, info) || c.user != nil && !c.user.mayRead(info) {
		return err
	}
	if c.copied = c.copied.plus(usage{info.Size(), 1}); c.copied.bytes > maxCopiedBytes || c.copied.files > maxCopiedFiles {
		return fmt.Errorf("it holds more than %v or %d files; grade in the submission's own folder", size.Bytes(maxCopiedBytes), maxCopiedFiles)
	}
	to := filepath.Join(workName, name)
	switch info.Mode().Type() {
	case fs.ModeSymlink:
		return c.copyLink(name, to)
	case fs.ModeDir:
		if err = c.scratch.Mkdir(to, 0o700); err == nil {
			err = c.copyEntries(ctx, name)
		}
	case 0:
		err = c.copyFile(name, to)
	default:
		return nil // a pipe, socket or device would lead out of the sandbox
	}
	if err != nil {
		return err
	}
	// A submission that is kept read-only must still build.
	return errors.Join(c.scratch.Chmod(to, info.Mode().Perm()|0o600), c.give(to), c.scratch.Chtimes(to, time.Time{}, info.ModTime()))
}

func (c *copier) copyLink(name, to string) error {
	target, err := c.from.Readlink(name)
	if err != nil {
		return err
	}
	return errors.Join(c.scratch.Symlink(target, to), c.give(to))
}

func (c *copier) copyFile(name, to string) error {
	original, err := c.from.Open(name)
	if err != nil {
		return err
	}
	defer func() { _ = original.Close() }() // nothing is lost if closing after a read fails
	file, err := c.scratch.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	_, err = io.Copy(file, original)
	return errors.Join(err, file.Close())
}

// mayRead goes by a file's mode, so that the copy shows a user no more than the original would.
func (a Account) mayRead(info fs.FileInfo) bool {
	switch owner := inodeOf(info).owner; {
	case owner.UID == a.UID || a.UID == 0:
		return true
	case owner.GID == a.GID:
		return info.Mode()&0o040 != 0
	}
	return info.Mode()&0o004 != 0
}

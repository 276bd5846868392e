//go:build unix

package linkfree

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"syscall"
)

// LinkOf gives a link on the way to path that belongs to the user with the given id, or "".
func LinkOf(uid, path string) string {
	budget := 40 // as many links as Linux follows
	var search func(path string) string
	search = func(path string) string {
		parent := filepath.Dir(path)
		if parent == path {
			return ""
		}
		info, statErr := os.Lstat(path)
		target, err := os.Readlink(path)
		if statErr != nil || err != nil || budget == 0 {
			return search(parent)
		}
		if budget--; fmt.Sprint(info.Sys().(*syscall.Stat_t).Uid) == uid {
			return path
		}
		if resolved, err := filepath.EvalSymlinks(parent); err == nil && !filepath.IsAbs(target) {
			target = filepath.Join(resolved, target)
		}
		return cmp.Or(search(parent), search(target))
	}
	return search(path)
}

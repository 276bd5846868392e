package bundle

import (
	"io/fs"
	"os"
	"os/user"
	"path"
	"path/filepath"
	"strconv"
)

// sharedFolders are where any user can leave a file that outlasts a grading.
var sharedFolders = []string{"/tmp", "/var/tmp", "/dev/shm", "/dev/mqueue", "/run/lock", "/var/crash"}

// watchSharedFolders gives a function that removes what the named user has put in them, or in its
// home, since the call. Otherwise a tool could save a hidden case there, and print it in a later run.
func watchSharedFolders(name string) (sweep func()) {
	who, err := user.Lookup(name)
	if err != nil {
		return func() {}
	}
	uid, err := strconv.Atoi(who.Uid)
	if err != nil || uid == os.Geteuid() {
		return func() {}
	}
	return watch(append([]string{who.HomeDir}, sharedFolders...), uid)
}

func watch(folders []string, uid int) (sweep func()) {
	type file struct{ folder, name string }
	old := map[file]bool{}
	for _, folder := range folders {
		visitOwned(folder, uid, func(_ *os.Root, name string) bool {
			old[file{folder, name}] = true
			return true
		})
	}
	return func() {
		busy := pathsInUse()
		for _, folder := range folders {
			visitOwned(folder, uid, func(root *os.Root, name string) bool {
				if !old[file{folder, name}] && !busy[path.Join(folder, name)] {
					_ = root.RemoveAll(name) // nothing more can be done
				}
				return old[file{folder, name}]
			})
		}
	}
}

// pathsInUse has what running programs have open or work in, and the folders above. The
// submission's processes have ended, so these belong to some other program of the same user.
func pathsInUse() map[string]bool {
	folders, _ := filepath.Glob("/proc/[0-9]*/cwd") // the patterns are sound
	files, _ := filepath.Glob("/proc/[0-9]*/fd/*")
	busy := map[string]bool{}
	for _, link := range append(folders, files...) {
		for name, _ := os.Readlink(link); path.IsAbs(name) && !busy[name]; name = path.Dir(name) {
			busy[name] = true
		}
	}
	return busy
}

// visitOwned visits the user's files in a folder, and in those below that the user can write in. It follows no link.
func visitOwned(folder string, uid int, visit func(root *os.Root, name string) (enter bool)) {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return // no system has them all
	}
	defer func() { _ = root.Close() }() // its files are closed already
	for queue := []string{"."}; len(queue) > 0; queue = queue[1:] {
		for _, info := range list(root, queue[0]) {
			name := path.Join(queue[0], info.Name())
			isOwned := owner(info) == uid
			if isOwned && !visit(root, name) {
				continue
			}
			if info.IsDir() && (isOwned || info.Mode()&0o002 != 0) {
				queue = append(queue, name)
			}
		}
	}
}

// list gives what can be read of a folder, which may have gone.
func list(root *os.Root, name string) []fs.FileInfo {
	dir, err := root.Open(name)
	if err != nil {
		return nil
	}
	infos, _ := dir.Readdir(0)
	_ = dir.Close()
	return infos
}

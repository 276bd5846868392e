package bundle

import (
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path"

	"pcat/internal/process"
)

// sharedFolders are where any user can leave a file that outlasts a grading.
var sharedFolders = []string{"/tmp", "/var/tmp", "/dev/shm", "/dev/mqueue", "/run/lock", "/var/crash"}

// inOwnGroup puts a user in a group that no other program is in, so that its files can be told from theirs.
// The sweep removes those files. Otherwise a tool could save a hidden case, and print it in a later run.
func inOwnGroup(name string) (user string, sweep func()) {
	who, err := process.FindUser(name)
	if err != nil || who.UID == os.Geteuid() {
		return name, func() {}
	}
	const firstUnused, unused = 61_000, 4_000 // far above those of people, and containers have no more than 65,536
	who.GID = firstUnused + rand.IntN(unused)
	return fmt.Sprintf("%s:%d", who.Name, who.GID), func() {
		for _, folder := range append([]string{who.Home}, sharedFolders...) {
			removeOwned(folder, who)
		}
	}
}

// removeOwned removes the files that have both the user and the group, from a folder and
// from those below it that the user can write in. It follows no link.
func removeOwned(folder string, who process.User) {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return // no system has them all
	}
	defer func() { _ = root.Close() }() // its files are closed already
	for queue := []string{"."}; len(queue) > 0; queue = queue[1:] {
		for _, info := range list(root, queue[0]) {
			name := path.Join(queue[0], info.Name())
			switch uid, gid := owner(info); {
			case uid == who.UID && gid == who.GID:
				_ = root.RemoveAll(name) // nothing more can be done
			case info.IsDir() && (uid == who.UID || info.Mode()&0o002 != 0):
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

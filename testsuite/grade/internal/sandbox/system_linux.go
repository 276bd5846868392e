package sandbox

import (
	"fmt"
	"io/fs"
	"math"
	"os"
	"os/exec"
	"strings"
	"sync"
	"syscall"
)

//nolint:unconvert // the fields' types differ between processors
func inodeOf(info fs.FileInfo) inode {
	stat := info.Sys().(*syscall.Stat_t)
	return inode{
		id:    fileID{uint64(stat.Dev), stat.Ino},
		owner: Account{int(stat.Uid), int(stat.Gid)},
		links: int(stat.Nlink),
		bytes: stat.Blocks * 512,
	}
}

// freeSpace gives what is left on the file system that holds path.
func freeSpace(path string) usage {
	var stat syscall.Statfs_t
	_ = syscall.Statfs(path, &stat)                                        // zeros only put off the next count
	return usage{int64(stat.Bfree) * int64(stat.Bsize), int64(stat.Ffree)} //nolint:unconvert // as above
}

// inUserNamespace makes cmd start in a new user namespace, in which every user is themselves. That takes root.
func inUserNamespace(cmd *exec.Cmd) {
	users, groups := identityMaps()
	cmd.SysProcAttr = &syscall.SysProcAttr{
		Cloneflags: syscall.CLONE_NEWUSER, UidMappings: users, GidMappings: groups, GidMappingsEnableSetgroups: true,
	}
}

var identityMaps = sync.OnceValues(func() (users, groups []syscall.SysProcIDMap) {
	return identityMap("/proc/self/uid_map"), identityMap("/proc/self/gid_map")
})

// identityMap maps to itself each id that we have. In a container, that is not every id.
func identityMap(ours string) (ranges []syscall.SysProcIDMap) {
	table, _ := os.ReadFile(ours) // without a map, the trial fails
	for row := range strings.Lines(string(table)) {
		var first int
		var outside, count int64
		if _, err := fmt.Sscan(row, &first, &outside, &count); err == nil {
			ranges = append(ranges, syscall.SysProcIDMap{ContainerID: first, HostID: first, Size: int(min(count, math.MaxInt))})
		}
	}
	return ranges
}

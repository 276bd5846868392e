//go:build unix && !linux

package process

import (
	"fmt"
	"os/exec"
	"strings"
	"syscall"
	"time"
)

const weighingInterval = 250 * time.Millisecond // each weighing starts ps

func dieWithParent(*syscall.SysProcAttr) {}

// members lists the processes of the group, and their descendants.
func (f family) members() []member {
	table, _ := exec.Command("/bin/ps", "-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid=", "-o", "rss=").Output()
	var members []member
	inFamily := map[int]bool{}
	for row := range strings.Lines(string(table)) {
		var id, parent, group int
		var kibibytes int64
		if _, err := fmt.Sscan(row, &id, &parent, &group, &kibibytes); err == nil && (group == int(f) || inFamily[parent]) {
			inFamily[id] = true
			members = append(members, member{id: id, threads: 1, resident: kibibytes << 10})
		}
	}
	return members
}

// fairShare cannot tell here which pages are shared.
func fairShare(members []member) (total int64) {
	for _, m := range members {
		total += m.resident
	}
	return total
}

// AdoptOrphans does nothing: only Linux lets a process adopt its descendants.
func AdoptOrphans() (endThem func()) { return func() {} }

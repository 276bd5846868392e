package process

import (
	"bytes"
	"os"
	"strconv"
	"strings"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

const weighingInterval = 50 * time.Millisecond

func dieWithParent(attributes *syscall.SysProcAttr) { attributes.Pdeathsig = syscall.SIGKILL }

// members lists the processes of the group, and their descendants.
func (f family) members() []member {
	var members []member
	inFamily := map[int]bool{}
	for _, id := range processIDs() {
		group, _ := unix.Getpgid(id)
		if group < int(f) {
			continue // in a group older than the family; asking for its parent would be slow
		}
		if parent, resident := status(id); group == int(f) || inFamily[parent] {
			inFamily[id] = true
			members = append(members, member{id, resident})
		}
	}
	return members
}

// processIDs lists every process, in rising order.
func processIDs() []int {
	proc, err := os.Open("/proc")
	if err != nil {
		return nil
	}
	defer func() { _ = proc.Close() }() // nothing is lost if closing after a read fails
	names, _ := proc.Readdirnames(0)
	var ids []int
	for _, name := range names {
		if id, err := strconv.Atoi(name); err == nil {
			ids = append(ids, id)
		}
	}
	return ids
}

// status reads /proc/ID/stat. It gives zeros for a process that has gone.
func status(id int) (parent int, resident int64) {
	const parentField, pagesField = 1, 21 // counted from after the name, which may hold blanks
	stat, _ := os.ReadFile("/proc/" + strconv.Itoa(id) + "/stat")
	fields := strings.Fields(string(stat[bytes.LastIndexByte(stat, ')')+1:]))
	if len(fields) <= pagesField {
		return 0, 0
	}
	parent, _ = strconv.Atoi(fields[parentField])
	pages, _ := strconv.ParseInt(fields[pagesField], 10, 64)
	return parent, pages * int64(os.Getpagesize())
}

// AdoptOrphans makes this process the parent of any descendant that loses its own, as a daemon
// does on purpose. The function that it returns ends every child, so it is only for a main,
// to call when no command is running.
func AdoptOrphans() (endThem func()) {
	_ = unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) // if it fails, there will be none to end
	return func() {
		for found := true; found; {
			found = false
			for _, id := range processIDs() {
				if parent, _ := status(id); parent == os.Getpid() && syscall.Kill(id, syscall.SIGKILL) == nil {
					_, _ = syscall.Wait4(id, nil, 0, nil)
					found = true // and its children are now ours
				}
			}
		}
	}
}

package process

import (
	"bytes"
	"fmt"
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
	others := map[int][]member{} // by parent
	newest := newestID()
	for _, id := range processIDs() {
		group, _ := unix.Getpgid(id)
		if group < int(f) && (newest >= int(f) || group > newest) {
			continue // in a group older than the family, even if ids have wrapped round; asking for its parent would be slow
		}
		if parent, m := status(id); group == int(f) {
			members = append(members, m)
		} else {
			others[parent] = append(others[parent], m)
		}
	}
	for i := 0; i < len(members); i++ {
		members = append(members, others[members[i].id]...)
	}
	return members
}

// newestID gives the id that the system gave out last.
func newestID() int {
	load, _ := os.ReadFile("/proc/loadavg")
	id, _ := strconv.Atoi(string(bytes.TrimSpace(load[bytes.LastIndexByte(load, ' ')+1:])))
	return id
}

// fairShare adds up the members' memory, counting once the pages that they share. That is slower than status.
func fairShare(members []member) (total int64) {
	for _, m := range members {
		summary, err := os.ReadFile("/proc/" + strconv.Itoa(m.id) + "/smaps_rollup")
		_, share, _ := strings.Cut(string(summary), "\nPss:")
		var kibibytes int64
		if _, scanErr := fmt.Sscan(share, &kibibytes); err != nil || scanErr != nil {
			_, now := status(m.id) // it may have ended
			kibibytes = now.resident >> 10
		}
		total += kibibytes << 10
	}
	return total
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
func status(id int) (parent int, m member) {
	const parentField, threadsField, pagesField = 1, 17, 21 // counted from after the name, which may hold blanks
	stat, _ := os.ReadFile("/proc/" + strconv.Itoa(id) + "/stat")
	fields := strings.Fields(string(stat[bytes.LastIndexByte(stat, ')')+1:]))
	if len(fields) <= pagesField {
		return 0, member{id: id}
	}
	parent, _ = strconv.Atoi(fields[parentField])
	pages, _ := strconv.ParseInt(fields[pagesField], 10, 64)
	threads, _ := strconv.Atoi(fields[threadsField])
	return parent, member{id, threads, pages * int64(os.Getpagesize())}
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

package sandbox

import (
	"fmt"
	"os"
	"regexp"
	"strconv"

	"pcat/internal/process"
	"pcat/internal/size"
)

// What one command may use. A JVM has a few hundred threads on the largest machines.
const (
	maxTasks = 1000
	maxBytes = 1 << 30
	maxFiles = 50_000
	maxDepth = 200
)

// The kernel's caps lie a little above, so that the watch sees a quota passed, and can name it.
const (
	taskCap     = maxTasks + 200
	fileSizeCap = maxBytes + 1<<20
)

var (
	tooManyTasks = fmt.Sprintf("started more than %d processes and threads", maxTasks)
	tooManyBytes = fmt.Sprintf("used more than %v of disk space", size.Bytes(maxBytes))
	tooManyFiles = fmt.Sprintf("made more than %d files on disk, or folders more than %d deep", maxFiles, maxDepth)
)

// A watch holds one command to its quotas.
type watch struct {
	work    *workFolder
	own     []string // the folders in the scratch folder that no other command uses
	crowded bool     // it is over a quota only if the working folder is counted
}

// excess says which quota the command has passed, if any.
func (w *watch) excess(running process.Census) string {
	const bubblewraps = 2
	if running.Tasks > maxTasks+bubblewraps {
		return tooManyTasks
	}
	own := nameless(running.IDs)
	for _, folder := range w.own {
		if folder != "" {
			own = own.plus(measure(w.work.scratch, folder, diskQuota))
		}
	}
	if excess := own.excess(); excess != "" {
		return excess
	}
	excess := own.plus(w.work.growth()).excess()
	w.crowded = excess != ""
	return excess
}

// cannotFork is what shells and run-time systems say as they give up, which may be before the watch has looked.
var cannotFork = regexp.MustCompile(`Cannot fork|(fork|spawn|pthread_create)\b.*Resource temporarily unavailable|` +
	`unable to create (new )?native thread|can't start new thread|failed to create new OS thread`)

// conclude takes a last look, once the command has ended.
func (w *watch) conclude(result *process.Result) {
	const fileTooLarge = 128 + 25 // how bubblewrap passes on SIGXFSZ
	if result.Ending == process.OverQuota {
		return
	}
	switch result.Excess = w.excess(process.Census{}); {
	case result.Excess != "":
	case result.Status == fileTooLarge:
		result.Excess, w.crowded = tooManyBytes, true
	case !result.Succeeded() && cannotFork.Match(result.Stderr):
		result.Excess = tooManyTasks
	default:
		return
	}
	result.Ending = process.OverQuota
}

// nameless measures the files that the processes have deleted, but still hold open.
func nameless(ids []int) (total usage) {
	seen := map[fileID]bool{}
	for _, id := range ids {
		folder := "/proc/" + strconv.Itoa(id) + "/fd/"
		entries, _ := os.ReadDir(folder) // the process may have ended
		for _, entry := range entries {
			info, err := os.Stat(folder + entry.Name())
			if err != nil || !info.Mode().IsRegular() {
				continue
			}
			if file := inodeOf(info); file.links == 0 && !seen[file.id] {
				seen[file.id] = true
				total = total.plus(usage{file.bytes, 1})
			}
		}
	}
	return total
}

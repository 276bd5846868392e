package sandbox

import (
	"os"
	"sync"
	"time"

	"pcat/internal/linkfree"
)

// workName is the name of the working folder in the scratch folder.
const workName = "work"

// largeFolder is the number of files above which a count takes longer than a short command.
const largeFolder = 1000

// A workFolder is the copy that all commands of a grading share.
type workFolder struct {
	scratch *os.Root

	mutex    sync.Mutex
	settled  map[string]int64 // the size of each thing that was there after the build
	baseline usage

	added   usage     // at the last count
	free    usage     // on the file system, at that time
	recount time.Time // when the next count is due
}

// settle takes what is in the folder now as the submission, which counts towards no quota.
func (w *workFolder) settle() {
	w.settled, w.baseline, w.recount = map[string]int64{}, usage{}, time.Time{}
	walk(w.scratch, workName, func(e entry) bool {
		w.settled[e.path], w.baseline = e.Size(), w.baseline.plus(e.usage())
		return true
	})
}

// growth gives what commands have added. A large folder is slow to count, so that
// takes a tenth of the time at most, unless the disk has filled enough to matter.
func (w *workFolder) growth() usage {
	w.mutex.Lock()
	defer w.mutex.Unlock()
	started, free := time.Now(), freeSpace(w.scratch.Name())
	if started.After(w.recount) || w.added.over(diskQuota) || w.added.plus(w.free.minus(free)).over(diskQuota) {
		added := measure(w.scratch, workName, w.baseline.plus(diskQuota)).minus(w.baseline)
		w.added, w.free = usage{max(added.bytes, 0), max(added.files, 0)}, free
		if w.baseline.files+added.files > largeFolder {
			w.recount = started.Add(10 * time.Since(started))
		}
	}
	return w.added
}

// clear removes the files that have been made, or have grown, since the build. No command may be running.
// If it can, it spares programs, as a compiler may have left one for the next command.
func (w *workFolder) clear() {
	for _, sparePrograms := range []bool{true, false} {
		walk(w.scratch, workName, func(e entry) bool {
			switch size, known := w.settled[e.path]; {
			case known && (e.IsDir() || e.Size() <= size), sparePrograms && e.Mode().IsRegular() && e.Mode()&0o100 != 0:
			case e.tooDeep:
				_ = linkfree.RemoveAll(e.parent, e.Name()) // what stays is counted again
			default:
				_ = e.parent.Remove(e.Name())
			}
			return true
		})
		if w.recount = (time.Time{}); !w.growth().over(usage{maxBytes / 4, maxFiles / 4}) {
			return
		}
	}
}

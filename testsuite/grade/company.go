package grade

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"pcat/testsuite/grade/internal/cause"
)

// A tool that writes a fixed file, such as pcat.s, spoils its own runs if several go on at once.
// A mark must not depend on -j, so such a tool is run alone. There are two ways to find out.

// A dirWatch finds the files that change in the working folder with every greeting.
type dirWatch struct {
	dir, except string
	latest      map[string]fileState // by relative path
	changes     map[string]int
	looks       int
}

type fileState struct {
	size     int64
	modified time.Time
	isDir    bool
}

func (g *grader) watchWorkDir() *dirWatch {
	w := &dirWatch{dir: g.host.workDir, except: g.host.scratch.Name(), changes: map[string]int{}}
	w.latest = w.list()
	return w
}

// list looks at the top of the folder, however large that is.
func (w *dirWatch) list() map[string]fileState {
	const mostFiles = 1000
	states := map[string]fileState{}
	for queue := []string{"."}; len(queue) > 0 && len(states) < mostFiles; queue = queue[1:] {
		path := filepath.Join(w.dir, queue[0])
		info, err := os.Lstat(path)
		if err != nil || path == w.except {
			continue
		}
		if states[queue[0]] = (fileState{info.Size(), info.ModTime(), info.IsDir()}); info.IsDir() && !strings.HasSuffix(path, ".git") {
			entries, _ := os.ReadDir(path) // what cannot be listed is left to recheck
			for _, entry := range entries {
				queue = append(queue, filepath.Join(queue[0], entry.Name()))
			}
		}
	}
	return states
}

func (w *dirWatch) look() {
	states := w.list()
	for path, state := range states {
		if state != w.latest[path] {
			w.changes[path]++
		}
	}
	w.latest = states
	w.looks++
}

// file names one that changed nearly every time, or returns "". A cache changes only once.
func (w *dirWatch) file() (name string) {
	for _, path := range slices.Sorted(maps.Keys(w.changes)) {
		switch {
		case w.changes[path] < max(2, w.looks-1):
		case !w.latest[path].isDir:
			return fmt.Sprintf("the file %s", path)
		default: // a file has come and gone there
			name = "files in its folder"
		}
	}
	return name
}

// rechecked is how many of a tool's failures are run again alone.
const rechecked = 16

// recheck finds a tool whose fixed file lies elsewhere: some of its failures pass when it runs alone.
// All its tasks are then run again like that.
func (g *grader) recheck(ctx context.Context, tasks []*task) error {
	byTool := groupBy(tasks, func(k *task) Phase { return k.tool.phase })
	for _, phase := range Phases() {
		tasks := byTool[phase]
		if len(tasks) < 2 || g.Jobs == 1 || tasks[0].tool.alone {
			continue
		}
		t := tasks[0].tool
		t.alone = true
		if t.alone = slices.ContainsFunc(variedFailures(tasks), func(k *task) bool { return k.passesAgain(ctx) }); !t.alone {
			continue
		}
		if tasks[0].origin != FromHidden {
			t.notef("Your tool gave other results when several runs went on at once, so its cases were run one at a time.")
		}
		if err := g.runAgain(ctx, tasks); err != nil {
			return err
		}
	}
	return nil
}

// variedFailures picks those to recheck, taking each sort of failure in turn. A timeout would take
// too long, and the controls were run alone.
func variedFailures(tasks []*task) (picked []*task) {
	failures := slices.DeleteFunc(slices.Clone(tasks), func(k *task) bool {
		return !k.verdict.status.isFailure() || k.verdict.status == Timeout || k.verdict.Mistake == cause.FailedControl
	})
	bySort := groupBy(failures, func(k *task) string { return fmt.Sprint(k.verdict.Mistake, k.verdict.status) })
	for round := 0; len(picked) < min(rechecked, len(failures)); round++ {
		for _, sort := range slices.Sorted(maps.Keys(bySort)) {
			if alike := bySort[sort]; round < len(alike) {
				const stride = 7919 // a prime, to spread the picks over the topics
				picked = append(picked, alike[round*stride%len(alike)])
			}
		}
	}
	return picked
}

func (k *task) passesAgain(ctx context.Context) bool {
	v, err := k.again().try(ctx, 0)
	return err == nil && v.status == Pass && (v.proven || k.tool.controlled(ctx).failure == nil)
}

// runAgain replaces the verdicts of the tasks, the failures' first in case time runs out.
func (g *grader) runAgain(ctx context.Context, tasks []*task) error {
	byOutcome := groupBy(tasks, func(k *task) bool { return k.verdict.status == Pass })
	for _, batch := range [][]*task{byOutcome[false], byOutcome[true]} {
		fresh := make([]*task, len(batch))
		for i, k := range batch {
			fresh[i] = k.again()
		}
		if err := g.runAll(ctx, fresh, func(*task) {}); err != nil {
			return err
		}
		for i, k := range batch {
			if fresh[i].verdict.status != Skip {
				k.verdict, k.elapsed = fresh[i].verdict, fresh[i].elapsed
			}
		}
	}
	return nil
}

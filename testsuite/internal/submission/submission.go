// Package submission grades a student's files as they come, in a fresh copy.
// A class and a bundle both go through it, and so give the same mark.
package submission

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"pcat/testsuite/grade"
	"pcat/testsuite/internal/archive"
)

// A Work is what one student, or one group, handed in.
type Work struct {
	Name  string
	Files []archive.File
	Home  string // the real path of its folder, from which a command's ../ starts; may be empty
}

// A Grader grades in config.Dir. It must leave no process behind.
type Grader func(ctx context.Context, config grade.Config) (*grade.Report, error)

// Grade opens the work in a temporary folder, and has run grade it there. Shared names files and
// folders that it may reach by ../, besides those that the commands name. The remark tells of
// archives that were left packed, and of files whose lack may have cost marks.
// An [archive.Refusal] means that the work cannot be given a mark.
func (w Work) Grade(ctx context.Context, config grade.Config, shared []string, run Grader) (report *grade.Report, remark string, err error) {
	needs := needsOf(config, w.Home)
	place, err := newWorkplace()
	if err != nil {
		return nil, "", err
	}
	defer place.remove()
	folder, unopened, err := open(place.root, w.Files, needs)
	if err != nil {
		return nil, "", err
	}
	if config, err = place.install(folder, w, needs.outward, shared, config); err != nil {
		return nil, "", err
	}
	dir := filepath.ToSlash(strings.TrimPrefix(config.Dir, place.path+string(filepath.Separator)))
	unshared := place.unshared(dir, w.Home)
	if report, err = run(ctx, config); err != nil {
		return nil, "", errors.New(place.forgetter(config.Dir).Replace(err.Error()))
	}
	forget(report, place.forgetter(config.Dir))
	remark = strings.Join(unopened, "; ")
	lacksProgram := slices.ContainsFunc(report.Phases, func(p grade.PhaseReport) bool { return p.Problem != "" })
	if remark != "" && report.IsGrade() && (report.Score == 0 || lacksProgram) { // what is missing may well be in there
		return nil, "", archive.Refusal(remark)
	}
	remarks := unopened
	if report.Score == 0 && report.IsGrade() {
		if missing := missingFiles(config, report, filesIn(place.root, dir)); len(missing) > 0 {
			lack := "submission has no " + strings.Join(missing, " or ") + ", which a command names"
			remarks = append(remarks, "the "+lack)
			report.Notes = append(report.Notes, grade.Note{Text: "The " + lack + "."})
		}
	}
	if unshared != "" && report.Score < 100 {
		remarks = append(remarks, "it names "+unshared+", which lies outside it; to share that, give it to --expose")
	}
	return report, strings.Join(remarks, "; "), nil
}

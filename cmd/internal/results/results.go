// Package results guards the places where a grading leaves its report and the files of its failures:
// against a wrong path, a stale report, and a submission that would read or redirect them.
package results

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"pcat/internal/fileio"
	"pcat/internal/linkfree"
	"pcat/internal/process"
	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
)

// ClassFolder is where a class's results go by default.
const ClassFolder = "pcat-results"

// CheckPath finds a path that cannot take a report before the grading, rather than after.
func CheckPath(path string) error {
	if fileio.IsStandard(path) {
		return nil
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return fileio.Error("write", path, err)
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return fileio.Error("write", path, errors.New("it is a directory"))
	}
	return nil
}

// RefuseLinkOf finds a link in path that a submission, run as user, may have left in an earlier grading.
func RefuseLinkOf(user, path string) error {
	if user == "" || path == "" {
		return nil
	}
	who, err := process.FindUser(user)
	if err != nil || who.UID == 0 {
		return nil //nolint:nilerr // grading reports a wrong --user
	}
	if link := linkfree.LinkOf(strconv.Itoa(who.UID), path); link != "" {
		return fileio.Error("write", path, fmt.Errorf("the link %s belongs to %s, so a submission may have made it", link, user))
	}
	return nil
}

// Earlier lists where a report that shows hidden cases may lie, if ours goes to output. A shell may be adding to one.
func Earlier(output string) []string {
	paths := []string{"/dev/stdout", "/dev/stderr"}
	if !fileio.IsStandard(output) {
		paths = append(paths, output)
	}
	paths = slices.DeleteFunc(paths, func(path string) bool {
		info, err := os.Stat(path)
		return err != nil || !info.Mode().IsRegular()
	})
	return append(paths, ClassFolder)
}

// VoidEarlier keeps an earlier success from passing for the result of a grading that fails or is killed.
// The output is where path leads.
func VoidEarlier(path string, output *fileio.Destination, config grade.Config, opts report.Options) error {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || fileio.IsStandard(path) {
		return nil //nolint:nilerr // there is no earlier report
	}
	unfinished := grade.NewReport(config)
	unfinished.Stopped, unfinished.Problem, unfinished.Cases = grade.Interrupted, "the grading did not finish", []grade.Result{}
	for _, phase := range grade.Phases() { // JUnit puts its error in a phase
		if command := config.Commands[phase]; command != "" {
			unfinished.Phases = append(unfinished.Phases, grade.PhaseReport{Phase: phase, Command: command})
		}
	}
	return output.Write(func(w io.Writer) error { return report.Write(w, unfinished, opts) })
}

package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"

	"pcat/cmd/internal/cli"
	"pcat/internal/fileio"
	"pcat/internal/linkfree"
	"pcat/internal/process"
	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
)

type gradeCommand struct{}

func (gradeCommand) Run(s *settings) error {
	config, err := s.config()
	if err != nil {
		return err
	}
	if err := s.checkOutput(); err != nil {
		return err
	}
	// A platform must get its results whatever is missing, and its students cannot see our files.
	// They may see standard error.
	hiddenLog := io.Discard
	isForPlatform := s.Format == report.Gradescope || s.Format == report.Autolab
	if !isForPlatform {
		config.RequireTools, config.KeepDir, hiddenLog = s.Format == report.Text, defaultKeepDir(), os.Stderr
	}
	if s.Keep != "" {
		if config.KeepDir, err = filepath.Abs(s.Keep); err != nil {
			return err
		}
	}
	if err := errors.Join(s.refuseUsersLink(s.Output), s.refuseUsersLink(s.Keep)); err != nil {
		return err
	}
	if config.Sandbox != nil {
		config.Sandbox.Hide = append(config.Sandbox.Hide, s.earlierResults()...)
	}
	output, err := fileio.Reserve(s.Output)
	if err != nil {
		return err
	}
	defer output.Close()
	return interruptible(func(ctx context.Context) error {
		cases, err := s.cases(ctx, hiddenLog)
		if err != nil {
			return orInterrupted(ctx, err)
		}
		if err := s.voidEarlierReport(output, config); err != nil {
			return err
		}
		results, err := gradeWithProgress(ctx, cases, config, "")
		if err != nil {
			return orInterrupted(ctx, err)
		}
		opts := s.options()
		opts.Color = fileio.IsStandard(s.Output) && cli.UseColor(os.Stdout)
		err = output.Write(func(w io.Writer) error { return report.Write(w, results, opts) })
		if err == nil && !isForPlatform {
			err = missingProgram(results)
		}
		if err == nil && !results.Passed() {
			err = cli.Rejected
		}
		return orInterrupted(ctx, err)
	})
}

// voidEarlierReport keeps an earlier success from passing for the result of a grading that fails or is killed.
func (s *settings) voidEarlierReport(output *fileio.Destination, config grade.Config) error {
	if info, err := os.Stat(s.Output); err != nil || !info.Mode().IsRegular() || fileio.IsStandard(s.Output) {
		return nil //nolint:nilerr // there is no earlier report
	}
	unfinished := &grade.Report{
		Edition: config.Edition.String(), Stopped: grade.Interrupted, Problem: "the grading did not finish", Cases: []grade.Result{},
	}
	for _, phase := range grade.Phases() { // JUnit puts its error in a phase
		if command := config.Commands[phase]; command != "" {
			unfinished.Phases = append(unfinished.Phases, grade.PhaseReport{Phase: phase, Command: command})
		}
	}
	return output.Write(func(w io.Writer) error { return report.Write(w, unfinished, s.options()) })
}

// missingProgram gives the error that [grade.Config.RequireTools] would have given, if any.
func missingProgram(results *grade.Report) error {
	for _, phase := range results.Phases {
		if phase.Problem != "" {
			return fmt.Errorf("--%s: %s", phase.Phase, phase.Problem)
		}
	}
	return nil
}

// orInterrupted returns err, unless the work was interrupted: then it says so, and fails.
func orInterrupted(ctx context.Context, err error) error {
	if ctx.Err() == nil {
		return err
	}
	fmt.Fprintf(os.Stderr, "%s: interrupted\n", tool.Name)
	return cli.Interrupted
}

// checkOutput finds a wrong -o before the grading, rather than after.
func (s *settings) checkOutput() error {
	if fileio.IsStandard(s.Output) {
		return nil
	}
	if _, err := os.Stat(filepath.Dir(s.Output)); err != nil {
		return fileio.Error("write", s.Output, err)
	}
	if info, err := os.Stat(s.Output); err == nil && info.IsDir() {
		return fileio.Error("write", s.Output, errors.New("it is a directory"))
	}
	return fileio.KeepInput(string(s.Config), s.Output)
}

// refuseUsersLink finds a link in path that a submission may have left there in an earlier grading.
func (s *settings) refuseUsersLink(path string) error {
	if s.User == "" || path == "" {
		return nil
	}
	who, err := process.FindUser(s.User)
	if err != nil || who.UID == 0 {
		return nil //nolint:nilerr // grading reports a wrong --user
	}
	if link := linkfree.LinkOf(strconv.Itoa(who.UID), path); link != "" {
		return fileio.Error("write", path, fmt.Errorf("the link %s belongs to %s, so a submission may have made it", link, s.User))
	}
	return nil
}

// defaultKeepDir is the same for every run, so that reports are. It is empty if someone else has taken it.
func defaultKeepDir() string {
	dir, err := filepath.Abs(filepath.Join(os.TempDir(), fmt.Sprintf("pcat-failures-%d", max(os.Getuid(), 0))))
	if err != nil {
		return ""
	}
	info, err := os.Lstat(dir)
	if errors.Is(err, fs.ErrNotExist) || err == nil && info.IsDir() && makePrivate(dir) == nil {
		return dir
	}
	return ""
}

// makePrivate takes a folder's rights from all but its owner, unless a link has just taken its place.
func makePrivate(dir string) error {
	parent, err := linkfree.Resolve(filepath.Dir(dir))
	if err != nil {
		return err
	}
	root, err := linkfree.OpenDir(filepath.Join(parent, filepath.Base(dir)))
	if err != nil {
		return err
	}
	return errors.Join(root.Chmod(".", 0o700), root.Close())
}

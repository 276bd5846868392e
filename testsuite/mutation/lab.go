package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"pcat/internal/process"
	"pcat/sexpr/ast"
	"pcat/testsuite"
	"pcat/testsuite/grade"
)

// A lab builds and grades faulty tools.
type lab struct {
	root    string // of the checkout
	scratch string
	cases   []testsuite.Case
	fuzz    grade.Fuzz
	jobs    int
}

func newLab(ctx context.Context, f *flags) (*lab, error) {
	root, err := exec.CommandContext(ctx, "go", "list", "-f", "{{.Module.Dir}}", "pcat/testsuite").Output()
	if err != nil {
		return nil, fmt.Errorf("run this inside the checkout, with go on the PATH: %w", err)
	}
	l := &lab{
		root: strings.TrimSpace(string(root)),
		fuzz: grade.Fuzz{Cases: f.Fuzz, Seed: f.Seed, ShrinkTime: 30 * time.Second},
		jobs: f.Jobs,
	}
	if l.cases, err = testsuite.Builtin(ast.Edition1998); err != nil {
		return nil, err
	}
	l.scratch, err = os.MkdirTemp("", "pcat-mutation-")
	return l, err
}

// control makes sure that the phase passes with no fault planted, or else catching one would mean nothing.
func (l *lab) control(ctx context.Context, phase grade.Phase) error {
	o, err := l.try(ctx, fault{phase: phase})
	if failed := cmp.Or(o.caughtBy, o.foundBy); err == nil && failed != "" {
		return fmt.Errorf("pcat-%s fails %s with no fault planted", phase, failed)
	}
	return err
}

func (l *lab) try(ctx context.Context, f fault) (outcome, error) {
	o := outcome{fault: f, fuzzed: l.fuzz.Cases > 0}
	tool, err := l.build(ctx, f)
	if err != nil {
		return o, err
	}
	config := l.config(f.phase, tool)
	config.FailFast = true
	failure, err := firstFailure(ctx, l.cases, config)
	if o.caughtBy = failure.Name; failure.Status == grade.Timeout {
		o.caughtBy += " (by a timeout, which a busy machine can cause too)"
	}
	if err != nil || !o.fuzzed {
		return o, err
	}
	config.Fuzz = l.fuzz
	failure, err = firstFailure(ctx, nil, config)
	if smallest := cmp.Or(failure.Shrunk, failure.Failure); smallest != nil {
		o.foundBy, o.lines = failure.Name, 1+strings.Count(strings.TrimSpace(smallest.Program), "\n")
	}
	return o, err
}

// config is the default one, but that rulings count, as some faults lie in them.
func (l *lab) config(phase grade.Phase, tool string) grade.Config {
	return grade.Config{
		Commands: map[grade.Phase]string{phase: process.Quote(tool)},
		Marking:  grade.Marking{CountRulings: true}, Timeout: 3 * time.Second, Jobs: l.jobs, RequireTools: true,
	}
}

// firstFailure grades until a case fails. It gives the zero Result if none does.
func firstFailure(ctx context.Context, cases []testsuite.Case, config grade.Config) (grade.Result, error) {
	report, err := grade.Run(ctx, cases, config)
	if err = errors.Join(err, ctx.Err()); err != nil {
		return grade.Result{}, err
	}
	i := slices.IndexFunc(report.Cases, func(r grade.Result) bool { return r.Status != grade.Pass && r.Status != grade.Skip })
	if i < 0 {
		return grade.Result{}, nil
	}
	return report.Cases[i], nil
}

// build compiles a phase's tool with a fault planted, and gives its path.
func (l *lab) build(ctx context.Context, f fault) (string, error) {
	overlay, err := l.writeOverlay(f)
	if err != nil {
		return "", err
	}
	tool := filepath.Join(l.scratch, "mutant.exe") // Windows needs the extension, and no other system minds it
	build := exec.CommandContext(ctx, "go", "build", "-overlay", overlay, "-ldflags=-s -w", "-o", tool, "pcat/cmd/pcat-"+string(f.phase))
	build.Env = append(os.Environ(), "CGO_ENABLED=0")
	if output, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("the tool does not build: %w\n%s", err, output)
	}
	return tool, nil
}

// writeOverlay writes the files that a fault changes, and the list of them that go build -overlay reads.
func (l *lab) writeOverlay(f fault) (string, error) {
	changed, err := f.plant(l.root)
	if err != nil {
		return "", err
	}
	replace := map[string]string{}
	for path, source := range changed {
		replace[path] = filepath.Join(l.scratch, fmt.Sprintf("%d-%s", len(replace), filepath.Base(path)))
		if err := os.WriteFile(replace[path], []byte(source), 0o666); err != nil {
			return "", err
		}
	}
	list, err := json.Marshal(struct{ Replace map[string]string }{replace})
	if err != nil {
		return "", err
	}
	overlay := filepath.Join(l.scratch, "overlay.json")
	return overlay, os.WriteFile(overlay, list, 0o666)
}

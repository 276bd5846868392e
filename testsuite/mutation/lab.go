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

// casesFor returns the cases that a tool is graded on. A back end gets only those that were written
// for back ends, as the whole suite takes minutes when each case must be compiled or simulated.
func (l *lab) casesFor(s subject) []testsuite.Case {
	if s.phase != grade.Emit {
		return l.cases
	}
	return slices.DeleteFunc(slices.Clone(l.cases), func(c testsuite.Case) bool { return !c.HasTag("backend") })
}

// control makes sure that the tool passes with no fault planted, or else catching one would mean nothing.
func (l *lab) control(ctx context.Context, s subject) error {
	o, err := l.try(ctx, fault{subject: s})
	if failed := cmp.Or(o.caughtBy, o.foundBy); err == nil && failed != "" {
		return fmt.Errorf("%s fails %s with no fault planted", s.command("pcat-"+string(s.phase)), failed)
	}
	return err
}

func (l *lab) try(ctx context.Context, f fault) (outcome, error) {
	o := outcome{fault: f, fuzzed: l.fuzz.Cases > 0}
	tool, err := l.build(ctx, f)
	if err != nil {
		return o, err
	}
	config := l.config(f.subject, tool)
	config.FailFast = true
	failure, err := firstFailure(ctx, l.casesFor(f.subject), config)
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
func (l *lab) config(s subject, tool string) grade.Config {
	timeout := 3 * time.Second
	if s.phase == grade.Emit { // few cases, and slow programs to run them
		timeout = 15 * time.Second
	}
	return grade.Config{
		Commands: map[grade.Phase]string{s.phase: s.command(tool)}, Target: s.target,
		Marking: grade.Marking{CountRulings: true}, Timeout: timeout, Jobs: l.jobs, RequireTools: true,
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

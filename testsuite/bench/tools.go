package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

// A sample is a program on disk, as source and as an AST.
type sample struct{ source, tree string }

func (r *runner) sample(name string, text []byte) (sample, error) {
	files := sample{r.path(name + ".pcat"), r.path(name + ".ast")}
	if err := os.WriteFile(files.source, text, 0o600); err != nil {
		return files, err
	}
	_, err := command(tool("parse"), files.source).into(files.tree).run()
	return files, err
}

// through returns the job that gives the sample to a tool.
func (p sample) through(name string) job {
	switch name {
	case "parse", "run":
		return command(tool(name), p.source)
	case "diff":
		return command(tool(name), p.tree, p.tree)
	}
	return command(tool(name), p.tree)
}

func (r *runner) startup() error {
	program, err := r.sample("tiny", []byte("PROGRAM IS BEGIN WRITE(1); END;\n"))
	if err := errors.Join(err, os.WriteFile(r.path("empty.go"), []byte("package main\n\nfunc main() {}\n"), 0o600)); err != nil {
		return err
	}
	if _, err := command("go", "build", "-ldflags=-s -w", "-o", r.path("empty"), r.path("empty.go")).run(); err != nil {
		return err
	}
	r.row("", "ms", "empty ms", "ratio")
	for _, line := range []string{"parse", "check", "lower", "interp", "ppr", "run", "parse --edition=1998", "run --edition=1998"} {
		words := strings.Fields(line)
		tiny := program.through(words[0])
		tiny.args = append(tiny.args, words[1:]...)
		times, err := race(301, tiny, command(r.path("empty")))
		if err != nil {
			return err
		}
		r.row(line, figure("%.2f", times[0]*1e3), figure("%.2f", times[1]*1e3), ratio(times[0], times[1]))
	}
	return nil
}

func (r *runner) parseSpeed() error {
	const lines = 100_000
	if _, err := exec.LookPath("gofmt"); err != nil {
		fmt.Println("gofmt, which comes with Go, is not on the PATH")
		return nil
	}
	r.row("", "pcat-parse ms", "gofmt ms", "ratio")
	for _, twin := range twins {
		program, err := r.sample("long", twin.pcat.text(lines))
		if err := errors.Join(err, os.WriteFile(r.path("long.go"), twin.inGo.text(lines), 0o600)); err != nil {
			return err
		}
		times, err := race(15, program.through("parse"), command("gofmt", r.path("long.go")))
		if err != nil {
			return err
		}
		r.row(twin.pcat.name, milliseconds(times[0]), milliseconds(times[1]), ratio(times[0], times[1]))
	}
	return nil
}

func (r *runner) scaling() error {
	r.row("", "", "ms", "time grows", "MB", "memory grows", "memory/AST read")
	for _, shape := range shapes {
		small, smallErr := r.sample("small", shape.text(10_000))
		large, largeErr := r.sample("large", shape.text(100_000))
		tree, err := os.Stat(large.tree)
		if err := errors.Join(smallErr, largeErr, err); err != nil {
			return err
		}
		for _, t := range []struct {
			name  string
			trees int64 // how many it reads
		}{{"parse", 0}, {"check", 1}, {"ppr", 1}, {"diff", 2}, {"lower", 1}, {"interp", 1}} {
			jobs := []job{small.through(t.name), large.through(t.name)}
			times, timeErr := race(7, jobs...)
			peaks, err := r.peakMemory(jobs...)
			if err := errors.Join(timeErr, err); err != nil {
				return err
			}
			toTree := "-"
			if t.trees > 0 {
				toTree = ratio(peaks[1], float64(t.trees*tree.Size()))
			}
			r.row(shape.name, t.name, milliseconds(times[1]), ratio(times[1], times[0]),
				megabytes(peaks[1]), ratio(peaks[1], peaks[0]), toTree)
		}
	}
	return nil
}

// library runs the Go benchmarks that report a ratio of their own.
func (r *runner) library() error {
	for _, args := range [][]string{{"./sexpr/diff", "-benchtime=3x"}, {"./testsuite/grade", "-benchtime=1x"}} {
		cmd := exec.Command("go", append([]string{"test", "-run=^$", "-bench=."}, args...)...)
		cmd.Stdout, cmd.Stderr = os.Stdout, os.Stderr
		if err := cmd.Run(); err != nil {
			return err
		}
	}
	return nil
}

package main

import (
	"os"
	"path/filepath"
	"strings"
)

// pascal times each benchmark that has a twin in Pascal-S.
func (r *runner) pascal() error {
	sources, err := filepath.Glob(programFile("*.pas"))
	if err != nil {
		return err
	}
	canBuild := havePeer("gcc", "gcc", "built programs") && havePeer("fpc", "fp-compiler", "built programs")
	r.row("", "Pascal-S ms", "PCAT ms", "Pascal-S/PCAT", "built ms", "fpc ms", "built/fpc")
	for _, source := range sources {
		name := strings.TrimSuffix(filepath.Base(source), ".pas")
		twins := []job{command(tool("run"), source), command(tool("run"), "-w", programFile(name+".pcat")), {}, {}}
		if canBuild {
			if twins[2], twins[3], err = r.buildBothWays(source); err != nil {
				return err
			}
		}
		for i := range twins {
			twins[i] = twins[i].byCPUTime()
		}
		times, _, err := r.compete(name, twins)
		if err != nil {
			return err
		}
		r.row(name, milliseconds(times[0]), milliseconds(times[1]), ratio(times[0], times[1]),
			milliseconds(times[2]), milliseconds(times[3]), ratio(times[2], times[3]))
	}
	return nil
}

// buildBothWays returns the jobs that run a program as pcat-build makes it, and as Free Pascal does with its range checks.
func (r *runner) buildBothWays(source string) (ours, theirs job, err error) {
	folder, err := os.MkdirTemp(r.scratch, "")
	if err != nil {
		return job{}, job{}, err
	}
	built, byFPC := filepath.Join(folder, "ours"), filepath.Join(folder, "theirs")
	if _, err = command("env", "CC=gcc", "CFLAGS=", tool("build"), "-o", built, source).run(); err == nil {
		_, err = command("fpc", "-Miso", "-O2", "-Cr", "-FU"+folder, "-o"+byFPC, source).run()
	}
	return command(built), command(byFPC), err
}

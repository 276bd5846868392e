package main

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A job is a command, with the files for its standard input and output.
type job struct {
	args          []string // nil for a peer that is missing
	input, output string
	countsCPU     bool
}

func command(args ...string) job { return job{args: args} }

func (j job) from(input string) job  { j.input = input; return j }
func (j job) into(output string) job { j.output = output; return j }
func (j job) byCPUTime() job         { j.countsCPU = true; return j }

// run returns the seconds from the command's start to its end, or those that it spent on a processor.
func (j job) run() (seconds float64, err error) {
	input, err := os.Open(cmp.Or(j.input, os.DevNull))
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, input.Close()) }()
	output, err := os.Create(cmp.Or(j.output, os.DevNull))
	if err != nil {
		return 0, err
	}
	defer func() { err = errors.Join(err, output.Close()) }()

	cmd := exec.Command(j.args[0], j.args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = input, output, os.Stderr
	start := time.Now()
	if err := cmd.Run(); err != nil {
		return 0, fmt.Errorf("%s: %w", strings.Join(j.args, " "), err)
	}
	if j.countsCPU {
		return (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds(), nil
	}
	return time.Since(start).Seconds(), nil
}

// race runs the jobs in turn, so that a busy moment slows them all alike.
// It returns each one's median time, or NaN for one that is missing.
func race(rounds int, jobs ...job) ([]float64, error) {
	times := make([][]float64, len(jobs))
	for range rounds {
		for i, j := range jobs {
			seconds, err := math.NaN(), error(nil)
			if j.args != nil {
				seconds, err = j.run()
			}
			if err != nil {
				return nil, err
			}
			times[i] = append(times[i], seconds)
		}
	}
	medians := make([]float64, len(jobs))
	for i := range jobs {
		slices.Sort(times[i])
		medians[i] = times[i][rounds/2]
	}
	return medians, nil
}

// peakMemory returns each job's most resident bytes, or NaN. It goes through GNU time
// because Linux counts a parent's memory in its child's peak, and time's is tiny.
func (r *runner) peakMemory(jobs ...job) ([]float64, error) {
	peaks := slices.Repeat([]float64{math.NaN()}, len(jobs))
	for i, j := range jobs {
		if j.args == nil || !r.hasTime {
			continue
		}
		j.args = append([]string{"time", "-f", "%M", "-o", r.path("peak")}, j.args...)
		if _, err := j.run(); err != nil {
			return nil, err
		}
		report, err := os.ReadFile(r.path("peak"))
		if err != nil {
			return nil, err
		}
		kibibytes, err := strconv.Atoi(strings.TrimSpace(string(report)))
		if err != nil {
			return nil, fmt.Errorf("reading the report of time: %w", err)
		}
		peaks[i] = float64(kibibytes) * 1024
	}
	return peaks, nil
}

// havePeer reports whether a GNU-style program runs here, and says what is lost if not.
func havePeer(program, debianPackage, lost string) bool {
	flag := "--version"
	if strings.HasPrefix(program, "lua") {
		flag = "-v"
	} else if program == "fpc" {
		flag = "-iV"
	}
	err := exec.Command(program, flag).Run()
	if err != nil {
		fmt.Printf("%s is missing (Debian's package %s), so %s will not be shown\n", program, debianPackage, lost)
	}
	return err == nil
}

// figure formats a measurement, or a dash for one that could not be made.
func figure(format string, x float64) string {
	if math.IsNaN(x) {
		return "-"
	}
	return fmt.Sprintf(format, x)
}

func ratio(a, b float64) string      { return figure("%.2f", a/b) }
func milliseconds(t float64) string  { return figure("%.1f", t*1e3) }
func megabytes(bytes float64) string { return figure("%.1f", bytes/1e6) }

// Bench measures the tools in bin/, each as a ratio to a peer in the same run. Run it with "make bench".
//
// Arguments choose among its parts: programs, native, pascal, startup, parse, scaling, library and mips.
package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"text/tabwriter"
)

type part struct {
	name, title string
	run         func(*runner) error
}

var parts = []part{
	{"programs", "pcat-interp beside Lua 5.4 and C", (*runner).programs},
	{"native", "Programs from pcat-build beside C and LuaJIT, by CPU time", (*runner).native},
	{"pascal", "Pascal-S beside its PCAT twin, and built beside Free Pascal, by CPU time", (*runner).pascal},
	{"startup", "Start-up on a one-line program, beside an empty Go program", (*runner).startup},
	{"parse", "pcat-parse beside gofmt, on 100,000 lines", (*runner).parseSpeed},
	{"scaling", "From 10,000 lines to 100,000", (*runner).scaling},
	{"library", "pcat-diff beside reading, and pcat-grade beside bare commands", (*runner).library},
	{"mips", "Instructions that SPIM executes, with registers and with every value in the frame", (*runner).mipsInstructions},
}

// A runner holds the state of one run of the benchmarks.
type runner struct {
	scratch string // a folder that is removed at the end
	table   *tabwriter.Writer
	hasTime bool // whether GNU time is there to measure memory
}

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(chosen []string) (err error) {
	for _, name := range chosen {
		if !slices.ContainsFunc(parts, func(p part) bool { return p.name == name }) {
			return fmt.Errorf("there is no part %q; choose from programs, native, pascal, startup, parse, scaling, library and mips", name)
		}
	}
	r := runner{table: tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', tabwriter.AlignRight)}
	if r.scratch, err = os.MkdirTemp("", "pcat-bench-"); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(r.scratch)) }()
	r.hasTime = havePeer("time", "time", "peak memory")
	for _, p := range parts {
		if len(chosen) == 0 || slices.Contains(chosen, p.name) {
			fmt.Printf("\n%s\n", p.title)
			if err := errors.Join(p.run(&r), r.table.Flush()); err != nil {
				return err
			}
		}
	}
	return nil
}

func (r *runner) path(name string) string { return filepath.Join(r.scratch, name) }

// row adds a line to the current part's table.
func (r *runner) row(cells ...string) {
	for _, cell := range cells {
		fmt.Fprintf(r.table, "%s\t", cell)
	}
	fmt.Fprintln(r.table)
}

func tool(name string) string { return filepath.Join("bin", "pcat-"+name) }

package main

import (
	"os"
	"regexp"
)

func (r *runner) native() error {
	if !havePeer("gcc", "gcc", "built programs") {
		return nil
	}
	hasJIT := havePeer("luajit", "luajit", "the ratios to LuaJIT")
	r.row("", "built ms", "C ms", "LuaJIT ms", "built/C", "built/LuaJIT", "built MB", "C MB", "building ms")
	toC, toJIT := 1.0, 1.0
	for _, name := range benchmarks {
		built := r.path(name + ".built")
		building, err := command("env", "CC=gcc", "CFLAGS=", tool("build"), "-w", "-o", built, programFile(name+".pcat")).byCPUTime().run()
		if err != nil {
			return err
		}
		twins := []job{command(built), {}, {}}
		if twins[1], err = r.twinInC(name); err != nil {
			return err
		}
		if hasJIT {
			if twins[2], err = r.twinInLuaJIT(name); err != nil {
				return err
			}
		}
		for i := range twins {
			twins[i] = twins[i].byCPUTime()
		}
		times, peaks, err := r.compete(name, twins)
		if err != nil {
			return err
		}
		ours, c, jit := times[0], times[1], times[2]
		toC, toJIT = toC*ours/c, toJIT*ours/jit
		r.row(name, milliseconds(ours), milliseconds(c), milliseconds(jit), ratio(ours, c), ratio(ours, jit),
			megabytes(peaks[0]), megabytes(peaks[1]), milliseconds(building))
	}
	r.row("geometric mean", "", "", "", geometricMean(toC), geometricMean(toJIT))
	return nil
}

// floorDivision matches Lua 5.4's //, after a name or a part in parentheses.
var floorDivision = regexp.MustCompile(`(\w+|\([^()]*\)) // (\w+)`)

// twinInLuaJIT gives LuaJIT the Lua twin, with math.floor for the operator that it lacks. Each Lua thus has its fastest way.
func (r *runner) twinInLuaJIT(name string) (job, error) {
	script, err := os.ReadFile(programFile(name + ".lua"))
	if err != nil {
		return job{}, err
	}
	path := r.path(name + ".lua")
	return command("luajit", path), os.WriteFile(path, floorDivision.ReplaceAll(script, []byte("math.floor($1 / $2)")), 0o600)
}

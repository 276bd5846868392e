//go:build js && wasm

// Wasm gives the explorer's worker one function, explore(job, request), which takes and gives JSON.
package main

import (
	"runtime/debug"
	"syscall/js"

	"pcat/web/internal/explore"
)

func main() {
	// Each key makes a megabyte or so of garbage, and a collection holds up the only thread.
	debug.SetGCPercent(800)
	debug.SetMemoryLimit(256 << 20)

	js.Global().Set("explore", js.FuncOf(func(_ js.Value, args []js.Value) any {
		result, err := explore.Answer(args[0].String(), []byte(args[1].String()))
		if err != nil {
			panic(err) // only our own page makes requests, and it replaces a worker that crashes
		}
		return string(result)
	}))
	select {} // the function lasts as long as main does
}

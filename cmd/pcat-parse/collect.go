package main

import (
	"runtime"
	"runtime/debug"
)

// postponeCollecting puts off Go's first garbage collection until the heap is as large as the
// tree of a typical source of this size. An earlier one would walk the tree, and free almost nothing.
func postponeCollecting(sourceSize int) {
	const (
		heapPerByte = 20        // of source
		firstGoal   = 4 << 20   // the heap at Go's first collection, when the setting is 100 per cent
		latestGoal  = 128 << 20 // a faulty program does leave garbage
	)
	if sourceSize < 1<<20 { // its tree hardly reaches the usual first collection
		return
	}
	goal := min(heapPerByte*sourceSize, latestGoal)
	usual := debug.SetGCPercent(goal / (firstGoal / 100))
	restore := func(percent int) { debug.SetGCPercent(percent) }
	runtime.AddCleanup(new(*byte), restore, usual) // the first collection frees this object
}

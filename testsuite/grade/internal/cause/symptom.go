package cause

import "pcat/sexpr/diff"

// A Mistake is a way to fail a case.
type Mistake uint8

// The mistakes. The zero Mistake is none.
const (
	Crashed Mistake = iota + 1
	TimedOut
	RanAway       // it took too much memory, output or disk
	Endless       // its code ran on past a limit
	CodeCrashed   // its code broke down as it ran
	RejectedValid // or stopped a valid run with an error
	MalformedCode // it printed code that cannot be run
	StoppedValid  // its code stopped a valid run with an error
	NoResult      // it printed nothing like the result
	WrongResult
	MissedFault
	WrongLine
	NoLine
	WrongStatus
	FailedControl
)

// A Symptom is how a tool failed a case.
type Symptom struct {
	Mistake        Mistake
	Reason         string // in words
	PrintedNothing bool
	OnTwin         bool             // it failed on the repaired program
	Message        string           // the gist of what it said
	Site           string           // the place in its own source that it named
	Line           int              // the line of the program that it blamed, or 0
	Node           *diff.Difference // the first, if it printed a wrong tree
}

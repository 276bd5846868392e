package grade

import (
	"slices"
	"time"
)

// A Report is the outcome of grading. Its JSON form is that of pcat-grade --format json.
type Report struct {
	Score    float64       `json:"score"`              // from 0 to 100: the weighted mean of the phases'
	Edition  string        `json:"edition"`            // of PCAT; empty for any other language
	Language string        `json:"language,omitempty"` // empty for PCAT
	Dialect  string        `json:"dialect,omitempty"`
	Seed     *uint64       `json:"seed,omitempty"`    // that of the generated cases, if any
	Stopped  Stop          `json:"stopped,omitempty"` // why cases were skipped
	Problem  string        `json:"problem,omitempty"` // why no case could be run: the build failed
	Phases   []PhaseReport `json:"phases"`

	Causes   []Cause `json:"causes,omitzero"` // costliest first
	Notes    []Note  `json:"notes,omitempty"`
	Kinds    []Tally `json:"kinds,omitempty"`
	Origins  []Tally `json:"origins,omitempty"`
	Features []Tally `json:"features,omitempty"` // without hidden cases

	Cases   []Result      `json:"cases"` // by phase, then in the order given
	Elapsed time.Duration `json:"-"`
}

// A Stop is a reason for grading to end early.
type Stop string

// The reasons to stop.
const (
	Interrupted Stop = "interrupted"
	OutOfBudget Stop = "budget"
	FailedFast  Stop = "fail-fast"
)

// A PhaseReport sums up one phase.
type PhaseReport struct {
	Phase    Phase   `json:"phase"`
	Command  string  `json:"command"`
	Weight   float64 `json:"weight"`
	Score    float64 `json:"score"` // the percentage of its mark that was earned
	Passed   int     `json:"passed"`
	Total    int     `json:"total"`              // the cases that count
	Lineless int     `json:"lineless,omitempty"` // rejections that passed without naming a line
	Problem  string  `json:"problem,omitempty"`  // why no case could be run: the program is missing
}

// A Cause is what some failures of one phase have in common, and so is likely to be one bug.
// No failure has two causes. Causes owe nothing to hidden cases, or to advice.
type Cause struct {
	Phase   Phase    `json:"phase"`
	Title   string   `json:"title"`           // what the tool does, such as "rejects every program with MOD"; it may quote the tool
	Points  float64  `json:"points"`          // what the cases cost, of the score's 100
	Cases   []string `json:"cases"`           // their names
	Example string   `json:"example"`         // the one that shows it best
	Mixed   bool     `json:"mixed,omitempty"` // it is no one bug, but the cheapest causes put together
}

// A Note tells of a tool's habit that the grader has allowed for, or of a setting that may help. It may quote the tool.
type Note struct {
	Phase Phase  `json:"phase,omitempty"` // empty if it is about the whole grading
	Text  string `json:"text"`
}

// A Result is the outcome of one case in one phase.
type Result struct {
	Phase  Phase    `json:"phase"`
	Name   string   `json:"name"`
	Status Status   `json:"status"`
	Rule   string   `json:"rule"`
	Tags   []string `json:"tags,omitempty"`

	Kind     Kind     `json:"kind,omitempty"`
	Origin   Origin   `json:"origin,omitempty"`
	Features []string `json:"features,omitempty"` // see [testsuite.Case.FeatureNames]
	Share    float64  `json:"share,omitempty"`    // the percentage of its phase's mark that it carries
	Advice   bool     `json:"advice,omitempty"`   // it rests on a ruling, and does not count

	Failure *Failure      `json:"failure,omitempty"` // nil if it passed, was skipped, or a Problem is the cause
	Shrunk  *Failure      `json:"shrunk,omitempty"`  // a failure on a smaller form of a generated case
	Elapsed time.Duration `json:"-"`
}

// Hidden reports whether the case has [TagHidden].
func (r Result) Hidden() bool { return slices.Contains(r.Tags, TagHidden) }

// A Status is the verdict on a case. Only Pass earns a mark.
type Status string

// The statuses.
const (
	Pass    Status = "pass"
	Fail    Status = "fail"
	Crash   Status = "crash" // a signal, a stack trace, or too much memory
	Timeout Status = "timeout"
	Skip    Status = "skip"
)

func (s Status) isFailure() bool { return s != Pass && s != Skip }

// A Failure says what went wrong. Its texts may hold any bytes that a tool printed,
// and long ones are cut short.
type Failure struct {
	Reason     string `json:"reason"`
	Program    string `json:"program,omitempty"` // the source of the program that the tool got wrong
	Input      string `json:"input,omitempty"`
	Expected   string `json:"expected,omitempty"`   // the reference's standard output
	Got        string `json:"got,omitempty"`        // the tool's
	Difference string `json:"difference,omitempty"` // where the two first differ, or how their trees do
	Code       string `json:"code,omitempty"`       // the code that the tool printed; Got and Stderr are then from running that, if it ran
	Stderr     string `json:"stderr,omitempty"`
	Repeat     string `json:"repeat,omitempty"` // a shell command that runs the tool on that program again
}

// Passed reports whether every case that counts was run, and passed.
func (r *Report) Passed() bool {
	return r.Stopped == "" && !slices.ContainsFunc(r.Cases, func(c Result) bool { return c.Status != Pass && !c.Advice })
}

// IsGrade reports whether the scores mean anything: they do not after an interruption, or a stop at the first failure.
func (r *Report) IsGrade() bool { return r.Stopped == "" || r.Stopped == OutOfBudget }

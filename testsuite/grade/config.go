package grade

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"time"

	"pcat/lang"
	"pcat/sexpr/ast"
	"pcat/testsuite/feature"
)

// The limits and tolerance that a zero in [Config] stands for.
const (
	defaultTimeout      = 10 * time.Second
	defaultBuildTimeout = 5 * time.Minute
	defaultMemory       = 1 << 30
	defaultOutput       = 1 << 20
	defaultTolerance    = 1e-5
)

// A Config says what to grade, and how. Only Commands is needed.
type Config struct {
	Commands map[Phase]string  // shell command lines, in which {} stands for the input file
	Compile  string            // runs on each source file before the command for [Whole] does
	Target   string            // what [Emit] and [Whole] print code for: "c", "mips", or a command line that runs a file of it
	Product  string            // if not empty, the file beside its input in which a tool leaves its result, such as "{stem}.c"
	Build    string            // runs once, before any other
	Dir      string            // where commands run; the current directory if empty
	Language lang.Language     // that of the cases; nil for PCAT. Commands find any other in PCAT_LANGUAGE
	Dialect  string            // that of the cases; empty for the language's default. Commands find it in PCAT_DIALECT
	Edition  ast.Edition       // that of the cases; unless it is the default, commands find it in PCAT_EDITION
	Weights  map[Phase]float64 // each phase's share of the score; 1 if absent
	Marking  Marking
	Sample   int // if not 0, each phase gets just this many of the built-in cases, chosen to stand for them all
	Rules    Rules
	Fuzz     Fuzz

	Timeout      time.Duration // for one command; 10 seconds if zero
	BuildTimeout time.Duration // 5 minutes if zero
	Budget       time.Duration // for the whole grading; none if zero
	MaxMemory    int64         // bytes that one command may use; 1 GiB if zero
	MaxOutput    int64         // bytes that one may print, above four times what is expected; 1 MiB if zero
	Jobs         int           // commands at a time; one for each processor if zero
	FailFast     bool          // skip what is left after the first failure
	RequireTools bool          // a missing program is an error, rather than a zero for its phase

	Sandbox *Sandbox // if not nil, commands run under bubblewrap
	User    string   // if not empty, commands run as this user, or NAME:GID, which takes root

	// KeepDir is a folder in which to leave the input files of failures, for their Repeat
	// commands. If it is empty, such a command spells out its input, and so works anywhere.
	KeepDir string
	// Progress, if not nil, is called as each case ends, never twice at once.
	Progress func(Progress)
	// Note, if not nil, is told in one line of any protection that this grading lacks.
	Note func(string)
}

// Rules say how closely a tool must follow the reference. The zero value is fair to any correct tool.
type Rules struct {
	Lines       bool    // compare the line numbers in trees
	ExactTrees  bool    // compare everything in trees but their layout
	Annotated   bool    // compare a checker's annotations, and give them to an interpreter
	ExactOutput bool    // compare output and token listings as text
	Tolerance   float64 // how far off a real may be, as a share of its size or of 1; 0.00001 if zero

	Rejection     Rejection
	RejectPattern *regexp.Regexp // if not nil, what tells a message of rejection under [AnySign]
	FaultLines    FaultLines

	IgnoreLines *regexp.Regexp // if not nil, the lines of standard output that match are dropped
	VerdictOnly bool           // a lexer or parser need only accept or reject; what it prints is not compared
	NoHabits    bool           // do not allow for a banner, booleans as 1 and 0, and the like
}

// Rejection says how a tool must signal that it rejects a program, or that the program has failed.
type Rejection string

// The kinds of rejection. The empty Rejection is AnySign.
const (
	AnySign     Rejection = "any"    // an exit status other than 0, or an error message
	ByStatus    Rejection = "status" // an exit status other than 0
	ExactStatus Rejection = "exact"  // status 1, or 3 for a run-time error, and a message on standard error
)

// FaultLines says whether a rejection must name the line of the fault.
type FaultLines string

// The demands on a fault's line. The empty FaultLines is LineIfGiven.
const (
	LineIgnored  FaultLines = "ignore"
	LineIfGiven  FaultLines = "if-given" // a wrong line fails, but none at all passes
	LineRequired FaultLines = "required"
)

// Fuzz adds generated cases to each phase.
type Fuzz struct {
	Cases      int
	Seed       uint64
	Without    feature.Set   // features that they must not use
	ShrinkTime time.Duration // how long to spend on shrinking the first failures
}

// A Sandbox shows commands only the system's files, read-only, and a copy of Config.Dir.
type Sandbox struct {
	Expose []string // further files and folders to show, read-only
	Hide   []string // files and folders to hide, wherever they lie
}

// Progress counts the cases of all phases.
type Progress struct{ Done, Failed, Total int }

// Validate reports what is wrong with the configuration, as [Run] would.
func (c Config) Validate() error {
	switch {
	case len(c.phases()) == 0:
		return errors.New("nothing to grade: give a command with " + listPhases("--", "or"))
	case c.Compile != "" && c.Commands[Whole] == "":
		return errors.New("--compile needs --run, to run what it makes; to build a tool once, use --build")
	case c.Commands[Emit] != "" && strings.TrimSpace(c.Target) == "":
		return errors.New("--emit needs --target, to run what it prints: c, mips, or a command that runs a file of code")
	case c.Target != "" && c.Commands[Emit]+c.Commands[Whole] == "":
		return errors.New("--target is for --emit and --run")
	case !slices.Contains([]Rejection{"", AnySign, ByStatus, ExactStatus}, c.Rules.Rejection):
		return fmt.Errorf("--rejection is any, status or exact, not %q", c.Rules.Rejection)
	case !slices.Contains([]FaultLines{"", LineIgnored, LineIfGiven, LineRequired}, c.Rules.FaultLines):
		return fmt.Errorf("--fault-lines is ignore, if-given or required, not %q", c.Rules.FaultLines)
	case c.Rules.VerdictOnly && c.Commands[Lex]+c.Commands[Parse] == "":
		return errors.New("--verdict-only is for --lex and --parse")
	case !isAmount(c.Rules.Tolerance):
		return fmt.Errorf("--tolerance cannot be %v", c.Rules.Tolerance)
	case min(c.Timeout, c.BuildTimeout, c.Budget, c.Fuzz.ShrinkTime) < 0:
		return errors.New("a time limit cannot be negative")
	case min(c.Jobs, c.Fuzz.Cases, c.Sample) < 0:
		return errors.New("--jobs, --fuzz and --sample cannot be negative")
	}
	for phase, line := range c.Commands {
		if line != "" && strings.TrimSpace(line) == "" {
			return fmt.Errorf("--%s: the command is empty", phase)
		}
		if err := phase.validate(); err != nil {
			return err
		}
	}
	if err := cmp.Or(c.validateSubject(), c.validateProduct(), c.validateMarking()); err != nil {
		return err
	}
	return c.validateWeights()
}

func (c Config) validateMarking() error {
	if err := c.Marking.validate(); err != nil {
		return err
	}
	for _, phase := range c.phases() {
		if err := c.Marking.validateFor(phase); err != nil {
			return err
		}
	}
	return nil
}

func (c Config) weightOf(phase Phase) float64 {
	if weight, given := c.Weights[phase]; given {
		return weight
	}
	return 1
}

// phases lists those that have a command.
func (c Config) phases() []Phase {
	return slices.DeleteFunc(Phases(), func(p Phase) bool { return c.Commands[p] == "" })
}

func (c Config) validateWeights() error {
	for phase, weight := range c.Weights {
		if err := phase.validate(); err != nil {
			return fmt.Errorf("--weights: %w", err)
		}
		if !isAmount(weight) {
			return fmt.Errorf("--weights: the weight of %s cannot be %v", phase, weight)
		}
	}
	if slices.ContainsFunc(c.phases(), func(p Phase) bool { return c.weightOf(p) > 0 }) {
		return nil
	}
	return errors.New("--weights: every graded phase has the weight 0")
}

func isAmount(x float64) bool { return x >= 0 && !math.IsInf(x, 0) }

func (c Config) withDefaults() Config {
	c.Timeout = cmp.Or(c.Timeout, defaultTimeout)
	c.BuildTimeout = cmp.Or(c.BuildTimeout, defaultBuildTimeout)
	c.MaxMemory = cmp.Or(c.MaxMemory, defaultMemory)
	c.MaxOutput = cmp.Or(c.MaxOutput, defaultOutput)
	c.Jobs = cmp.Or(c.Jobs, runtime.GOMAXPROCS(0))
	c.Rules.Tolerance = cmp.Or(c.Rules.Tolerance, defaultTolerance)
	c.Rules.Rejection = cmp.Or(c.Rules.Rejection, AnySign)
	c.Rules.FaultLines = cmp.Or(c.Rules.FaultLines, LineIfGiven)
	return c
}

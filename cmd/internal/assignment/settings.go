// Package assignment is pcat-grade's shared flags, which one TOML file can hold. It turns them into cases and a [grade.Config].
package assignment

import (
	"log"

	"github.com/alecthomas/kong"

	"pcat/cmd/internal/cli"
	"pcat/internal/size"
	"pcat/testsuite"
	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
)

// newLog returns a log for notes and warnings.
func newLog() *log.Logger { return cli.Tool{Name: "pcat-grade"}.Log() }

// Groups are the headings of the flags in --help.
var Groups = []kong.Group{
	{Key: "tools", Title: "What to grade ({} in a command stands for its input file, which is {dir}/{stem}.pcat, .pas, .ast or .ir):"},
	{Key: "cases", Title: "Which cases:"},
	{Key: "rules", Title: "How strictly:"},
	{Key: "marks", Title: "How the mark is made:"},
	{Key: "limits", Title: "Limits:"},
	{Key: "report", Title: "The report:"},
}

// Settings are the flags that all subcommands share, so that one file can hold an assignment.
type Settings struct {
	Config configFlag `placeholder:"FILE" help:"Read settings from a TOML file, whose keys are these flags' names. A flag overrides it."`
	Output string     `short:"o" placeholder:"PATH" help:"Where to write the report or list (default standard output), class's folder (pcat-results) or bundle's zip (autograder.zip)."`

	toolFlags   `group:"tools"`
	caseFlags   `group:"cases"`
	ruleFlags   `group:"rules"`
	markFlags   `group:"marks"`
	limitFlags  `group:"limits"`
	reportFlags `group:"report"`
}

type toolFlags struct {
	Lex     string `placeholder:"CMD" help:"A lexer: source on standard input, tokens out."`
	Parse   string `placeholder:"CMD" help:"A parser: source on standard input, an AST out."`
	Check   string `placeholder:"CMD" help:"A checker: an AST on standard input; it need print nothing."`
	Lower   string `placeholder:"CMD" help:"A lowering: an annotated AST on standard input, IR out, which the grader runs."`
	Emit    string `placeholder:"CMD" help:"A code generator: IR on standard input, code for --target out, which the grader runs."`
	Interp  string `placeholder:"CMD" help:"An interpreter: an AST file as its last argument, the program's input on standard input."`
	Whole   string `name:"run" placeholder:"CMD" help:"A whole compiler: as --interp, but given a source file."`
	Ppr     string `placeholder:"CMD" help:"A pretty-printer: an AST on standard input, source out."`
	Target  string `placeholder:"TARGET" help:"What --emit and --run print code for: c, mips (for SPIM), or a command that runs a file of code."`
	Product string `placeholder:"FILE" help:"The file beside its input in which a tool leaves its result, in place of printing it, as in {stem}.c."`
	Compile string `placeholder:"CMD" help:"Compile each source file before --run, as in --compile 'mycc {} -o {}.exe' --run {}.exe."`
	Build   string `placeholder:"CMD" help:"Build the tools once, before anything else, as with make."`
}

type caseFlags struct {
	Language string `placeholder:"NAME" help:"The language: ${languages} (default: that of the programs in --suite and --hidden, or else pcat)."`
	Dialect  string `placeholder:"NAME" help:"${dialectHelp}"`
	cli.EditionFlag
	Suite      []string     `placeholder:"DIR" sep:"none" help:"Add a folder of cases: .txtar files, or programs such as .pcat or .pas files, with optional .in files."`
	Hidden     []string     `placeholder:"DIR" sep:"none" help:"Add a folder of cases that reports keep from students."`
	NoBuiltin  bool         `help:"Leave out the built-in suite."`
	Only       []string     `placeholder:"NAME" help:"Keep only cases whose names contain NAME, or match it as a glob."`
	Skip       []string     `placeholder:"NAME" help:"Leave out such cases."`
	Tag        []string     `placeholder:"TAG" help:"Keep only cases with this tag."`
	SkipTag    []string     `placeholder:"TAG" help:"Leave out cases with this tag: ruling (the manual leaves the result open), encoding, large, lowering or backend; for Pascal-S also quirk or operand-order."`
	Kinds      []grade.Kind `placeholder:"KIND" help:"Keep only cases of these kinds: valid, lexical, syntax, type or runtime."`
	Without    []string     `placeholder:"FEATURES" help:"Leave out cases that use these. PCAT's are reals, records, arrays, procedures, nesting, while, loop, for, exit and read."`
	Sample     uint         `placeholder:"N" help:"Give each phase just N of the chosen built-in cases, for tools that are slow to start."`
	Fuzz       int          `placeholder:"N" help:"Add N generated cases to each phase; only for PCAT."`
	Seed       *uint64      `placeholder:"S" help:"Generate them from this seed (default: a new one, which the report gives)."`
	ShrinkTime duration     `default:"20s" placeholder:"TIME" help:"Spend at most this long shrinking the first generated failures (default 20s; 0 for none)."`

	subject testsuite.Subject // what settle has found
}

type ruleFlags struct {
	Strict        bool    `help:"All of --exact-trees --annotated --exact-output --rejection exact --fault-lines required --rulings count, and no allowance for habits such as a banner."`
	Lines         bool    `help:"Compare the line numbers in trees."`
	ExactTrees    bool    `help:"Compare everything in trees but their layout."`
	Annotated     bool    `help:"Compare a checker's annotations, and give an interpreter the annotated tree."`
	ExactOutput   bool    `help:"Compare output and tokens as text, not reals by value and booleans in either case."`
	Tolerance     float64 `default:"0.00001" placeholder:"X" help:"How far off a real may be, as a share of its size, or of 1 if it is smaller (default 0.00001)."`
	Rejection     string  `placeholder:"HOW" help:"What signals an error: any (the default: an exit status other than 0, or an error message), status (the former only), or exact (1, or 3 at run time)."`
	RejectPattern string  `placeholder:"REGEXP" help:"With exit status 0, take just the messages that match this as errors. An uncaught exception that matches it is one too."`
	IgnoreLines   string  `placeholder:"REGEXP" help:"Drop the lines of a tool's standard output that match this."`
	VerdictOnly   bool    `help:"Judge a lexer or parser just by what it accepts and rejects, whatever it prints."`
	FaultLines    string  `placeholder:"HOW" help:"The line in an error message: if-given (the default: it must be right if there is one), required, or ignore."`
}

type markFlags struct {
	Weights map[grade.Phase]float64 `mapsep:"," placeholder:"PHASE=W,..." help:"Each phase's weight in the score (default 1 each)."`
	Shares  map[string]percent      `mapsep:"," placeholder:"NAME=PERCENT,..." help:"The percentage of a phase's mark for a kind of case (valid, lexical, syntax, type, runtime) or an origin (builtin, suite, hidden, fuzz)."`
	Rulings string                  `placeholder:"HOW" help:"Cases on points that the manual leaves open: advice (the default: they are shown, but cost nothing) or count."`
	Marking string                  `enum:"shares,per-case" default:"shares" placeholder:"HOW" help:"shares (the default), or per-case: every case is worth the same, rulings too, as in the first release."`
	Points  float64                 `default:"100" placeholder:"N" help:"What a perfect score is worth on Gradescope or Autolab, or in a gradebook (default 100)."`
}

type limitFlags struct {
	Jobs         int        `short:"j" placeholder:"N" help:"Run N commands at a time (default: one for each processor)."`
	Timeout      duration   `placeholder:"TIME" help:"The time for one command, as 2.5 or 500ms (default 10s)."`
	BuildTimeout duration   `placeholder:"TIME" help:"The time for --build (default 5m)."`
	Budget       duration   `placeholder:"TIME" help:"The time for a whole submission; cases left over earn nothing (default none; 8m in a bundle)."`
	MaxMemory    size.Bytes `placeholder:"SIZE" help:"The memory that one command may use (default 1GiB; 512MiB in a bundle)."`
	MaxOutput    size.Bytes `placeholder:"SIZE" help:"What one command may print, above four times what is expected (default 1MiB)."`
	FailFast     bool       `help:"Stop at the first failure."`
	Sandbox      bool       `help:"Run commands under bubblewrap: no network, a read-only system, and no sight of suites, our tools or other submissions."`
	Expose       []string   `placeholder:"PATH" sep:"none" help:"Show the sandbox one more file or folder, read-only."`
	User         string     `placeholder:"NAME" help:"Run commands as this user, or as NAME:GID with another group; only root can."`
}

type reportFlags struct {
	Format     report.Format `enum:"text,json,tap,junit,gradescope,autolab,html" default:"text" placeholder:"FORMAT" help:"text (the default), json, tap, junit, gradescope, autolab or html."`
	Show       showFlag      `placeholder:"N" help:"Explain N failures in full, or all (default: one for each of the first ten causes)."`
	Visibility string        `enum:"hidden,after_due_date,after_published" default:"after_published" placeholder:"WHEN" help:"When Gradescope shows hidden cases: after_published (the default), after_due_date, or hidden for never."`
	Keep       string        `placeholder:"DIR" help:"Leave the input files of failures here, for the commands that repeat them (default: a temporary folder)."`
}

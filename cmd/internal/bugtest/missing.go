package bugtest

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"mvdan.cc/sh/v3/syntax"

	"pcat/internal/process"
)

// A shell goes on after a command that it cannot find, and ! or a pipe hides the status.
// This file finds such commands: from what the shell said, or, as that may be thrown away, from the test's text.

var (
	shells   = strings.Fields("sh bash dash ash ksh zsh")
	wrappers = strings.Fields("env exec nice nohup timeout") // each runs the command that follows its own arguments

	// builtins need no file, beyond those that [process.Parse] knows of.
	builtins = strings.Fields(`break builtin continue declare disown false getopts hash jobs let local mapfile
		popd print printf pwd readarray readonly return setopt shift shopt test times true typeset unalias`)
	// lookupChangers may change where the commands after them are found.
	lookupChangers = strings.Fields("cd pushd . source eval alias")
)

// complaints matches a line in which a shell, or a program that starts another, says that it could not.
// The first group is who says so.
var complaints = regexp.MustCompile(`(?m)^(?:([^:\n]+):(?: line)? ?(?:\d+:)? ` +
	`(?:.+: (?:command not found|not found|No such file(?: or directory)?|Permission denied)|command not found: .+)` +
	`|'.+' is not recognized as an internal or external command,)\r?$`)

// complaintIn returns the first line of a test's standard error that tells of a command that could not start.
// A compiler may say "not found" too, so the speaker must be a shell, a shell script, or a program that starts others.
func complaintIn(stderr []byte) string {
	for _, match := range complaints.FindAllSubmatch(stderr, -1) {
		speaker := string(match[1])
		if speaker == "" || isShell(speaker) || isWrapper(speaker) || isScript(speaker) {
			return strings.TrimSpace(string(match[0]))
		}
	}
	return ""
}

func isShell(program string) bool { return slices.Contains(shells, filepath.Base(program)) }

func isWrapper(program string) bool { return slices.Contains(wrappers, filepath.Base(program)) }

// isScript reports whether the file is a shell script, by its #! line or else by its name.
func isScript(path string) bool {
	first, _, _ := strings.Cut(scriptText(path), "\n")
	if interpreter, found := strings.CutPrefix(first, "#!"); found {
		return slices.ContainsFunc(strings.Fields(interpreter), isShell)
	}
	return first != "" && strings.HasSuffix(path, ".sh")
}

// scriptText returns the file's text, or "" if it cannot be a script.
func scriptText(path string) string {
	const maxScriptSize = 1 << 20
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() || info.Size() > maxScriptSize {
		return ""
	}
	text, _ := os.ReadFile(path) // the shell will say so too
	return string(text)
}

// A survey is the plain words of a command line, and of the scripts that it runs.
type survey struct {
	commands []string
	others   []string // arguments, redirections, and the names of variables and functions
	scripts  []string
}

// absentCommand says why some command in the line cannot run, or returns "". It passes over
// a command that is named elsewhere too, as the test may define it, build it or look for it first.
func absentCommand(line string) string {
	var s survey
	s.read(line)
	changesLookup := func(name string) bool { return slices.Contains(lookupChangers, name) }
	if slices.Contains(s.others, "PATH") || slices.ContainsFunc(s.commands, changesLookup) {
		return ""
	}
	for _, name := range s.commands {
		named := func(other string) bool { return filepath.Base(other) == filepath.Base(name) }
		if slices.Contains(builtins, name) || slices.ContainsFunc(s.others, named) {
			continue
		}
		if _, err := process.Parse(process.Quote(name), ""); err != nil {
			return err.Error()
		}
	}
	return ""
}

func (s *survey) read(text string) {
	file, err := syntax.NewParser().Parse(strings.NewReader(text), "")
	if err != nil {
		return // it is for the shell to judge
	}
	for node := range syntax.Preorder(file) {
		switch node := node.(type) {
		case *syntax.CallExpr:
			var words []string
			for _, word := range node.Args {
				words = append(words, plainText(word))
			}
			s.call(words)
		case *syntax.Redirect:
			s.others = append(s.others, plainText(node.Word))
		case *syntax.FuncDecl:
			s.name(node.Name)
		case *syntax.Assign:
			s.name(node.Name)
		}
	}
}

func (s *survey) name(name *syntax.Lit) {
	if name != nil {
		s.others = append(s.others, name.Value)
	}
}

// call notes one simple command. A word that is not plain is "".
func (s *survey) call(words []string) {
	if len(words) == 0 {
		return
	}
	name, arguments := words[0], words[1:]
	if name != "" {
		s.commands = append(s.commands, name)
	}
	switch {
	case isWrapper(name):
		// Settings and times come before the command. So may an option, but its value could be any word.
		start := slices.IndexFunc(arguments, func(word string) bool {
			return word == "" || !strings.Contains(word, "=") && !strings.ContainsAny(word[:1], "0123456789")
		})
		if start >= 0 && !strings.HasPrefix(arguments[start], "-") {
			for _, setting := range arguments[:start] {
				variable, _, _ := strings.Cut(setting, "=")
				s.others = append(s.others, variable)
			}
			s.call(arguments[start:])
			return
		}
	case isShell(name) && len(arguments) > 1 && arguments[0] == "-c":
		s.read(arguments[1])
	case isShell(name) && len(arguments) > 0:
		s.follow(arguments[0])
	case filepath.Base(name) != name && isScript(name):
		s.follow(name)
	}
	s.others = append(s.others, arguments...)
}

func (s *survey) follow(script string) {
	if !slices.Contains(s.scripts, script) {
		s.scripts = append(s.scripts, script)
		s.read(scriptText(script))
	}
}

// plainText returns a word without its quotes, or "" if only a run of the shell could tell what it is.
func plainText(word *syntax.Word) string {
	text := ""
	for node := range syntax.Preorder(word) {
		switch node := node.(type) {
		case *syntax.Word, *syntax.DblQuoted:
		case *syntax.SglQuoted:
			text += node.Value
		case *syntax.Lit:
			if strings.ContainsAny(node.Value, `\*?[{~`) {
				return ""
			}
			text += node.Value
		default:
			return ""
		}
	}
	return text
}

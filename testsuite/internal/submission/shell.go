package submission

import (
	"path"
	"regexp"
	"slices"
	"strings"
)

// What is here reads shell scripts and Makefiles roughly, which is enough to tell the files that they name.

var (
	otherLanguage = regexp.MustCompile(`\A#!.*\b(python|perl|ruby|node|awk|php|lua|racket|guile|tclsh)`)
	substitution  = regexp.MustCompile("\\$\\(([^()]*)\\)|`([^`]*)`")
	shell         = regexp.MustCompile(`^((.*/)?(ba|da|k|z)?sh|\$\{?SHELL\}?)$`)
	assignment    = regexp.MustCompile(`^(\w+)=(.*)`)
	variable      = regexp.MustCompile(`^\$\{?(\w+)\}?$`)
	unknownStart  = regexp.MustCompile(`^.*\$[^/]*/(\.\.?/)*|^(\.\.?/)+`)
	shellWord     = regexp.MustCompile(`(?:"[^"\n]*"|'[^'\n]*'|[^\s"';&|()<>])+|>+&?|[;&|()\n]`)
	commentLine   = regexp.MustCompile(`(?m)^\s*#.*`)
	// A prefix comes before a command, as do its own options.
	prefix = regexp.MustCompile(`^(if|then|elif|else|do|while|until|!|\{|exec|command|(.*/)?(env|time|timeout|nice|nohup|stdbuf|valgrind)|-[-\w=]+|[\d.]+[smh]|\d+|\w+=.*)$`)
)

// commandsIn splits a script into commands, and those into words without quotes. It drops the files that output goes to.
func commandsIn(script string) (commands [][]string) {
	script = strings.NewReplacer("\\\n", " ", "$(SHELL)", "sh").Replace(commentLine.ReplaceAllString(script, ""))
	const deepest = 3
	for range deepest { // what is in $(...) becomes a line of its own
		for _, match := range substitution.FindAllStringSubmatch(script, -1) {
			commands = append(commands, commandsIn(match[1]+match[2])...)
		}
		script = substitution.ReplaceAllLiteralString(script, "$?")
	}
	var words []string
	previous := ""
	unquote := strings.NewReplacer(`"`, "", "'", "")
	for _, word := range shellWord.FindAllString(script+"\n", -1) {
		switch {
		case len(word) == 1 && strings.ContainsAny(word, ";&|()\n"):
			commands, words = append(commands, words), nil
		case word[0] == '>' || strings.HasPrefix(previous, ">"):
		case previous == "-c" && slices.ContainsFunc(words, shell.MatchString) && len(word) > 2 && strings.ContainsAny(word[:1], `"'`):
			commands = append(commands, commandsIn(word[1:len(word)-1])...)
		default:
			words = append(words, unquote.Replace(word))
		}
		previous = word
	}
	return commands
}

// scriptsRunBy gives patterns, for [endsIn], of the files that a script runs or has a shell or make read.
func scriptsRunBy(script string) (patterns []string) {
	if otherLanguage.MatchString(script) {
		return nil
	}
	values := map[string][]string{}
	for _, words := range commandsIn(script) {
		for _, word := range words {
			if match := assignment.FindStringSubmatch(word); match != nil {
				values[match[1]] = []string{match[2]}
			}
		}
		if len(words) > 3 && words[0] == "for" {
			values[words[1]] = words[3:]
		}
		for _, name := range runBy(words) {
			names := []string{name}
			if match := variable.FindStringSubmatch(name); match != nil {
				names = values[match[1]]
			}
			for _, name := range names {
				patterns = append(patterns, unknownStart.ReplaceAllString(name, ""))
			}
		}
	}
	return patterns
}

// runBy gives the words of one command that name a script, if they name a file of text.
func runBy(words []string) []string {
	start := slices.IndexFunc(words, func(word string) bool { return word == "-include" || !prefix.MatchString(word) })
	if start < 0 {
		return nil
	}
	name, arguments := strings.TrimLeft(words[start], "@-"), words[start+1:]
	switch {
	case name == "include":
		return arguments
	case name == "make" && slices.Contains(arguments, "-f"):
		arguments = arguments[slices.Index(arguments, "-f"):]
		fallthrough
	case name == "." || name == "source" || shell.MatchString(name):
		if i := slices.IndexFunc(arguments, func(word string) bool { return !strings.HasPrefix(word, "-") }); i >= 0 {
			return arguments[i : i+1]
		}
	case strings.Contains(name, "/") && !strings.ContainsAny(name, "*?[") && (path.Ext(name) == "" || strings.HasPrefix(name, "./")),
		strings.HasPrefix(name, "$") && !strings.Contains(name, "*"):
		return []string{name}
	}
	return nil
}

// endsIn reports whether the last parts of a path match the pattern. A script may have gone into any folder.
func endsIn(name, pattern string) bool {
	parts := strings.Split(name, "/")
	last := parts[max(len(parts)-1-strings.Count(pattern, "/"), 0):]
	matches, _ := path.Match(pattern, strings.Join(last, "/")) // a bad pattern matches nothing
	return matches
}

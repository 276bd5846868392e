package bundle

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var (
	word       = regexp.MustCompile("[^\\s'\"`;|&<>()=]+")
	ourTool    = regexp.MustCompile(`^pcat-(parse|check|lower|emit|build|interp|run|ppr|diff|gen|reduce|grade)$`)
	inAHome    = regexp.MustCompile(`^(~|\$HOME|/home|/Users)/`)
	everywhere = regexp.MustCompile(`^(/(usr/)?bin/|/dev/|/autograder/|/tmp/?$|/+$)`)
)

// LeftBehind lists what the commands name that only this machine has: our
// tools, and absolute paths. Whatever setup names too is taken to be installed by it.
func LeftBehind(commands []string, setup string) (names []string) {
	for _, name := range word.FindAllString(strings.Join(commands, " "), -1) {
		if isLocal(name) && !strings.Contains(setup, name) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func isLocal(name string) bool {
	if !filepath.IsAbs(name) {
		return ourTool.MatchString(name) || inAHome.MatchString(name)
	}
	first, _, _ := strings.Cut(name, ":") // of a list such as a class path
	_, err := os.Stat(first)
	return ourTool.MatchString(filepath.Base(name)) || inAHome.MatchString(name) || err == nil && !everywhere.MatchString(name)
}

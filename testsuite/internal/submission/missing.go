package submission

import (
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"pcat/testsuite/grade"
)

// fileName matches a word that is surely meant as a file, unlike an option, a number or a Java class.
var fileName = regexp.MustCompile(`^[\pL\d_.*][\pL\d_.*/ +-]*(\.[a-z][a-z\d]{0,4}|/[\pL\d_-]+)$`)

// missingFiles lists the files that the commands name, that are not among those present, and that the report does not tell of.
func missingFiles(config grade.Config, report *grade.Report, present []string) (missing []string) {
	lines, told := []string{config.Build}, ""
	if report.Problem == "" { // otherwise the others lack what the build would have made
		lines = append(lines, config.Compile)
		for _, phase := range report.Phases {
			lines, told = append(lines, config.Commands[phase.Phase]), told+"\n"+phase.Problem
		}
	}
	for _, words := range commandsIn(strings.Join(lines, "\n")) {
		for i, word := range words {
			previous := ""
			if i > 0 {
				previous = words[i-1]
			}
			name := path.Clean(word)
			isFile := fileName.MatchString(word) || shell.MatchString(previous) && !strings.ContainsAny(word, "-${")
			isOtherwiseMeant := slices.Contains([]string{"-o", "-m", "-c", "-e", "-d", "-C", "-cp", "cd", "java", "sed"}, previous)
			isPresent := func(file string) bool { return endsIn(file, name) || strings.Contains("/"+file, "/"+name+"/") }
			if isFile && !isOtherwiseMeant && filepath.IsLocal(name) && !slices.ContainsFunc(present, isPresent) &&
				!Mentions(told, name) && !slices.Contains(missing, name) {
				missing = append(missing, name)
			}
		}
	}
	return missing
}

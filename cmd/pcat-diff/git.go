package main

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"pcat/internal/cli"
)

// Git calls a diff driver with "path old-file old-hex old-mode new-file new-hex new-mode". For a
// renamed file it adds the new path and a message, and for an unmerged one it gives only the path.
const (
	unmergedCount = 1
	changedCount  = 7
	renamedCount  = 9

	oldFile, newFile, newPath = 1, 4, 7

	noFile = "/dev/null" // on every system
)

// gitArguments returns all the arguments if they are a call from git, or else nil.
func (c *command) gitArguments() []string {
	if c.Actual == "" && os.Getenv("GIT_DIFF_PATH_TOTAL") != "" {
		return []string{c.Expected}
	}
	arguments := slices.Concat([]string{c.Expected, c.Actual}, c.Git)
	if len(arguments) != changedCount && len(arguments) != renamedCount {
		return nil
	}
	isMode := func(text string) bool { return text == "." || strings.Trim(text, "01234567") == "" }
	if !isMode(arguments[oldFile+2]) || !isMode(arguments[newFile+2]) {
		return nil // a wildcard that matched seven files must not pass as "the same"
	}
	return arguments
}

// runForGit succeeds whatever it finds, as git takes any other status for a crash and skips the remaining files.
func (c *command) runForGit(arguments []string) error {
	name := arguments[0]
	if len(arguments) == unmergedCount {
		return cli.WriteFile(c.Output, func(w io.Writer) error {
			_, err := fmt.Fprintf(w, "unmerged: %s\n", name)
			return err
		})
	}
	if len(arguments) == renamedCount {
		name = arguments[newPath]
	}
	p := pair{Name: name, Expected: arguments[oldFile], Actual: arguments[newFile]}
	p.aliases = map[string]string{p.Expected: "a/" + arguments[0], p.Actual: "b/" + name}
	if p.Expected == noFile {
		p.Expected = ""
	}
	if p.Actual == noFile {
		p.Actual = ""
	}
	r := report{forGit: true}
	r.add(c.compare(p))
	return c.write(&r)
}

package compare

import (
	"os"
	"regexp"
	"slices"
	"strings"
)

// A GitCall is what git tells a diff driver, in one of four forms:
//
//	path                                                        the file is unmerged
//	path old-file old-hex old-mode new-file new-hex new-mode
//	... new-path                                                under --no-index, only the mode differs
//	... new-path message                                        a rename, a copy, or --no-index
type GitCall struct {
	Arguments     []string
	before, after gitSide
	message       string // lines of git's own header, such as "rename from a.ast"
}

// A gitSide is one version of a file.
type gitSide struct {
	path string // as the user knows it
	file string // where its contents are
	hex  string
	mode string
}

const (
	noFile        = "/dev/null" // on every system
	linkMode      = "120000"
	submoduleMode = "160000"
)

// FindGitCall returns the call from git that ends the arguments, or nil.
func FindGitCall(arguments []string) *GitCall {
	for count := 7; count <= min(9, len(arguments)); count++ {
		// The modes tell a call from a wildcard that matched seven files, which must not pass as "the same".
		if a := arguments[len(arguments)-count:]; isMode(a[3]) && isMode(a[6]) {
			call := &GitCall{Arguments: a, before: gitSide{a[0], a[1], a[2], a[3]}, after: gitSide{a[0], a[4], a[5], a[6]}}
			if count > 7 {
				call.after.path = a[7]
			}
			if count > 8 {
				call.message = a[8]
			}
			return call
		}
	}
	return nil
}

func isMode(text string) bool { return regexp.MustCompile(`^(\.|[0-7]{3,6})$`).MatchString(text) }

// IsUnderGit reports whether git started this process as a diff driver.
func IsUnderGit() bool { return os.Getenv("GIT_DIFF_PATH_TOTAL") != "" }

// MarkPaths puts -- before git's arguments if the user did not, so that no path is taken for a flag.
func MarkPaths(arguments []string, call *GitCall) []string {
	start := len(arguments) - 1
	if call != nil {
		start = len(arguments) - len(call.Arguments)
	} else if start < 0 || !IsUnderGit() || !strings.HasPrefix(arguments[start], "-") || !isFile(arguments[start]) {
		return arguments
	}
	if slices.Contains(arguments[:start], "--") {
		return arguments
	}
	return slices.Insert(slices.Clone(arguments), start, "--")
}

// says reports whether a line of git's message starts with the words.
func (c *GitCall) says(words string) bool { return strings.Contains("\n"+c.message, "\n"+words) }

func (s gitSide) exists() bool { return s.file != noFile }

// isPointer reports whether the side is a link or a submodule. Git puts a line of text in its file, and no tree.
func (s gitSide) isPointer() bool { return s.mode == linkMode || s.mode == submoduleMode }

// readable returns the side's file as a path that cannot mean standard input, or "" if there is none.
func (s gitSide) readable() string {
	switch s.file {
	case noFile:
		return ""
	case "-":
		return "./-"
	}
	return s.file
}

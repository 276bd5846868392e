package submission

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"pcat/testsuite/grade"
	"pcat/testsuite/internal/archive"
)

// Needs are what the commands expect to find. They tell which of a submission's folders to grade in.
type needs struct {
	paths   []need
	outward []neighbour
	text    string   // the commands, and the instructor's scripts that they name
	scripts []string // the paths of those

	// opaque is whether the build is a program that may find the work anywhere, as make cannot.
	opaque bool
}

// A need is a word of a command that may be a path in the submission.
type need struct {
	path string // may be a glob
	role role
}

type role int

const (
	argument role = iota // a file, a folder, or neither
	program              // never a folder
	setting              // the value of cd or of an option, where a folder is meant as such
)

var (
	token = regexp.MustCompile(`"[^"]*"|'[^']*'|[;&|()\n` + "`" + `]|[^\s"';&|()<>` + "`" + `]+`)

	// buildFiles are what programs read without being told to.
	buildFiles = map[string][]string{
		"make": {"Makefile", "makefile", "GNUmakefile"}, "gmake": {"Makefile", "makefile", "GNUmakefile"},
		"cmake": {"CMakeLists.txt"}, "meson": {"meson.build"}, "cargo": {"Cargo.toml"}, "go": {"go.mod", "*.go"},
		"mvn": {"pom.xml"}, "gradle": {"build.gradle*"}, "ant": {"build.xml"}, "sbt": {"build.sbt"}, "dune": {"dune-project"},
		"cabal": {"*.cabal"}, "stack": {"stack.yaml"}, "npm": {"package.json"}, "dotnet": {"*.sln", "*.?sproj"}, "zig": {"build.zig"},
	}
)

func needsOf(config grade.Config, home string) *needs {
	lines := []string{config.Build, config.Compile, config.Target}
	for _, phase := range grade.Phases() {
		lines = append(lines, config.Commands[phase])
	}
	n := &needs{text: strings.Join(lines, "\n")}
	for _, line := range lines {
		n.read(line, home)
	}
	builder, _, _ := strings.Cut(strings.TrimSpace(config.Build), " ")
	n.opaque = builder != "" && buildFiles[builder] == nil
	slices.Sort(n.scripts)
	for _, name := range slices.Clone(slices.Compact(n.scripts)) { // but not those that they name in turn
		const longestScript = 16 << 10
		if info, err := os.Stat(name); err == nil && info.Mode().IsRegular() && info.Size() <= longestScript {
			script := archive.Text(archive.ListFolder(name, ""))
			n.text += "\n" + script
			n.read(script, home)
		}
	}
	return n
}

func (n *needs) read(line, home string) {
	previous := ""
	for _, word := range token.FindAllString(line, -1) {
		if len(word) == 1 && strings.ContainsAny(word, ";&|()\n`") {
			previous = ""
			continue
		}
		if word = strings.Trim(word, `"'`); strings.Contains(word, " ") { // a name with blanks, or a line for sh -c
			n.read(word, home)
		}
		role := argument
		switch {
		case slices.Contains([]string{"", "exec", "sh", "bash", "-c", "-o"}, previous):
			role = program
		case previous == "cd" || strings.HasPrefix(previous, "-"):
			role = setting
		}
		for part := range strings.FieldsFuncSeq(word, func(c rune) bool { return c == ':' || c == '=' }) {
			n.add(strings.TrimPrefix(part, "$PWD/"), role, home)
		}
		previous = word
	}
}

func (n *needs) add(word string, role role, home string) {
	for _, name := range buildFiles[path.Base(word)] {
		n.paths = append(n.paths, need{name, program})
	}
	if filepath.IsAbs(word) {
		n.scripts = append(n.scripts, word)
	}
	for _, neighbour := range neighboursIn(word, home) {
		n.outward = append(n.outward, neighbour)
		n.scripts = append(n.scripts, filepath.Join(neighbour.from(home), neighbour.path))
	}
	if name := path.Clean(word); filepath.IsLocal(name) && name != "." && name != "*" {
		n.paths = append(n.paths, need{name, role})
	}
}

// A fit is how surely a folder is the one that the commands mean.
type fit int

const (
	noFit     fit = iota
	hasWord       // a folder in it is named like some argument
	hasParent     // it has the folder of a path that the build may yet make
	hasPath       // it has something that a command names
)

func (n *needs) fit(folder fs.FS) (best fit) {
	for _, need := range n.paths {
		best = max(best, need.fit(folder))
	}
	return best
}

func (n need) fit(folder fs.FS) fit {
	patterns := []string{n.path}
	if n.role != program { // Main may be Main.java, and pcat.Main may be pcat/Main.class
		patterns = append(patterns, strings.ReplaceAll(n.path, ".", "/")+".*")
	}
	for _, pattern := range patterns {
		matches, _ := fs.Glob(folder, pattern) // a bad pattern matches nothing
		for _, name := range matches {
			isPacked := archive.Stem(name) != name
			if !isFolder(folder, name) && (pattern == n.path || !isPacked && !isDocument(name)) {
				return hasPath
			}
		}
	}
	switch first, _, isDeep := strings.Cut(n.path, "/"); {
	case isFolder(folder, n.path) && n.role != program && (n.role == setting || isDeep):
		return hasPath
	case isDeep && isFolder(folder, first):
		return hasParent
	case isFolder(folder, n.path) && n.role == argument:
		return hasWord
	}
	return noFit
}

func isFolder(folder fs.FS, name string) bool {
	info, err := fs.Stat(folder, name)
	return err == nil && info.IsDir()
}

// names reports whether a command names the file.
func (n *needs) names(file string) bool {
	return slices.ContainsFunc(n.paths, func(need need) bool {
		matches, _ := path.Match(need.path, file) // a bad pattern matches nothing
		return matches
	})
}

// Mentions reports whether text has name as a whole word.
func Mentions(text, name string) bool {
	pattern, err := regexp.Compile(`(^|[^\w.-])` + regexp.QuoteMeta(name) + `($|[^\w.-])`)
	return err == nil && pattern.MatchString(text)
}

// Commands gives the text of the commands, and of the instructor's scripts that they name.
func Commands(config grade.Config) string { return needsOf(config, "").text }

// Package process runs the command lines that users give: a student's phase, a build, a test.
//
// [Parse] reads a line once, [Line.Command] makes a command of it for each file, and [Run]
// runs that within limits, leaving no process behind.
package process

import (
	"errors"
	"fmt"
	"io/fs"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// A Line is a command line in the syntax of the system's shell.
type Line struct {
	text    string
	dir     string
	words   []string // up to the first piece of shell syntax
	program string   // the path of words[0], if the line needs no shell
}

// Parse reads a command line that will run in dir, or in the current directory if dir is empty.
// If the line's program is missing, the error says so, and the Line can still be used: an
// earlier command may yet make the program.
func Parse(text, dir string) (Line, error) {
	line := Line{text: strings.TrimSpace(text), dir: dir}
	if line.text == "" {
		return line, errors.New("the command is empty")
	}
	var whole bool
	line.words, whole = split(line.text)
	if len(line.words) == 0 || isShellWord(line.words[0]) || hasPlaceholder(line.words[0]) {
		return line, nil
	}
	program, err := find(line.words[0], dir)
	if err != nil {
		return line, fmt.Errorf("cannot run %s: %w", line.words[0], err)
	}
	direct, err := startsDirectly(program)
	if err != nil {
		return line, fmt.Errorf("cannot run %s: %w", line.words[0], err)
	}
	if whole && direct {
		line.program = program
	}
	return line, nil
}

// find gives the absolute path of the program that a shell in dir would run for name.
func find(name, dir string) (string, error) {
	bare := filepath.Base(name) == name
	path := name
	if !bare && !filepath.IsAbs(name) {
		var err error
		if path, err = filepath.Abs(filepath.Join(dir, name)); err != nil {
			return "", err
		}
	}
	found, err := exec.LookPath(path)
	switch {
	case err == nil || errors.Is(err, exec.ErrDot):
		return filepath.Abs(found)
	case bare:
		if _, err := find("./"+name, dir); err == nil {
			return "", fmt.Errorf("it is not on the PATH; write ./%s for the one in this folder", name)
		}
		return "", errors.New("there is no such program on the PATH")
	case errors.Is(err, fs.ErrNotExist):
		return "", errors.New("there is no such file")
	case errors.Is(err, fs.ErrPermission):
		return "", errors.New("it is not executable; chmod +x may help")
	}
	return "", errors.Unwrap(err)
}

// HasPlaceholder reports whether the line has {}, {dir} or {stem}.
func (l Line) HasPlaceholder() bool { return hasPlaceholder(l.text) }

// NamesFolder reports whether the line has {} or {dir}, and so uses paths that differ from run to run.
func (l Line) NamesFolder() bool {
	return slices.ContainsFunc(pieces(l.text), func(p piece) bool { return p.placeholder == wholePath || p.placeholder == folder })
}

// IsSimple reports whether the line is one program and its arguments, so that no shell is needed.
func (l Line) IsSimple() bool { return l.program != "" }

// Words returns the line's words, unquoted, up to the first piece of shell syntax.
func (l Line) Words() []string { return slices.Clone(l.words) }

// Command returns the command that runs the line on file. The file fills each placeholder, or
// else becomes the last argument. An empty file adds nothing.
func (l Line) Command(file string) *exec.Cmd {
	var cmd *exec.Cmd
	if l.IsSimple() {
		cmd = &exec.Cmd{Path: l.program, Args: l.arguments(file)}
	} else {
		cmd = shellCommand(l.Text(file))
	}
	cmd.Dir = l.dir
	return cmd
}

func (l Line) arguments(file string) []string {
	args := l.Words()
	if file == "" {
		return args
	}
	if !l.HasPlaceholder() {
		return append(args, file)
	}
	for i, arg := range args {
		args[i] = ""
		for _, p := range pieces(arg) {
			args[i] += p.text + p.placeholder.fill(file)
		}
	}
	return args
}

// Text returns what to type at a shell to do as [Line.Command] does.
func (l Line) Text(file string) string {
	if file == "" {
		return l.text
	}
	if !l.HasPlaceholder() {
		return l.text + " " + Quote(file)
	}
	var text strings.Builder
	var open quoting
	for _, p := range pieces(l.text) {
		text.WriteString(p.text)
		if open = open.after(p.text); p.placeholder != "" {
			text.WriteString(open.insert(p.placeholder.fill(file)))
		}
	}
	return text.String()
}

// A quoting is the quotation mark that is open at some point of a line, or zero.
type quoting byte

// after gives the quoting at the end of text.
func (q quoting) after(text string) quoting {
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == escape && q != '\'':
			i++
		case quoting(c) == q:
			q = 0
		case q == 0 && strings.IndexByte(quotationMarks, c) >= 0:
			q = quoting(c)
		}
	}
	return q
}

// insert spells word so that it means itself under this quoting.
func (q quoting) insert(word string) string {
	quoted := Quote(word)
	if q == 0 || quoted == word {
		return quoted
	}
	return string(q) + quoted + string(q)
}

// split gives the words of text, and whether they are all of it: it stops before a
// word that only a shell can make sense of.
func split(text string) (words []string, whole bool) {
	var word []byte
	var open quoting
	inWord := false
	for i := 0; i < len(text); i++ {
		next := open.after(text[i : i+1])
		switch c := text[i]; {
		case next != open:
			open, inWord = next, true
		case open == 0 && (c == ' ' || c == '\t'):
			if inWord {
				words = append(words, string(word))
			}
			word, inWord = word[:0], false
		case open == 0 && placeholderAt(text, i) != "":
			word, inWord = append(word, placeholderAt(text, i)...), true
			i += len(placeholderAt(text, i)) - 1
		case open == 0 && strings.IndexByte(shellSyntax, c) >= 0,
			open == '"' && strings.IndexByte(syntaxInQuotes, c) >= 0:
			return words, false
		default:
			word, inWord = append(word, c), true
		}
	}
	if open != 0 {
		return words, false
	}
	return append(words, string(word)), true
}

// isShellWord reports whether a command that starts with word is the shell's own business.
func isShellWord(word string) bool {
	return strings.Contains(word, "=") || slices.Contains(strings.Fields(shellWords), word)
}

//go:build unix

package process

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"strings"
)

const (
	quotationMarks = `'"`
	escape         = '\\'
	shellSyntax    = "|&;<>()$`\\*?[]{}#~!\n"
	syntaxInQuotes = "$`\\"
	shellWords     = `. : alias case cd command echo eval exec exit export for if kill read set
		source time trap type ulimit umask unset until wait while`
)

func shellCommand(text string) *exec.Cmd { return exec.Command("/bin/sh", "-c", text) }

// Quote spells arg so that the shell takes it as one word, unchanged.
func Quote(arg string) string {
	if arg != "" && !strings.ContainsAny(arg, shellSyntax+quotationMarks+" \t\r") {
		return arg
	}
	return "'" + strings.ReplaceAll(arg, "'", `'\''`) + "'"
}

// startsDirectly reports whether the system can start the program: a script with no #! line
// needs a shell. It explains a bad #! line, where the system would only say "no such file".
func startsDirectly(program string) (bool, error) {
	head := firstBytes(program)
	first, _, _ := bytes.Cut(head, []byte("\n"))
	interpreter, isScript := strings.CutPrefix(string(first), "#!")
	if !isScript {
		return head == nil || bytes.IndexByte(head, 0) >= 0, nil
	}
	if strings.HasSuffix(interpreter, "\r") {
		return false, errors.New("its #! line ends in a carriage return; save it with Unix line ends")
	}
	words := strings.Fields(interpreter)
	if len(words) == 0 {
		return false, nil
	}
	if _, err := os.Stat(words[0]); err != nil {
		return false, fmt.Errorf("its #! line names %s, which is missing", words[0])
	}
	return true, nil
}

// firstBytes returns nil for a file that cannot be read, which may be executable all the same.
func firstBytes(path string) []byte {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil // opening a named pipe would wait for ever
	}
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	defer func() { _ = file.Close() }() // nothing is lost if closing after a read fails
	head := make([]byte, 256)
	n, _ := file.Read(head)
	return head[:n]
}

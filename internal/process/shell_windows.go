package process

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
)

const (
	quotationMarks = `"`
	escape         = '^'
	shellSyntax    = "|&<>()%^\n"
	syntaxInQuotes = "%"
	shellWords     = "call cd copy del dir echo exit for if set start type"
)

func shellCommand(text string) *exec.Cmd {
	cmd := exec.Command(cmp.Or(os.Getenv("COMSPEC"), "cmd.exe"))
	// cmd.exe does not undo the usual quoting of arguments, so it gets the line as it is.
	cmd.SysProcAttr = &syscall.SysProcAttr{CmdLine: `cmd.exe /d /s /c "` + text + `"`}
	return cmd
}

// Quote spells arg so that the shell takes it as one word, unchanged.
func Quote(arg string) string {
	if arg != "" && !strings.ContainsAny(arg, shellSyntax+quotationMarks+" \t,;=") {
		return arg
	}
	return `"` + strings.ReplaceAll(arg, `"`, `""`) + `"`
}

// startsDirectly reports whether the system can start the program: a batch file needs a shell.
func startsDirectly(program string) (bool, error) { //nolint:unparam // other systems can fail
	return strings.EqualFold(filepath.Ext(program), ".exe"), nil
}

package fpctest

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"pcat/testsuite"
)

// switches returns the directives that bring "fpc -Miso" closest to a dialect. Its integer already has 32 bits.
func switches(dialect string) string {
	const both = "{$modeswitch isomod-}" + // mod has the dividend's sign
		"{$minfpconstprec 64}" // no literal is a single
	if dialect == "bupt" {
		return both +
			"{$booleval off}" + // and and or stop early
			"{$modeswitch isounaryminus-}" + // a sign may come before any factor
			"{$modeswitch isoio-}" // output has no default padding
	}
	return both + "{$booleval on}"
}

// compile writes the files to a new folder, and compiles main.pas. It returns the path of the executable.
func compile(t *testing.T, files map[string]string) (string, error) {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	fpc := exec.CommandContext(t.Context(), "fpc", "-Miso", "-l-", "-v0", "-omain.exe", "main.pas")
	fpc.Dir = dir
	if messages, err := fpc.CombinedOutput(); err != nil {
		return "", fmt.Errorf("fpc: %w\n%s", err, messages)
	}
	return filepath.Join(dir, "main.exe"), nil
}

// compileAlone returns the command that runs a program.
func compileAlone(t *testing.T, c testsuite.Case) ([]string, error) {
	t.Helper()
	const byteOrderMark = "\ufeff" // it must stay in front
	source, isMarked := strings.CutPrefix(string(c.Source), byteOrderMark)
	source = switches(c.Dialect) + source
	if isMarked {
		source = byteOrderMark + source
	}
	executable, err := compile(t, map[string]string{"main.pas": source})
	return []string{executable}, err
}

// usualLayout matches a program that is laid out as most cases are. It captures the declarations and the statements.
var usualLayout = regexp.MustCompile(`(?s)\Aprogram test\((?:input, )?output\);(.*)\nbegin(\n.*)end\.\n\z`)

// compileTogether returns, by name, the commands that run the programs with the usual layout.
//
// Starting the compiler and the linker takes far longer than compiling a case. So each program becomes a unit
// of one executable. Its variables stay global, and its statements run if the command's argument names the unit.
func compileTogether(t *testing.T, cases []testsuite.Case) map[string][]string {
	t.Helper()
	files, commands := map[string]string{}, map[string][]string{}
	var units []string
	for _, c := range cases {
		if parts := usualLayout.FindSubmatch(c.Source); parts != nil {
			unit := strings.NewReplacer("/", "_", "-", "_", ".", "_").Replace(c.Name)
			files[unit+".pas"] = fmt.Sprintf("%s unit %s; interface implementation %s\nbegin if ParamStr(1) = '%s' then begin %s end end.\n",
				switches(c.Dialect), unit, parts[1], unit, parts[2])
			units, commands[c.Name] = append(units, unit), []string{unit}
		}
	}
	files["main.pas"] = "{$mode fpc} uses\n" + strings.Join(units, ",\n") + ";\nbegin end.\n"
	executable, err := compile(t, files)
	if err != nil {
		t.Fatal(err)
	}
	for name, arguments := range commands {
		commands[name] = append([]string{executable}, arguments...)
	}
	return commands
}

// run returns what a compiled program writes, with its reals spelled as in its dialect.
func run(t *testing.T, command []string, c testsuite.Case) (string, error) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	defer cancel()
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Stdin = bytes.NewReader(c.Input)
	output, err := process.Output()
	if c.Dialect == "bupt" {
		return withRealsAsInC(string(output)), err
	}
	return string(output), err
}

// fullReal matches a double or an extended real as Free Pascal writes it with no width. A blank stands for a plus sign.
var fullReal = regexp.MustCompile(`[ -]\d\.(\d{16}E[+-]\d{3}|\d{20}E[+-]\d{4})`)

func withRealsAsInC(output string) string {
	return fullReal.ReplaceAllStringFunc(output, func(text string) string {
		value, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil {
			return text
		}
		return fmt.Sprintf("%f", value)
	})
}

package grade

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"

	"pcat/internal/process"
)

// A tool may leave its result in a file beside its input: see Config.Product. The grader puts that file in the
// place of standard output. Whatever the tool did print is then a message, as if it were on standard error.

// productName gives the name of the file that the tool leaves beside an input file, or "" if it prints its result.
func (t *tool) productName(input string) string {
	if !t.hasProduct(t.phase) {
		return ""
	}
	stem := strings.TrimSuffix(filepath.Base(input), filepath.Ext(input))
	return strings.ReplaceAll(strings.TrimPrefix(t.Product, "{dir}/"), "{stem}", stem)
}

func (c Config) hasProduct(p Phase) bool { return c.Product != "" && c.canHaveProduct(p) }

// canHaveProduct reports whether a phase makes something that a file can hold. A verdict is no such thing, nor is a running program's output.
func (c Config) canHaveProduct(p Phase) bool {
	return p != Check && (!p.JudgedByOutput() || c.runnerOf(p) != nil)
}

func (c Config) validateProduct() error {
	name := strings.ReplaceAll(strings.TrimPrefix(c.Product, "{dir}/"), "{stem}", "program")
	switch {
	case c.Product == "":
	case strings.ContainsAny(name, `/\{}`) || !filepath.IsLocal(name):
		return fmt.Errorf("--product names a file beside the input, such as {stem}.c, and not %q", c.Product)
	case !slices.ContainsFunc(c.phases(), c.hasProduct):
		return errors.New("--product is for a tool that makes tokens, a tree, source or code; with --run, it needs --target")
	}
	return nil
}

// collectProduct makes the tool's file its standard output.
func (t *tool) collectProduct(a *attempt, input string) {
	name, result := t.productName(input), &a.result
	if name == "" || a.unstarted != nil || a.uncompiled || result.Ending != process.Exited {
		return
	}
	product, err := t.host.readBeside(input, name, a.limits.Output+1)
	result.Stderr, result.Stdout, a.lacksFile = append(result.Stderr, result.Stdout...), product, err != nil
	if int64(len(product)) > a.limits.Output {
		result.Ending = process.OutOfOutput
	}
}

// readBeside reads the start of a plain file that a command has left beside a file from newFile.
func (h *host) readBeside(input, name string, limit int64) ([]byte, error) {
	path := filepath.Join(folderOf(input), name)
	if info, err := h.scratch.Lstat(path); err != nil || !info.Mode().IsRegular() {
		return nil, os.ErrNotExist
	}
	file, err := h.scratch.OpenFile(path, os.O_RDONLY|syscall.O_NONBLOCK, 0)
	if err != nil {
		return nil, err
	}
	content, err := io.ReadAll(io.LimitReader(file, limit))
	return content, errors.Join(err, file.Close())
}

// productPath is where the tool leaves its result, when it is given that file.
func (t *tool) productPath(input string) string {
	return filepath.Join(filepath.Dir(input), t.productName(input))
}

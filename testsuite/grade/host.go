package grade

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"pcat/internal/linkfree"
	"pcat/internal/process"
	"pcat/testsuite/grade/internal/sandbox"
	"pcat/testsuite/grade/internal/target"
)

// A host is the surroundings that commands run in.
type host struct {
	dir         string      // the folder in which commands run, as they see it
	workDir     string      // the folder in which commands really write, as the grader sees it
	keepDir     string      // Config.KeepDir, as it was before any command ran
	scratch     *os.Root    // holds a folder for each command that needs a file; no link leads out of it
	scratchDir  *os.File    // the same, which we can unlock through this
	spare       chan string // the names of such folders that are empty again
	environment []string
	sandbox     *sandbox.Sandbox // or nil
	account     *sandbox.Account // nil for our own
}

// newHost prepares the surroundings for one grading. Close it when done.
func newHost(ctx context.Context, config Config) (h *host, err error) {
	h = &host{dir: config.Dir, workDir: config.Dir, environment: environment(config)}
	if config.KeepDir != "" {
		if h.keepDir, err = linkfree.Resolve(config.KeepDir); err != nil {
			return nil, err
		}
	}
	if h.scratch, err = newScratch(config); err == nil {
		h.scratchDir, err = h.scratch.Open(".")
	}
	if err != nil {
		return nil, fmt.Errorf("cannot use the folder for temporary files: %w", err)
	}
	if err := h.prepare(ctx, config); err != nil {
		h.close()
		return nil, err
	}
	return h, nil
}

func (h *host) prepare(ctx context.Context, config Config) error {
	if config.User != "" {
		if err := h.become(ctx, config.User, config.Sandbox != nil); err != nil {
			return fmt.Errorf("--user: %w", err)
		}
	}
	if config.Sandbox == nil {
		h.spare = make(chan string, config.Jobs) // in a sandbox, a folder's times and attributes would carry messages
		return nil
	}
	opts := sandbox.Options{
		Dir: h.dir, Expose: config.Sandbox.Expose, Hide: config.Sandbox.Hide, Scratch: h.scratch, User: h.account,
	}
	if h.keepDir != "" && h.keepDir != h.dir {
		opts.Hide = append(slices.Clip(opts.Hide), h.keepDir)
	}
	for _, text := range append([]string{config.Build, config.Compile}, commandLines(config)...) {
		line, _ := process.Parse(text, h.dir) // a missing program is reported after the build
		opts.Commands = append(opts.Commands, line.Words())
	}
	box, err := sandbox.New(ctx, opts)
	if err != nil {
		return err
	}
	h.sandbox, h.workDir, h.account = box, box.WorkDir(), box.Owner()
	if caveat := box.Caveat(); caveat != "" && config.Note != nil {
		config.Note(caveat)
	}
	return nil
}

func commandLines(config Config) (lines []string) {
	for _, phase := range Phases() {
		lines = append(lines, config.Commands[phase])
	}
	return append(lines, target.Named(config.Target).Commands()...)
}

// realDir gives the absolute path of dir without links, which is how a sandbox shows it.
func realDir(dir string) (string, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return "", err
	}
	return filepath.EvalSymlinks(dir)
}

// become makes commands run as the named user, with a home of their own.
func (h *host) become(ctx context.Context, name string, inCopy bool) error {
	if os.Geteuid() != 0 {
		return errors.New("only root can run commands as another user")
	}
	who, err := process.FindUser(name)
	if err != nil {
		return err
	}
	h.account = &sandbox.Account{UID: who.UID, GID: who.GID}
	home, homeErr := h.newFolder()
	home = filepath.Join(h.scratch.Name(), home)
	h.environment = append(h.environment, "HOME="+home, "USER="+who.Name, "LOGNAME="+who.Name)
	if err := errors.Join(homeErr, h.scratchDir.Chmod(0o711)); err != nil {
		return err
	}
	dir, needed := h.dir, "both "+h.dir+" and "
	if inCopy {
		dir, needed = home, ""
	}
	trial, _ := process.Parse("cd", dir) // to the new home
	if result, err := h.run(ctx, trial, "", nil, process.Limits{}); ctx.Err() == nil && (err != nil || !result.Succeeded()) {
		return fmt.Errorf("%s must be able to enter %s%s", who.Name, needed, filepath.Dir(h.scratch.Name()))
	}
	return nil
}

// parse reads a command line, and looks for its program as a command would.
func (h *host) parse(text string) (process.Line, error) {
	line, err := process.Parse(text, h.dir)
	words := line.Words()
	if h.sandbox == nil || len(words) == 0 {
		return line, err
	}
	if filepath.IsLocal(words[0]) {
		line, err = process.Parse(text, h.workDir)
	}
	// A path or link may lead to something that the build has made, which is there only for those inside.
	if err != nil && h.sandbox.CanStart(context.Background(), words[0]) {
		err = nil
	}
	return line, err
}

// run runs the line on file, which is empty or from newFile.
func (h *host) run(ctx context.Context, line process.Line, file string, input []byte, limits process.Limits) (process.Result, error) {
	cmd := h.command(line, file)
	if h.sandbox != nil {
		return h.sandbox.Run(ctx, cmd, folderOf(file), input, limits)
	}
	if h.account != nil {
		process.SetUser(cmd, h.account.UID, h.account.GID)
	}
	return process.Run(ctx, cmd, input, limits)
}

// runOn is run, but drops the random part of the file's path from what the command said.
// So a report is the same every time, and the path's digits are not taken for a line.
func (h *host) runOn(ctx context.Context, line process.Line, file string, input []byte, limits process.Limits) (process.Result, error) {
	result, err := h.run(ctx, line, file, input, limits)
	if file == "" {
		return result, err
	}
	folder := []byte(filepath.Dir(file) + string(filepath.Separator))
	result.Stdout = bytes.ReplaceAll(result.Stdout, folder, nil)
	result.Stderr = bytes.ReplaceAll(result.Stderr, folder, nil)
	return result, cmp.Or(errors.Unwrap(err), err)
}

// runBuild is run for the command whose files the others need.
func (h *host) runBuild(ctx context.Context, line process.Line, limits process.Limits) (process.Result, error) {
	if h.sandbox != nil {
		return h.sandbox.Build(ctx, h.command(line, ""), limits)
	}
	return h.run(ctx, line, "", nil, limits)
}

func (h *host) command(line process.Line, file string) *exec.Cmd {
	cmd := line.Command(file)
	cmd.Env = h.environment
	return cmd
}

// buildOutput is how much a build may print.
const buildOutput = 16 << 20

// build runs the build command, if any, and says what went wrong.
func (g *grader) build(ctx context.Context) (problem string) {
	if g.Build == "" {
		return ""
	}
	line, err := g.host.parse(g.Build)
	var result process.Result
	limits := process.Limits{Time: g.BuildTimeout, Memory: max(g.MaxMemory, 2*defaultMemory), Output: buildOutput}
	if err == nil {
		result, err = g.host.runBuild(ctx, line, limits)
	}
	switch {
	case ctx.Err() != nil, err == nil && result.Succeeded():
		return ""
	case err != nil:
		return fmt.Sprintf("the build failed: %v", err)
	}
	problem = fmt.Sprintf("the build failed with exit status %d", result.Status)
	if _, reason := breakdown(result, limits); reason != "" {
		problem = "the build " + reason
	}
	said := clip(result.Stdout, maxShown/4) + clip(result.Stderr, maxShown/4)
	return strings.TrimSpace(problem + "\n" + said)
}

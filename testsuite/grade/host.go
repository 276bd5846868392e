package grade

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/user"
	"path/filepath"
	"strconv"
	"strings"

	"pcat/internal/linkfree"
	"pcat/internal/process"
	"pcat/testsuite/grade/internal/sandbox"
)

// A host is the surroundings that commands run in.
type host struct {
	dir         string      // the folder in which commands run, as they see it
	keepDir     string      // Config.KeepDir, as it was before any command ran
	workDir     string      // the folder in which commands really write, as the grader sees it
	scratch     string      // holds a folder for each command that needs a file
	spare       chan string // such folders that are empty again
	environment []string
	sandbox     *sandbox.Sandbox // or nil
	account     *account         // nil for our own
}

type account struct{ uid, gid int }

// newHost prepares the surroundings for one grading. Close it when done.
func newHost(ctx context.Context, config Config) (*host, error) {
	temp, err := realDir(os.TempDir())
	if err != nil {
		return nil, fmt.Errorf("cannot use the folder for temporary files: %w", err)
	}
	h := &host{dir: config.Dir, workDir: config.Dir, spare: make(chan string, config.Jobs), environment: environment(config)}
	if config.KeepDir != "" {
		if h.keepDir, err = linkfree.Resolve(config.KeepDir); err != nil {
			return nil, err
		}
	}
	if h.scratch, err = os.MkdirTemp(temp, "pcat-"); err != nil {
		return nil, err
	}
	if err := h.prepare(ctx, config); err != nil {
		h.close()
		return nil, err
	}
	return h, nil
}

func (h *host) close() { _ = os.RemoveAll(h.scratch) } // a leftover costs nobody a mark

func (h *host) prepare(ctx context.Context, config Config) error {
	if config.User != "" {
		if err := h.become(ctx, config.User, config.Dir); err != nil {
			return fmt.Errorf("--user: %w", err)
		}
	}
	if config.Sandbox == nil {
		return nil
	}
	opts := sandbox.Options{Dir: config.Dir, Expose: config.Sandbox.Expose, Hide: append([]string{h.scratch}, config.Sandbox.Hide...)}
	for _, text := range append([]string{config.Build, config.Compile}, commandLines(config)...) {
		line, _ := process.Parse(text, config.Dir) // a missing program is reported after the build
		opts.Commands = append(opts.Commands, line.Words())
	}
	var err error
	h.sandbox, err = sandbox.New(ctx, opts)
	return err
}

func commandLines(config Config) (lines []string) {
	for _, phase := range Phases() {
		lines = append(lines, config.Commands[phase])
	}
	return lines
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
func (h *host) become(ctx context.Context, name, dir string) error {
	if os.Geteuid() != 0 {
		return errors.New("only root can run commands as another user")
	}
	who, err := user.Lookup(name)
	if err != nil {
		return fmt.Errorf("there is no user %q", name)
	}
	uid, uidErr := strconv.Atoi(who.Uid)
	gid, gidErr := strconv.Atoi(who.Gid)
	h.account = &account{uid, gid}
	home, homeErr := h.newFolder()
	h.environment = append(h.environment, "HOME="+home, "USER="+name, "LOGNAME="+name)
	if err := errors.Join(uidErr, gidErr, homeErr, os.Chmod(h.scratch, 0o711)); err != nil {
		return err
	}
	trial, _ := process.Parse("cd", dir) // to the new home
	if result, err := h.run(ctx, trial, "", nil, process.Limits{}); ctx.Err() == nil && (err != nil || !result.Succeeded()) {
		return fmt.Errorf("%s must be able to enter both %s and %s", name, dir, filepath.Dir(h.scratch))
	}
	return nil
}

// parse reads a command line, and looks for its program as a command would.
func (h *host) parse(text string) (process.Line, error) { return process.Parse(text, h.dir) }

// run runs the line on file, which is empty or from newFile.
func (h *host) run(ctx context.Context, line process.Line, file string, input []byte, limits process.Limits) (process.Result, error) {
	cmd := line.Command(file)
	cmd.Env = h.environment
	if h.sandbox != nil && file != "" {
		h.sandbox.Confine(cmd, filepath.Dir(file))
	} else if h.sandbox != nil {
		h.sandbox.Confine(cmd, "")
	}
	if h.account != nil {
		process.SetUser(cmd, h.account.uid, h.account.gid)
	}
	return process.Run(ctx, cmd, input, limits)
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
		result, err = g.host.run(ctx, line, "", nil, limits)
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

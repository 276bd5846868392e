package cmd_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"pcat/internal/process"
)

var (
	fencedBlock = regexp.MustCompile("(?ms)^```([^\n]*)\n(.*?)^```$")
	linkTarget  = regexp.MustCompile(`\]\(([^)#:]*)(?:#([^)]*))?\)`)
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
)

func pages(t *testing.T) []string {
	t.Helper()
	guides, err := filepath.Glob("../docs/*.md")
	if err != nil || len(guides) == 0 {
		t.Fatalf("found no docs: %v", err)
	}
	return append(guides, "../README.md", "../CONTRIBUTING.md")
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// scratchCheckout returns a folder that has the examples, as the checkout's root does.
func scratchCheckout(t *testing.T) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(filepath.Join(dir, "examples"), os.DirFS("../examples")); err != nil {
		t.Fatal(err)
	}
	return dir
}

// shell runs a command line away from any terminal, and returns all that it printed.
func shell(t *testing.T, dir, line string) string {
	t.Helper()
	for _, optional := range []string{"sh", "python3", "timeout", "dot", "git", "parallel", "spim", "cc"} {
		if _, err := exec.LookPath(optional); err != nil && (optional == "sh" || strings.Contains(line, optional+" ")) {
			t.Skipf("needs %s", optional)
		}
	}
	cmd := exec.Command("sh", "-c", "exec 2>&1\n"+line)
	cmd.Dir = dir
	result, err := process.Run(t.Context(), cmd, nil, process.Limits{Time: 5 * time.Minute})
	if err != nil {
		t.Fatalf("%s: %v", line, err)
	}
	return string(result.Stdout)
}

// TestConsoleBlocks runs each "$ command" of a page's console blocks, in order, and
// expects the lines below it. A line "..." there stands for any lines.
func TestConsoleBlocks(t *testing.T) {
	for _, page := range pages(t) {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			dir := scratchCheckout(t)
			for _, block := range fencedBlock.FindAllStringSubmatch(readFile(t, page), -1) {
				if block[1] != "console" {
					continue
				}
				for _, exchange := range strings.Split("\n"+strings.TrimSuffix(block[2], "\n"), "\n$ ")[1:] {
					line, want, _ := strings.Cut(exchange+"\n", "\n")
					if got := shell(t, dir, line); !outputPattern(want).MatchString(got) {
						t.Errorf("$ %s\n--- the page shows\n%s--- but it printed\n%s", line, want, got)
					}
				}
			}
		})
	}
}

func outputPattern(shown string) *regexp.Regexp {
	pattern := ""
	for line := range strings.Lines(shown) {
		if line == "...\n" {
			pattern += `(?:.*\n)*`
		} else {
			pattern += regexp.QuoteMeta(line)
		}
	}
	return regexp.MustCompile(`\A` + pattern + `\z`)
}

func TestLinks(t *testing.T) {
	for _, page := range pages(t) {
		for _, link := range linkTarget.FindAllStringSubmatch(fencedBlock.ReplaceAllString(readFile(t, page), ""), -1) {
			target := page
			if link[1] != "" {
				target = filepath.Join(filepath.Dir(page), link[1])
			}
			if _, err := os.Stat(target); err != nil || link[2] != "" && !hasAnchor(readFile(t, target), link[2]) {
				t.Errorf("%s: the link %s leads nowhere", page, link[0])
			}
		}
	}
}

func hasAnchor(page, anchor string) bool {
	for _, title := range heading.FindAllStringSubmatch(page, -1) {
		if strings.NewReplacer(" ", "-", "`", "", ",", "", ":", "").Replace(strings.ToLower(title[1])) == anchor {
			return true
		}
	}
	return false
}

//go:build unix

package process

import (
	"slices"
	"testing"
)

func TestPlaceholdersNameThePartsOfAPath(t *testing.T) {
	const file = "/a b/program.pcat"
	for text, want := range map[string]string{
		"cat {dir}/{stem}.s {}":     "cat '/a b'/program.s '/a b/program.pcat'",
		"dir=x; cat ${dir}/${stem}": "dir=x; cat ${dir}/${stem} '/a b/program.pcat'",
		"./{stem}":                  "./program",
	} {
		if line, _ := Parse(text, ""); line.Text(file) != want {
			t.Errorf("%s becomes %s", text, line.Text(file))
		}
	}
	line, err := Parse("cat {dir}/{stem}.s", "")
	if args := line.Command(file).Args; err != nil || !slices.Equal(args, []string{"cat", "/a b/program.s"}) {
		t.Errorf("without a shell, the arguments are %q (%v)", args, err)
	}
}

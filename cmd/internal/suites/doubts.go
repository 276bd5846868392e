package suites

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"strings"

	"pcat/internal/printable"
	"pcat/internal/text"
	"pcat/testsuite"
)

// maxDoubts is how many are spelt out for one folder. A wrong edition may raise hundreds.
const maxDoubts = 10

// reportDoubts points out the likely slips among the cases from dir. They
// are not errors, as an instructor may overrule us, or plant a fault on purpose.
func reportDoubts(ctx context.Context, to *log.Logger, dir string, cases []testsuite.Case) {
	var warnings, notes []string
	for _, c := range cases {
		stem := filepath.Join(dir, filepath.FromSlash(c.Name))
		if err := c.Verify(ctx); err != nil {
			warnings = append(warnings, fmt.Sprintf("warning: our own tools would fail %s/%s: %v", FolderName(dir), c.Name, err))
		}
		if difference := outputDifference(stem+".out", c); difference != "" {
			if dialect := dialectWhere(ctx, c, func(there testsuite.Case) bool { return outputDifference(stem+".out", there) == "" }); dialect != "" {
				difference += "; it agrees with --dialect " + dialect
			}
			warnings = append(warnings, fmt.Sprintf("warning: %s.out is not used, and disagrees with the case: %s", stem, difference))
		}
		fault, source := unannouncedFault(ctx, stem+".err", c), stem+c.Subject().Ending()
		if fault == "" {
			continue
		}
		if dialect := dialectWhere(ctx, c, func(there testsuite.Case) bool { return there.Fault == nil }); dialect != "" {
			warnings = append(warnings, fmt.Sprintf("warning: tools must report an error in %s, which has %s; it has none with --dialect %s", source, fault, dialect))
		} else {
			notes = append(notes, fmt.Sprintf("note: tools must report an error in %s, which has %s; if that is meant, put an empty %s.err beside it",
				source, fault, filepath.Base(stem)))
		}
	}
	if ctx.Err() != nil {
		return
	}
	for _, doubts := range [][]string{warnings, notes} {
		for _, doubt := range doubts[:min(len(doubts), maxDoubts)] {
			to.Print(printable.Line(doubt))
		}
		if len(doubts) > maxDoubts {
			to.Printf("and %d more like those in %s", len(doubts)-maxDoubts, dir)
		}
	}
}

// unannouncedFault describes the fault of a plain program, unless errFile is there to say that it is meant.
func unannouncedFault(ctx context.Context, errFile string, c testsuite.Case) string {
	if c.Fault == nil || c.Fault.Twin != nil { // only a plain program has no twin
		return ""
	}
	if _, err := os.Stat(errFile); err == nil {
		return ""
	}
	fault := c.Fault.String()
	c.Fault = nil // so that Verify gives our tools' message
	_, found, _ := strings.Cut(fmt.Sprint(c.Verify(ctx)), "but found ")
	return cmp.Or(found, fault)
}

// dialectWhere names another dialect in which the case's program has a result that fits, or is "".
func dialectWhere(ctx context.Context, c testsuite.Case, fits func(testsuite.Case) bool) string {
	if c.Language == nil {
		return ""
	}
	other := c.Subject()
	for _, other.Dialect = range c.Language.About().Dialects {
		if other.Dialect == c.Dialect {
			continue
		}
		if there, err := other.FromProgram(ctx, c.Source, c.Input); err == nil && fits(there) {
			return other.Dialect
		}
	}
	return ""
}

// outputDifference says where outFile, if there is one, first departs from the case's output.
func outputDifference(outFile string, c testsuite.Case) string {
	content, err := os.ReadFile(outFile)
	if err != nil {
		return ""
	}
	lines := func(data []byte) []string { return strings.Split(string(text.Decode(data)), "\n") }
	at := func(lines []string, i int) string {
		if i >= len(lines) {
			return ""
		}
		return strings.TrimRight(lines[i], " \t")
	}
	theirs, ours := lines(content), lines(c.Output)
	for i := range max(len(theirs), len(ours)) {
		if at(theirs, i) != at(ours, i) {
			return fmt.Sprintf("its line %d is %.80q, but tools must write %.80q", i+1, at(theirs, i), at(ours, i))
		}
	}
	return ""
}

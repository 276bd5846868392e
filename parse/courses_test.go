package parse_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pcat/diag"
	"pcat/parse"
	"pcat/sexpr/ast"
)

// coursesDir holds programs from real courses. It is not part of the checkout.
const coursesDir = "../../shared/courses"

func courseFile(t *testing.T, name string) []byte {
	t.Helper()
	if _, err := os.Stat(coursesDir); err != nil {
		t.Skip("no course programs beside the checkout")
	}
	return readFile(t, filepath.Join(coursesDir, name))
}

func TestCoursePrograms(t *testing.T) {
	faulty := []string{"1998/test19.pcat", "1998/test20.pcat"}
	rows := strings.Split(strings.TrimSpace(string(courseFile(t, "expected.tsv"))), "\n")
	for _, row := range rows[1:] {
		fields := strings.Fields(row)
		name, line := fields[0], fields[3]
		var edition ast.Edition
		if err := edition.UnmarshalText([]byte(fields[1])); err != nil {
			t.Fatal(err)
		}
		list := errorsOf(t, string(courseFile(t, name)), edition)
		if (list != nil) != slices.Contains(faulty, name) || list != nil && strconv.Itoa(int(list[0].Span.Line)) != line {
			t.Errorf("%s: got %v", row, list)
		}
	}
}

func TestCourseLexicalErrors(t *testing.T) {
	list, _ := errors.AsType[diag.List](parse.WriteTokens(io.Discard, courseFile(t, "1998/test20.pcat")))
	if got, want := linesOf(list), []int32{1, 6, 9, 18, 30, 37, 41}; !slices.Equal(got, want) {
		t.Errorf("errors on lines %v, want %v", got, want)
	}
}

func linesOf(list diag.List) (lines []int32) {
	for _, d := range list {
		lines = append(lines, d.Span.Line)
	}
	return lines
}

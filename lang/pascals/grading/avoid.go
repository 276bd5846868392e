package grading

import (
	"fmt"
	"slices"
	"strings"

	"pcat/internal/syllabus"
	"pcat/lang"
	"pcat/lang/pascals"
)

// Most cases use writeln, widths and quotes only to show their results. A course without those can still have the cases.

// withoutWriteln makes writeln(x) write(x), and a bare writeln an empty statement. The output loses its line ends.
func withoutWriteln(p syllabus.Program) syllabus.Program {
	p.Output = strings.ReplaceAll(p.Output, "\n", "")
	p.Source = replaceWords(p.Source, func(words []syllabus.Word) (count int, spelling string) {
		switch {
		case !strings.EqualFold(words[0].Text, "writeln"):
			return 0, ""
		case len(words) < 3 || words[1].Text != "(":
			return 1, ""
		case words[2].Text == ")":
			return 3, ""
		}
		return 1, "write"
	})
	return p
}

// withoutWidths drops each width of 1. Where there is no padding by default, that changes no integer's output.
func withoutWidths(p syllabus.Program) syllabus.Program {
	p.Source = replaceWords(p.Source, func(words []syllabus.Word) (count int, spelling string) {
		if len(words) > 2 && words[0].Text == ":" && words[1].Text == "1" && (words[2].Text == "," || words[2].Text == ")") {
			return 2, ""
		}
		return 0, ""
	})
	return p
}

// withoutQuotes declares a constant for each char and string, right after the program's heading, and uses that.
func withoutQuotes(p syllabus.Program) syllabus.Program {
	var texts []string
	declarations, inConstants := "", false
	p.Source = replaceWords(p.Source, func(words []syllabus.Word) (count int, spelling string) {
		w := words[0]
		if w.Class == lang.Keyword {
			inConstants = strings.EqualFold(w.Text, "const")
		}
		if w.Class != lang.String || inConstants {
			return 0, ""
		}
		if !slices.Contains(texts, w.Text) {
			texts = append(texts, w.Text)
			declarations += fmt.Sprintf(" text%d = %s;", len(texts), w.Text)
		}
		return 1, fmt.Sprint("text", 1+slices.Index(texts, w.Text))
	})
	p.Source = replaceWords(p.Source, func(words []syllabus.Word) (count int, spelling string) {
		if words[0].Text != ";" || len(words) < 2 || declarations == "" {
			return 0, ""
		}
		count, spelling, declarations = 1, "; const"+declarations, ""
		if strings.EqualFold(words[1].Text, "const") { // a block has only one
			count++
		}
		return count, spelling
	})
	return p
}

// replaceWords shows replace the words from each place on. It says how many of them go, and what takes the first one's place.
func replaceWords(source string, replace func([]syllabus.Word) (count int, spelling string)) string {
	var out strings.Builder
	words, copied := syllabus.Words(pascals.Language, []byte(source)), 0
	for i := 0; i < len(words); i++ {
		count, spelling := replace(words[i:])
		for _, w := range words[i : i+count] {
			out.WriteString(source[copied:w.Offset] + spelling)
			copied, spelling = w.Offset+len(w.Text), ""
		}
		i += max(count-1, 0)
	}
	return out.String() + source[copied:]
}

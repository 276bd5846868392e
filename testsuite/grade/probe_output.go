package grade

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"pcat/testsuite/grade/internal/match"
)

// learnOutput finds the harmless ways in which the tool's result differs from ours.
func (t *tool) learnOutput(ctx context.Context, greeted []*attempt) error {
	if !t.phase.JudgedByOutput() {
		t.learnLayout(ctx, greeted)
		return nil
	}
	t.learnLabel(greeted)
	t.learnLayout(ctx, greeted)
	if err := t.learnPrompt(ctx); err != nil {
		return err
	}
	if err := t.learnReading(ctx); err != nil {
		return err
	}
	return t.learnBooleans(ctx)
}

// learnReading looks for MIPS that reads with SPIM's system calls, which drop the rest of a line.
func (t *tool) learnReading(ctx context.Context) error {
	if r, isTarget := t.runner().(targetRunner); !isTarget || !r.ReadsLines || t.probes.ReadsTwo.Source == "" {
		return nil
	}
	for _, t.habits.readsLines = range []bool{false, true} {
		a, err := t.tryOut(ctx, programOf(t.probes.ReadsTwo), 0)
		if err != nil {
			return err
		}
		if t.read(ctx, a).mismatch == "" && a.code.ran {
			if t.habits.readsLines {
				t.notef("Your code reads one number from each line, so its input was laid out like that.")
			}
			return nil
		}
	}
	t.habits.readsLines = false
	return nil
}

// likePrompt tells a prompt from a wrong value, or a stray blank.
var likePrompt = regexp.MustCompile(`\pL{2}|[?>]`)

// learnLabel looks for a banner with no line end, such as "Output: ".
func (t *tool) learnLabel(greeted []*attempt) {
	var labels []string
	for _, a := range greeted {
		if want := match.Lines(a.want); len(want) > 0 {
			before, _, found := strings.Cut(string(a.result.Stdout), want[0]+"\n")
			if !found || slices.Contains(match.Lines(a.result.Stdout), want[0]) {
				return
			}
			labels = append(labels, before[strings.LastIndexByte(before, '\n')+1:])
		}
	}
	if len(labels) > 1 && len(slices.Compact(labels)) == 1 && likePrompt.MatchString(labels[0]) {
		t.adoptPrompt(labels[0])
		for _, a := range greeted {
			t.dropPrompts(a)
		}
	}
}

// learnPrompt looks for what the tool prints when it waits for a number.
func (t *tool) learnPrompt(ctx context.Context) error {
	reads := t.probes.ReadsOne
	if reads.Source == "" {
		return nil
	}
	a, err := t.tryOut(ctx, programOf(reads), 0)
	if err != nil {
		return err
	}
	prompt, rest, isRight := strings.Cut(string(a.result.Stdout), strings.TrimSuffix(reads.Output, "\n"))
	isOneLine := !strings.Contains(strings.TrimSpace(prompt), "\n")
	if isRight && isBlank(rest) && a.result.Succeeded() && isOneLine && likePrompt.MatchString(prompt) {
		t.adoptPrompt(prompt)
	}
	return nil
}

func (t *tool) adoptPrompt(prompt string) {
	t.habits.prompts = append(t.habits.prompts, prompt)
	t.notef("Your tool prints %.40q among a program's output; that was ignored.", prompt)
}

// learnLayout looks for a banner, and for how a lexer numbers its tokens.
func (t *tool) learnLayout(ctx context.Context, greeted []*attempt) {
	numberings := []match.Numbering{match.FromOne}
	if t.phase == Lex {
		numberings = append(numberings, match.FromZero, match.Unnumbered)
	}
	for _, t.habits.numbering = range numberings {
		if banner, found := match.BannerOf(t.surroundings(ctx, greeted)); found {
			t.habits.banner = banner
			break
		}
		t.habits.numbering = match.FromOne
	}
	if sides := t.habits.banner.Sides(); sides != "" {
		t.notef("Your tool prints a banner %s its result; the banner was ignored.", sides)
	}
	switch t.habits.numbering {
	case match.FromZero:
		t.notef("Your tool counts the lines of tokens from 0; that was allowed for.")
	case match.Unnumbered:
		t.notef("Your tool lists tokens without their lines; only the tokens were compared.")
	}
}

// surroundings gives what the tool printed around each right result.
func (t *tool) surroundings(ctx context.Context, greeted []*attempt) (list []match.Surroundings) {
	for _, a := range greeted {
		if !t.proves(a) || len(a.result.Stdout) > maxShown {
			continue
		}
		want, trial := match.Lines(a.want), *a
		around, found := match.Locate(match.Lines(a.result.Stdout), func(lines []string) bool {
			if t.phase.JudgedByOutput() {
				return slices.Equal(want, t.tidy(slices.Clone(lines)))
			}
			trial.result.Stdout = joinLines(lines)
			return t.readProduct(ctx, &trial).mismatch == ""
		})
		if found {
			list = append(list, around)
		}
	}
	return list
}

// booleanSpellings are those that leave no doubt which is which. The manual does not say how a boolean is written.
var booleanSpellings = [][]string{{"1", "0"}, {"-1", "0"}, {"T", "F"}, {"t", "f"}, {"#t", "#f"}, {"yes", "no"}}

func (t *tool) learnBooleans(ctx context.Context) error {
	for _, program := range t.probes.Booleans {
		a, err := t.tryOut(ctx, programOf(program), 0)
		if err != nil || t.read(ctx, a).mismatch == "" {
			return err
		}
		got, want := t.tidy(match.Lines(a.result.Stdout)), strings.Fields(program.Output)
		if t.subject().PadsOutput {
			got = strings.Fields(strings.Join(got, " "))
		}
		if slices.ContainsFunc(booleanSpellings, func(spelling []string) bool { return slices.Equal(spelling, got) }) {
			t.habits.style = match.Style{True: got[0], False: got[1]}
			t.notef("Your tool writes booleans as %s and %s; those were taken for %s and %s.", got[0], got[1], want[0], want[1])
			break
		}
	}
	return nil
}

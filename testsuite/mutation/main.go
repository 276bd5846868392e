// Mutation measures the suite's strength. Run it with "make mutation".
//
// It plants each fault listed in faults/ in a private build of one of our
// phases, and grades that build as pcat-grade does by default: once on the
// fixed suite, and once on generated cases alone. With --mixes it plants five
// at once, and measures the report's likely causes and the grader's sample.
package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/signal"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"pcat/internal/version"
	"pcat/testsuite/grade"
)

var phases = []grade.Phase{grade.Parse, grade.Check, grade.Lower, grade.Emit, grade.Interp}

type flags struct {
	Only  []string `arg:"" optional:"" help:"Plant only the faults whose phase or name contains one of these texts."`
	Fuzz  int      `default:"200" placeholder:"N" help:"How many generated cases to try on each fault (default 200; 0 for none)."`
	Mixes int      `placeholder:"N" help:"Plant five faults at once instead, N times for each phase, and see which of them the likely causes show."`
	Seed  uint64   `default:"1" placeholder:"S" help:"The seed of the generated cases, or of the mixes (default 1)."`
	Jobs  int      `short:"j" placeholder:"N" help:"Run N commands at a time (default: one for each processor)."`

	Version kong.VersionFlag `help:"Show the version."`
}

func main() {
	const trouble = 2 // the exit status, as for the other tools
	command := kong.Parse(&flags{}, kong.Name("mutation"),
		kong.Description("Plant faults in our own phases, and count those that the suite catches.\n\n"+
			"Example: go run ./testsuite/mutation --fuzz 0 check"),
		kong.Vars{"version": "mutation " + version.String()},
		kong.Exit(func(status int) { os.Exit(min(status, trouble)) }))
	if err := command.Run(); err != nil {
		fmt.Fprintln(os.Stderr, "mutation:", err)
		os.Exit(trouble)
	}
}

func (f *flags) Run() (err error) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	l, err := newLab(ctx, f)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(l.scratch)) }()
	faults, err := f.chosenFaults(l.root)
	if err != nil {
		return err
	}
	if f.Mixes > 0 {
		return f.plantMixes(ctx, l, faults)
	}
	return plantEach(ctx, l, faults)
}

func (f *flags) plantMixes(ctx context.Context, l *lab, faults []fault) error {
	var outcomes []mixOutcome
	for _, phase := range phases {
		own := slices.DeleteFunc(slices.Clone(faults), func(f fault) bool { return f.phase != phase })
		if len(own) > 0 { // faults in different back ends do not mix
			first := own[0].subject
			own = slices.DeleteFunc(own, func(f fault) bool { return f.subject != first })
		}
		random := rand.New(rand.NewPCG(f.Seed, 0))
		for i := 0; i < f.Mixes && len(own) > 0; i++ {
			o, err := l.tryMix(ctx, own, random)
			if err = errors.Join(err, ctx.Err()); err != nil {
				return err
			}
			fmt.Print(o)
			outcomes = append(outcomes, o)
		}
	}
	return summariseMixes(os.Stdout, outcomes)
}

func plantEach(ctx context.Context, l *lab, faults []fault) error {
	var outcomes []outcome
	for i, fault := range faults {
		if i == 0 || faults[i-1].subject != fault.subject {
			if err := l.control(ctx, fault.subject); err != nil {
				return err
			}
		}
		o, err := l.try(ctx, fault)
		if err != nil {
			return fmt.Errorf("%s: %s: %w", fault.phase, fault.name, err)
		}
		fmt.Println(o)
		outcomes = append(outcomes, o)
	}
	if err := summarise(os.Stdout, outcomes); err != nil {
		return err
	}
	if slices.ContainsFunc(outcomes, func(o outcome) bool { return o.caughtBy == "" }) {
		return errors.New("the fixed suite missed a fault; add a case for each one marked MISSED")
	}
	return nil
}

// chosenFaults gives the faults to plant, once sure that all of them still can be.
func (f *flags) chosenFaults(root string) ([]fault, error) {
	var chosen []fault
	var stale []error
	for _, phase := range phases {
		faults, err := loadFaults(phase)
		if err != nil {
			return nil, err
		}
		for _, fault := range faults {
			named := func(text string) bool { return strings.Contains(string(phase)+": "+fault.name, text) }
			if len(f.Only) == 0 || slices.ContainsFunc(f.Only, named) {
				_, err := fault.plant(root)
				chosen, stale = append(chosen, fault), append(stale, err)
			}
		}
	}
	if len(chosen) == 0 {
		return nil, fmt.Errorf("no fault matches %q", f.Only)
	}
	return chosen, errors.Join(stale...)
}

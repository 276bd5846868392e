package bundle

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"pcat/internal/fileio"
	"pcat/internal/printable"
	"pcat/testsuite/grade"
	"pcat/testsuite/grade/report"
	"pcat/testsuite/internal/archive"
	"pcat/testsuite/internal/submission"
)

// An Autograder is what a bundle runs on Gradescope.
type Autograder struct {
	Submission string // the folder of what was uploaded
	Results    string // the file to write
	Config     grade.Config
	Report     report.Options
	Log        io.Writer // for remarks that only staff see

	// Grade grades in config.Dir, and ends any daemon that the submission has left.
	Grade func(ctx context.Context, config grade.Config) (*grade.Report, error)
}

// Run grades a copy of the submission, as a class would, and writes the results. If no mark can be
// given, they have no score, and say why. That is an error unless the submission is the cause.
func (a Autograder) Run(ctx context.Context) error {
	output, err := fileio.Reserve(a.Results)
	if err != nil {
		return err
	}
	defer output.Close()
	work := submission.Work{Name: "submission", Files: archive.ListFolder(a.Submission, ".")}
	user, sweep := inOwnGroup(a.Config.User)
	a.Config.User = user
	results, remark, err := work.Grade(ctx, a.Config, nil, a.Grade)
	sweep()
	if refusal, isRefused := errors.AsType[archive.Refusal](err); isRefused {
		return output.Write(scoreless("This submission is not graded: " + refusal.Error() + ". Please mend that, and submit it again."))
	} else if err != nil {
		return errors.Join(err, output.Write(scoreless("The autograder failed, so this is not a grade. Please tell the course staff: "+err.Error())))
	}
	if remark != "" {
		fmt.Fprintln(a.Log, printable.Line(remark))
	}
	a.Report.Format = report.Gradescope
	return output.Write(func(w io.Writer) error { return report.Write(w, results, a.Report) })
}

func scoreless(why string) func(io.Writer) error {
	return func(w io.Writer) error {
		return json.NewEncoder(w).Encode(map[string]string{
			"output": printable.Line(why), "output_format": "text", "visibility": "visible", "stdout_visibility": "hidden",
		})
	}
}

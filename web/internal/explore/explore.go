// Package explore is the Go side of the explorer: it puts a program through the phases, and runs it.
// The page knows no language, and only shows what it gets from here. web/page/protocol.ts has the same types.
package explore

import (
	"encoding/json"
	"fmt"
)

// Answer does a job, which is "analyse" or "run". The request and the result are JSON.
func Answer(job string, request []byte) ([]byte, error) {
	switch job {
	case "analyse":
		return answerWith(Analyse, request)
	case "run":
		return answerWith(Run, request)
	}
	return nil, fmt.Errorf("there is no job called %q", job)
}

func answerWith[Request, Result any](do func(Request) Result, text []byte) ([]byte, error) {
	var request Request
	if err := json.Unmarshal(text, &request); err != nil {
		return nil, err
	}
	return json.Marshal(do(request))
}

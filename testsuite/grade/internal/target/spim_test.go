package target

import (
	"strings"
	"testing"

	"pcat/internal/process"
)

func TestAHangOnForeignTextNamesItsLine(t *testing.T) {
	const code = ".text\n# d\u00e9but\nmain:\n"
	fault := spim.Read([]byte(code), &process.Result{Ending: process.OutOfTime})
	if fault == nil || !fault.Malformed || !strings.Contains(fault.Detail, "# d") {
		t.Errorf("got %+v", fault)
	}
	if fault := spim.Read([]byte(code), &process.Result{Ending: process.OutOfTime, Stdout: []byte("1\n")}); fault != nil {
		t.Errorf("a run that started is blamed on its text: %+v", fault)
	}
}

package testsuite

import (
	"fmt"
	"os"
	"path/filepath"

	"pcat/testsuite/internal/subject"
)

// Export writes each case under dir as plain files, replacing any of the same names:
//
//	NAME.pcat  the program, with its language's ending
//	NAME.ast   its tree, unless it has a lexical or syntax fault
//	NAME.in    its input, if it has any
//	NAME.out   its output, if it gets as far as running
//	NAME.err   the kind and line of its fault, if it has one
//
// The twin of a faulty case is written in the same way, as NAME.fixed.pcat and so on.
func Export(dir string, cases []Case) error {
	for _, c := range cases {
		name, err := filepath.Localize(c.Name)
		if err != nil {
			return fmt.Errorf("cannot export the case %q: its name is not a relative path", c.Name)
		}
		if err := c.export(filepath.Join(dir, name)); err != nil {
			return fmt.Errorf("cannot export the case %s: %w", c.Name, err)
		}
	}
	return nil
}

func (c Case) export(base string) error {
	s := c.Subject().resolve()
	files, err := c.plainFiles(s, c.Reaches(Type), c.Reaches(Runtime))
	if err != nil {
		return err
	}
	if c.Fault != nil {
		files[".err"] = fmt.Appendln(nil, c.Fault)
	}
	if err := writeFiles(base, files); err != nil || c.Fault == nil || c.Fault.Twin == nil {
		return err
	}
	if files, err = c.Fault.Twin.plainFiles(s, true, c.Fault.Kind == Runtime); err != nil {
		return err
	}
	return writeFiles(base+".fixed", files)
}

// plainFiles gives the contents of a program's files, by extension.
func (p Program) plainFiles(s subject.Subject, hasTree, hasOutput bool) (map[string][]byte, error) {
	files := map[string][]byte{s.About().Ending: p.Source}
	if len(p.Input) > 0 {
		files[".in"] = p.Input
	}
	if hasOutput {
		files[".out"] = p.Output
	}
	if !hasTree {
		return files, nil
	}
	tree, err := s.Tree(p.Source)
	if err != nil {
		return nil, err
	}
	files[".ast"] = s.Encode(tree)
	return files, nil
}

func writeFiles(base string, files map[string][]byte) error {
	if err := os.MkdirAll(filepath.Dir(base), 0o777); err != nil {
		return err
	}
	for ext, content := range files {
		if err := os.WriteFile(base+ext, content, 0o666); err != nil {
			return err
		}
	}
	return nil
}

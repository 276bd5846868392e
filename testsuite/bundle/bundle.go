// Package bundle writes an autograder for Gradescope, and is that autograder.
package bundle

import (
	"archive/zip"
	"bytes"
	"cmp"
	"debug/buildinfo"
	"debug/elf"
	_ "embed" // for the scripts
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"os"
	"path"
	"reflect"
	"slices"
	"strings"
	"time"

	"pcat/lang/known"

	"pcat/internal/fileio"
)

var (
	//go:embed setup.sh
	setupScript string
	//go:embed run_autograder.sh
	runScript string
)

// Contents are what differs between bundles.
type Contents struct {
	Binary   []byte            // from ReadBinary
	Settings []byte            // in TOML
	Setup    string            // a shell command, or empty
	Target   string            // as in grade.Config; the programs for c and mips are installed
	Suites   map[string]string // for each folder in the bundle, the one to fill it from
}

// ReadBinary returns the program at path, or this one if path is empty, provided that Gradescope can run it.
func ReadBinary(path string) (program []byte, err error) {
	name := path
	if path == "" {
		name = "this pcat-grade"
		if path, err = os.Executable(); err != nil {
			return nil, err
		}
	}
	if program, err = os.ReadFile(path); err != nil {
		return nil, fileio.Error("read", path, err)
	}
	if err := fitsGradescope(program); err != nil {
		return nil, fmt.Errorf("%s cannot run on Gradescope, as %w; give --binary the pcat-grade from the linux-amd64 archive, "+
			"or one made by\n  CGO_ENABLED=0 GOOS=linux GOARCH=amd64 go build ./cmd/pcat-grade", name, err)
	}
	return program, nil
}

func fitsGradescope(content []byte) error {
	program := bytes.NewReader(content)
	file, err := elf.NewFile(program)
	if err != nil || file.Machine != elf.EM_X86_64 {
		return errors.New("it is not a program for Linux on amd64")
	}
	if build, err := buildinfo.Read(program); err != nil || path.Base(build.Path) != "pcat-grade" {
		return errors.New("it is not pcat-grade")
	}
	if !bytes.Contains(content, []byte(reflect.TypeFor[Autograder]().PkgPath())) { // even a stripped program names its packages
		return errors.New("it is from an older release")
	}
	if !needsOnlyUbuntu(file) {
		return errors.New("it needs this machine's C library")
	}
	return nil
}

// needsOnlyUbuntu reports whether a program is static or, as a plain go install
// usually leaves it, needs no more than the C library of Ubuntu 22.04.
func needsOnlyUbuntu(file *elf.File) bool {
	const loader, newestGlibcMinor = "/lib64/ld-linux-x86-64.so.2\x00", 35
	section := file.Section(".interp")
	if section == nil {
		return true
	}
	wantedLoader, loaderErr := section.Data()
	symbols, err := file.ImportedSymbols()
	isTooNew := func(symbol elf.ImportedSymbol) bool {
		var minor int
		_, err := fmt.Sscanf(symbol.Version, "GLIBC_2.%d", &minor)
		return err == nil && minor > newestGlibcMinor
	}
	return loaderErr == nil && err == nil && string(wantedLoader) == loader && !slices.ContainsFunc(symbols, isTooNew)
}

// targetSetups fail if they cannot install the target's programs, and so Gradescope tells the instructor at once.
var targetSetups = map[string]string{"c": installing("cc", "gcc libc6-dev"), "mips": installing("spim", "spim")}

func installing(program, packages string) string {
	return fmt.Sprintf("\nif ! command -v %s >/dev/null; then\n\tapt-get update\n\tDEBIAN_FRONTEND=noninteractive apt-get install -y %s\nfi\n", program, packages)
}

// Write writes the zip file.
func (c Contents) Write(w io.Writer) error {
	archive := zip.NewWriter(w)
	setup := setupScript
	if c.Setup != "" {
		setup += "\nexport DEBIAN_FRONTEND=noninteractive\n" + c.Setup + "\n"
	}
	setup += targetSetups[c.Target]
	errs := []error{
		add(archive, "setup.sh", 0o755, []byte(setup)),
		add(archive, "run_autograder", 0o755, []byte(runScript)),
		add(archive, "pcat-grade", 0o755, c.Binary),
		add(archive, "assignment.toml", 0o644, c.Settings),
	}
	for _, folder := range slices.Sorted(maps.Keys(c.Suites)) {
		errs = append(errs, addSuite(archive, folder, os.DirFS(c.Suites[folder])))
	}
	return cmp.Or(append(errs, archive.Close())...)
}

// addSuite adds the cases, and nothing else that lies among them.
func addSuite(archive *zip.Writer, folder string, suite fs.FS) error {
	return fs.WalkDir(suite, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.IsDir() && name != "." && strings.HasPrefix(entry.Name(), ".") {
			return fs.SkipDir
		}
		isCase := known.OfSource(name) != nil || slices.Contains([]string{".txtar", ".in"}, strings.ToLower(path.Ext(name)))
		if entry.IsDir() || !isCase {
			return nil
		}
		content, err := fs.ReadFile(suite, name)
		if err != nil {
			return err
		}
		return add(archive, path.Join(folder, name), 0o644, content)
	})
}

func add(archive *zip.Writer, name string, mode fs.FileMode, content []byte) error {
	// A fixed date makes the same settings give the same bytes.
	header := &zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)}
	header.SetMode(mode)
	file, err := archive.CreateHeader(header)
	if err == nil {
		_, err = file.Write(content)
	}
	return err
}

//go:build unix

package archive

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"pcat/testsuite/internal/archive/archivetest"
)

type files = archivetest.Files

// unpack works two folders down, and fails the test if anything lands outside.
func unpack(t *testing.T, x *Extractor, content, known string) (files, error) {
	t.Helper()
	outer := files{"archive": content, "a/b/.keep": ""}.Folder(t)
	file, fileErr := os.Open(filepath.Join(outer, "archive"))
	root, rootErr := os.OpenRoot(filepath.Join(outer, "a/b"))
	if err := errors.Join(fileErr, rootErr, root.Remove(".keep")); err != nil {
		t.Fatal(err)
	}
	defer func() { _, _ = file.Close(), root.Close() }()
	err := x.Unpack(file, root, known)
	got := archivetest.Read(t, root.Name())
	if all := archivetest.Read(t, outer); len(all) != len(got)+1 {
		t.Errorf("it wrote outside its folder: %q", all)
	}
	return got, err
}

func TestFormatsAreToldByContent(t *testing.T) {
	want := files{"Makefile": "all:\n", "src/λ.c": "int x;\n"}
	packed := files{"./Makefile": "all:\n", "src/λ.c": "int x;\n", "__MACOSX/src/._λ.c": "", "src/._λ.c": "", ".DS_Store": ""}
	for name, content := range map[string]string{
		"zip": packed.Zip(t), "tar": packed.Tar(t), "tgz": archivetest.Gzip(t, packed.Tar(t)), "bzip2": "", "xz": "",
	} {
		t.Run(name, func(t *testing.T) {
			if content == "" {
				compress := exec.Command(name)
				compress.Stdin = strings.NewReader(packed.Tar(t))
				compressed, err := compress.Output()
				if err != nil {
					t.Skip(err)
				}
				content = string(compressed)
			}
			if !Is(ListFolder(filepath.Join(files{"hw": content}.Folder(t), "hw"), "hw")[0]) {
				t.Error("it is not taken for an archive")
			}
			if got, err := unpack(t, new(Extractor), content, ""); err != nil || !maps.Equal(got, want) {
				t.Errorf("got %q, %v", got, err)
			}
			if _, err := unpack(t, new(Extractor), content[:len(content)/2], ""); !errors.Is(err, errDamaged) {
				t.Errorf("half of it gave %v", err)
			}
		})
	}
}

func TestNamesFromWindowsAndMacs(t *testing.T) {
	for _, c := range []struct{ packed, known, want string }{
		{`hw\src\a.c`, "", "hw/src/a.c"},
		{"u\u0308bung.c", "", "übung.c"},
		{"\x81bung.c", "", "übung.c"},
		{"\xb4\xca\xb7\xa8\xb7\xd6\xce\xf6.c", "", "词法分析.c"},
		{"\x95\x5c\x8e\xa6\\a.c", "", "表示/a.c"}, // the first character ends in a backslash's byte
		{"\xaf\xa0\xe0\xe1\xa5\xe0.c", "", "парсер.c"},
		{"\xb4\xca\xb7\xa8.c", "gcc 词法.c", "词法.c"}, // Korean too, but for the command
		{"\x88\xa5ka.c", "gcc łąka.c", "łąka.c"},
	} {
		if got, err := unpack(t, new(Extractor), files{c.packed: "x"}.Zip(t), c.known); err != nil || !maps.Equal(got, files{c.want: "x"}) {
			t.Errorf("%q gave %q, %v; want %s", c.packed, got, err, c.want)
		}
	}
}

func tarOf(t *testing.T, header tar.Header) string {
	t.Helper()
	var out bytes.Buffer
	writer := tar.NewWriter(&out)
	if err := errors.Join(writer.WriteHeader(&header), writer.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func zipOf(t *testing.T, header zip.FileHeader) string {
	t.Helper()
	var out bytes.Buffer
	writer := zip.NewWriter(&out)
	_, err := writer.CreateRaw(&header)
	if err := errors.Join(err, writer.Close()); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestRefusals(t *testing.T) {
	two := files{"a": "1", "b": "2"}
	for name, c := range map[string]struct{ content, want string }{
		"up":               {files{"../x": ""}.Zip(t), "the path ../x leaves the folder"},
		"up later":         {files{"a/../../x": ""}.Tar(t), "leaves the folder"},
		"up on Windows":    {files{`..\x`: ""}.Zip(t), "leaves the folder"},
		"up through trash": {files{"__MACOSX/../../x": ""}.Zip(t), "leaves the folder"},
		"absolute":         {files{"/x": ""}.Tar(t), "leaves the folder"},
		"drive":            {files{`C:\x`: ""}.Zip(t), "leaves the folder"},
		"link in a zip":    {files{"a": "-> ..", "a/x": ""}.Zip(t), "a is a link"},
		"link in a tar":    {files{"a": "-> ..", "a/x": ""}.Tar(t), "a is a link"},
		"hard link":        {tarOf(t, tar.Header{Name: "a", Typeflag: tar.TypeLink, Linkname: "../../archive"}), "a is a link"},
		"pipe":             {tarOf(t, tar.Header{Name: "a", Typeflag: tar.TypeFifo}), "a is a device or a pipe"},
		"deep":             {files{strings.Repeat("d/", 70) + "x": ""}.Zip(t), "more than 64 deep"},
		"encrypted":        {zipOf(t, zip.FileHeader{Name: "a", Flags: 1}), "needs a password"},
		"LZMA":             {zipOf(t, zip.FileHeader{Name: "a", Method: 14}), "unusual method"},
		"wrong checksum":   {zipOf(t, zip.FileHeader{Name: "a", CRC32: 1}), "damaged"},
		"cut between":      {two.Tar(t)[:2*tarBlock], "cut short"},
		"not a tar":        {archivetest.Gzip(t, "print(1)\n"), "not a zip or tar"},
		"empty":            {"", "damaged"},
		"rar":              {"Rar!\x1A\x07\x01\x00", "it is a rar archive"},
		"7z":               {"7z\xBC\xAF\x27\x1C\x00", "it is a 7z archive"},
	} {
		_, err := unpack(t, new(Extractor), c.content, "")
		if _, isRefusal := errors.AsType[Refusal](err); !isRefusal || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %s", name, err, c.want)
		}
	}
}

func TestLimitsHoldOverAllArchives(t *testing.T) {
	two := files{"a": "12345", "b": "12345"}
	for _, content := range []string{two.Zip(t), two.Tar(t)} {
		for _, c := range []struct {
			used Extractor
			want error
		}{
			{Extractor{bytes: MaxBytes - 10}, nil}, {Extractor{bytes: MaxBytes - 9}, errTooBig},
			{Extractor{files: maxFiles - 2}, nil}, {Extractor{files: maxFiles - 1}, errTooMany},
		} {
			if _, err := unpack(t, &c.used, content, ""); !errors.Is(err, c.want) {
				t.Errorf("got %v, want %v", err, c.want)
			}
		}
	}
}

func TestLinksInAFolderMustStayInIt(t *testing.T) {
	for name, c := range map[string]struct {
		folder  files
		refused bool
	}{
		"inside":       {files{"a": "-> src/b", "src/b": "1"}, false},
		"not yet made": {files{"a": "-> build/b"}, false},
		"absolute":     {files{"a": "-> /usr"}, true},
		"up":           {files{"src/a": "-> ../../x"}, true},
		"in two steps": {files{"src/up": "-> ..", "a": "-> src/up/.."}, true},
	} {
		root, err := os.OpenRoot(t.TempDir())
		if err != nil {
			t.Fatal(err)
		}
		err = errors.Join(new(Extractor).Extract(ListFolder(c.folder.Folder(t), "."), root), root.Close())
		if c.refused != (err != nil) || !c.refused && !maps.Equal(archivetest.Read(t, root.Name()), c.folder) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestZipsThatAreUsedWhole(t *testing.T) {
	for name, want := range map[string]bool{"a.jar": false, "report.DOCX": false, "tool.pyz": false, "hw.ZIP": true, "hw.dat": true} {
		file := File{Name: name, Open: func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader("PK\x03\x04")), nil }}
		if Is(file) != want {
			t.Errorf("Is(%s) is not %v", name, want)
		}
	}
}

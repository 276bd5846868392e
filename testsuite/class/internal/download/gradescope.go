package download

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"fmt"
	"maps"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"pcat/internal/text"
	"pcat/testsuite/internal/archive"
)

// metadataFile says who handed in each submission_N. It holds every earlier result too, so it is large.
const (
	metadataFile = "submission_metadata.yml"
	maxMetadata  = 1 << 30
)

// Ruby writes a key with a colon before it.
type metadata struct {
	Ruby  []submitter `yaml:":submitters"`
	Plain []submitter `yaml:"submitters"`
}

type submitter map[string]yaml.Node

func (s submitter) get(key string) string {
	node, found := s[":"+key]
	if !found {
		node = s[key]
	}
	if node.Alias != nil {
		node = *node.Alias
	}
	if strings.HasSuffix(node.Tag, "!binary") { // as Ruby writes some names that are not ASCII
		decoded, _ := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(node.Value), "")) // a name's start will do
		return strings.ToValidUTF8(string(decoded), "?")
	}
	if node.ShortTag() == "!!null" {
		return ""
	}
	return strings.TrimSpace(node.Value)
}

func fromGradescope(items []item) (submissions []Submission, rest []item, err error) {
	folders := map[string]item{}
	var index map[string]metadata
	for _, it := range items {
		if it.name != metadataFile || it.isFolder {
			continue
		}
		if err := yaml.Unmarshal(text.Decode(it.files[0].Head(maxMetadata)), &index); err != nil {
			return nil, nil, fmt.Errorf("%s: %s", metadataFile, strings.TrimPrefix(err.Error(), "yaml: "))
		}
	}
	for _, it := range items {
		if _, isListed := index[it.name]; isListed {
			folders[it.name] = it
		} else if it.name != metadataFile {
			rest = append(rest, it)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(index)) {
		s := Submission{Students: index[name].students(name)}
		folder, isThere := folders[name]
		if s.Work.Files = slices.DeleteFunc(folder.files, holdsResults); !isThere {
			s.Problem = "the download has no folder " + name
		}
		submissions = append(submissions, s)
	}
	return submissions, rest, nil
}

func (m metadata) students(folder string) (students []Student) {
	for _, s := range slices.Concat(m.Ruby, m.Plain) {
		student := Student{Name: s.get("name"), Platform: Gradescope, ID: s.get("sid"), Email: s.get("email")}
		student.Label = labelOf(student.Name, cmp.Or(student.ID, strings.TrimPrefix(folder, "submission_")))
		students = append(students, student)
	}
	if len(students) == 0 {
		return []Student{{Label: labelOf(folder, ""), Name: folder, Platform: Gradescope}}
	}
	return students
}

// holdsResults reports whether a file is Gradescope's record of a submission, which quotes hidden cases.
func holdsResults(file archive.File) bool {
	return file.Name == "metadata.yml" && bytes.Contains(file.Head(64<<10), []byte(":submitters:"))
}

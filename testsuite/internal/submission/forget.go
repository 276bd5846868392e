package submission

import (
	"reflect"
	"strings"

	"pcat/testsuite/grade"
)

// forget applies the replacer to every text in a report, since a tool's words may be quoted in any.
func forget(report *grade.Report, replacer *strings.Replacer) {
	replaceIn(reflect.ValueOf(report), replacer)
}

func replaceIn(value reflect.Value, replacer *strings.Replacer) {
	switch value.Kind() {
	case reflect.String:
		if text := replacer.Replace(value.String()); text != value.String() && value.CanSet() {
			value.SetString(text)
		}
	case reflect.Pointer:
		replaceIn(value.Elem(), replacer)
	case reflect.Slice:
		for i := range value.Len() {
			replaceIn(value.Index(i), replacer)
		}
	case reflect.Struct:
		for i := range value.NumField() {
			replaceIn(value.Field(i), replacer)
		}
	}
}

package cluster

import (
	"reflect"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// longestText is far above anything that the operator writes.
const longestText = 64 << 10

// makePrintable escapes every string of a status. The operator writes only
// printable text, but it is not the only one who can write a status. Walking
// the type covers the fields that are yet to be added.
func makePrintable[T any](status *T) { escapeAll(reflect.ValueOf(status)) }

func escapeAll(v reflect.Value) {
	switch v.Kind() {
	case reflect.String:
		v.SetString(text.Printable(v.String(), longestText))
	case reflect.Pointer:
		escapeAll(v.Elem())
	case reflect.Slice:
		for i := range v.Len() {
			escapeAll(v.Index(i))
		}
	case reflect.Struct:
		for _, field := range v.Fields() {
			if field.CanSet() {
				escapeAll(field)
			}
		}
	}
}

package schema

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/openconfig/ygot/ygot"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
)

// Bind fills a generated struct from a reply. It stands in for ygot's
// Unmarshal, which takes only whole RFC 7951 documents and refuses one for a
// number in the wrong quotes. Unknown nodes are ignored; a known node that
// makes no sense is an error.
func Bind(n gnmiclient.Node, into ygot.GoStruct) error {
	return bindStruct(n, reflect.ValueOf(into).Elem())
}

func bindStruct(n gnmiclient.Node, s reflect.Value) error {
	if n.IsLeaf() { // whose text, which could be any of the configuration, is not quoted
		return errors.New("it is not a container")
	}
	for field, value := range s.Fields() {
		name := field.Tag.Get("path")
		if child := n.Child(name); child.Exists() {
			if err := bindField(child, value); err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
		}
	}
	return nil
}

func bindField(n gnmiclient.Node, field reflect.Value) error {
	switch t := field.Type(); {
	case t == reflect.TypeFor[YANGEmpty]():
		field.SetBool(n.Text() != "false") // [null], true, or no value at all
	case t.Kind() == reflect.Map:
		return bindList(n, field)
	case t.Elem().Kind() == reflect.Struct:
		field.Set(reflect.New(t.Elem()))
		return bindStruct(n, field.Elem())
	case !n.Blank():
		field.Set(reflect.New(t.Elem()))
		return bindLeaf(n, field.Elem())
	}
	return nil
}

func bindLeaf(n gnmiclient.Node, leaf reflect.Value) error {
	switch text := n.Text(); leaf.Kind() {
	case reflect.String:
		leaf.SetString(text)
	case reflect.Bool:
		if text != "true" && text != "false" {
			return fmt.Errorf("%.24q is neither true nor false", text)
		}
		leaf.SetBool(text == "true")
	default: // the models have no other kind of leaf
		number, err := n.Uint(leaf.Type().Bits())
		if err != nil {
			return err
		}
		leaf.SetUint(number)
	}
	return nil
}

func bindList(n gnmiclient.Node, list reflect.Value) error {
	entryType := list.Type().Elem().Elem()
	keys := keyNames(entryType)
	list.Set(reflect.MakeMap(list.Type()))
	for _, e := range n.Entries(keys...) {
		entry := reflect.New(entryType)
		if err := bindStruct(e, entry.Elem()); err != nil {
			return err
		}
		values, err := entry.Interface().(ygot.KeyHelperGoStruct).ΛListKeyMap()
		if err != nil {
			return fmt.Errorf("an entry lacks its key %v", keys)
		}
		key := reflect.ValueOf(values[keys[0]])
		if len(keys) > 1 {
			key = reflect.New(list.Type().Key()).Elem()
			for field, value := range key.Fields() {
				value.Set(reflect.ValueOf(values[field.Tag.Get("path")]))
			}
		}
		list.SetMapIndex(key, entry)
	}
	return nil
}

// keyNames asks an entry for its keys, which it names only once they are set.
func keyNames(entryType reflect.Type) []string {
	entry := reflect.New(entryType)
	for _, value := range entry.Elem().Fields() {
		if value.Kind() == reflect.Pointer {
			value.Set(reflect.New(value.Type().Elem()))
		}
	}
	keys, _ := entry.Interface().(ygot.KeyHelperGoStruct).ΛListKeyMap()
	return slices.Sorted(maps.Keys(keys))
}

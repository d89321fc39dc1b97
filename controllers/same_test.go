package controllers

import (
	"reflect"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

// A field that is added to the status, and not to the comparison, fails here.
func TestEveryFieldOfARoutersStatusIsCompared(t *testing.T) {
	var status v1alpha1.IsisRouterStatus
	var change func(name string, field reflect.Value)
	change = func(name string, field reflect.Value) {
		before := status.DeepCopy()
		switch {
		case field.Type() == reflect.TypeFor[time.Time]():
			field.Set(reflect.ValueOf(time.Unix(1, 0)))
		case field.Kind() == reflect.Struct:
			for i := range field.NumField() {
				change(name+"."+field.Type().Field(i).Name, field.Field(i))
			}
		case field.Kind() == reflect.Slice:
			field.Set(reflect.MakeSlice(field.Type(), 1, 1))
			change(name+"[0]", field.Index(0))
		case field.Kind() == reflect.Bool:
			field.SetBool(true)
		case field.CanInt():
			field.SetInt(1)
		default:
			field.SetString("changed")
		}
		if sameRouterStatus(before, &status) || !sameRouterStatus(status.DeepCopy(), &status) {
			t.Errorf("%s is not compared rightly", name)
		}
	}
	change("status", reflect.ValueOf(&status).Elem())
}

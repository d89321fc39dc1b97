package capability_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

func TestARouterWithTwoAddressesJoinsTheirAreas(t *testing.T) {
	router := func(name string, level isis.Level, areas ...isis.Area) *capability.Declared {
		return &capability.Declared{Name: name, Levels: []isis.Level{level}, Areas: areas}
	}
	var got []string
	for _, e := range capability.Group([]*capability.Declared{
		router("new", isis.Level1, "49.0002"), router("old", isis.Level1, "49.0001"), router("apart", isis.Level1, "49.0003"),
		router("renumbering", isis.Level1, "49.0001", "49.0002"), router("core", isis.Level2, "49.0001"), {Name: "unread"},
	}) {
		for _, r := range e.Routers {
			got = append(got, fmt.Sprint(r.Name, r.Scopes))
		}
	}
	want := []string{"core[level 2]", "new[level 1 area 49.0001]", "old[level 1 area 49.0001]", "renumbering[level 1 area 49.0001]", "apart[level 1 area 49.0003]"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

package lab

import (
	"errors"
	"fmt"
	"os"
	"regexp"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// Legacy is the router of the example network that has no support and no IsisRouter.
const Legacy = "old-pe7"

// BuildExample adds the routers of examples/core to a network, and Legacy.
// Generation is off everywhere, and core1 has too much to say about one link.
func BuildExample(network *sim.Network) error {
	area, both := []isis.Level{isis.Level1}, []isis.Level{isis.Level1, isis.Level2}
	var errs []error
	for _, spec := range []sim.Spec{
		{Name: "core1", Platform: sim.IOSXR},
		{Name: "core2", Platform: sim.SROS},
		{Name: "core3", Platform: sim.IETF},
		{Name: "abr1", Platform: sim.IOSXR, Levels: both},
		{Name: "abr2", Platform: sim.IOSXE, Levels: both},
		{Name: "agg1", Platform: sim.IOSXRClassic, Levels: area},
		{Name: "agg2", Platform: sim.Junos, Levels: area},
		{Name: Legacy, Levels: both},
	} {
		spec.Supports, spec.GenerationOff, spec.Prefixes = spec.Name != Legacy, true, 4
		_, err := network.Add(spec)
		errs = append(errs, err)
	}
	errs = append(errs, network.Link("core1", "core2", sim.LinkSpec{Oversized: true}))
	for _, ends := range [][2]string{
		{"core2", "core3"}, {"core3", "core1"}, {"core1", "abr1"}, {"core2", "abr2"}, {"abr1", "abr2"},
		{"abr1", "agg1"}, {"abr2", "agg2"}, {"agg1", "agg2"}, {"abr2", Legacy},
	} {
		errs = append(errs, network.Link(ends[0], ends[1], sim.LinkSpec{}))
	}
	return errors.Join(errs...)
}

var exampleAddress = regexp.MustCompile(`address: ([^.\s]*)\S*`)

// ExampleRouters returns examples/core/routers.yaml with each made-up address
// replaced by that of the simulated router, or else an error.
func ExampleRouters(network *sim.Network) (string, error) {
	manifest, err := os.ReadFile(Path("examples", "core", "routers.yaml"))
	replaced := exampleAddress.ReplaceAllStringFunc(string(manifest), func(field string) string {
		router := network.Router(exampleAddress.FindStringSubmatch(field)[1])
		if router == nil {
			err = fmt.Errorf("no simulated router stands in for %q", field)
			return ""
		}
		return "address: " + router.Address()
	})
	if err != nil {
		return "", err
	}
	return replaced, nil
}

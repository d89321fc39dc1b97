package sim

import (
	"fmt"
	"math"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Backbone adds routers named r0001 and up, and joins each to eight others at
// level 2 (to fewer if there are under nine). spec, which may be nil, is asked
// for each router with i counting from 0; a Name that it gives is kept.
func Backbone(n *Network, routers int, spec func(i int) Spec) error {
	var names []string
	for i := range routers {
		var s Spec
		if spec != nil {
			s = spec(i)
		}
		if s.Name == "" {
			s.Name = fmt.Sprintf("r%04d", i+1)
		}
		if _, err := n.Add(s); err != nil {
			return err
		}
		names = append(names, s.Name)
	}
	// A ring with chords, whose lengths grow evenly to keep the diameter small.
	stride := 0
	for chord := range 4 {
		stride = max(stride+1, int(math.Pow(float64(routers)/2, float64(chord)/4)))
		for i, name := range names {
			if 2*stride > routers || 2*stride == routers && i >= stride {
				break // the chord would double one that is there
			}
			if err := n.Link(name, names[(i+stride)%routers], LinkSpec{Level: isis.Level2}); err != nil {
				return err
			}
		}
	}
	return nil
}

//go:build interop

package interop

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// This is the experiment of docs/background.md. If a later FRR fails it by
// joining the parts, that page needs another example.
func TestFRRKeepsOnlyOnePartOfALink(t *testing.T) {
	receiver := newFRR(t, 21)
	receiver.extra = "router isis core\n mpls-te on\n mpls-te router-address 198.51.100.21\n"
	s := newSender(receiver.node)
	receiver.start()

	link := func(address string, attributes ...[]byte) []byte {
		return TLV(22, Neighbor(Node(receiver.number, 0), 10, append([][]byte{TLV(6, Hex(address))}, attributes...)...))
	}
	// A second link has the same attributes in one TLV, to show that FRR reads both kinds.
	const inParts, whole = "c00002fe", "c00002fa"
	teMetric77, delay500 := TLV(18, Hex("00004d")), TLV(33, Hex("000001f4"))
	s.flood(Fragment(senderNumber, 0, Areas("49.0005"), speaksIPv4, TLV(137, []byte(senderName)), TLV(134, Hex("c6336405")),
		link(inParts, teMetric77), link(inParts, delay500), link(whole, teMetric77, delay500)))

	var database string
	rig.Eventually(t, func() (err error) {
		if database, err = receiver.show("show isis mpls-te database detail"); !strings.Contains(database, "192.0.2.250") {
			return errors.Join(err, fmt.Errorf("the links are not in the TE database:\n%s", database))
		}
		return nil
	})
	t.Log(database)
	for address, want := range map[string][2]bool{"192.0.2.250": {true, true}, "192.0.2.254": {false, true}} {
		_, edge, _ := strings.Cut(database, "): "+address)
		edge, _, _ = strings.Cut(edge, "\n\n")
		if got := [2]bool{strings.Contains(edge, "TE Metric: 77"), strings.Contains(edge, "Delay: 500")}; got != want {
			t.Errorf("whether the link at %s has its TE metric and its delay is %v, want %v", address, got, want)
		}
	}
}

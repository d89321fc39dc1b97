// Package capture takes the LSPs and CSNPs out of a pcap or pcapng file.
package capture

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/gopacket/gopacket/layers"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Capture is what a file holds of IS-IS. Exact repeats are left out.
type Capture struct {
	LSPs  []isis.LSP
	CSNPs []isis.CSNP
	// Warnings say what could not be read. They are safe to print.
	Warnings []string
}

// ErrUnusable is behind the errors that another recording would mend.
var ErrUnusable = errors.New("not a usable capture")

// Read reads a capture, gzipped or not, to its end. One that breaks off gives
// what it has, with a warning; one without any LSP is an error.
func Read(r io.Reader) (*Capture, error) { return read(r, defaultLimits) }

func read(r io.Reader, limits limits) (*Capture, error) {
	file, err := open(r, limits)
	if err != nil {
		return nil, err
	}
	c := newCollector(limits)
	for err == nil {
		var p packet
		if p, err = file.next(); err == nil {
			err = c.add(p)
		}
	}
	if errors.Is(err, ErrTooLarge) {
		return nil, err
	}
	c.Warnings = c.warnings(err)
	if len(c.LSPs) == 0 {
		return nil, c.whyEmpty()
	}
	return &c.Capture, nil
}

// warnings sums up what was lost. end is what stopped the reading.
func (c *collector) warnings(end error) []string {
	var warnings []string
	warn := func(format string, args ...any) { warnings = append(warnings, fmt.Sprintf(format, args...)) }
	switch {
	case errors.Is(end, io.ErrUnexpectedEOF):
		warn("the capture is cut short after %s, so what followed is missing", text.Count(c.packets, "packet"))
	case !errors.Is(end, io.EOF):
		warn("the capture is damaged after %s (%s), so what followed is missing", text.Count(c.packets, "packet"), quote(end))
	}
	if c.snapped > 0 {
		warn("a snap length of %d cut %s short: record whole packets, with tcpdump -s 0", c.snapLength, text.Count(c.snapped, "IS-IS packet"))
	}
	if c.fragmented > 0 {
		warn("IP fragmentation cut %s short, and fragments are not joined: record on the tunnel's own interface, or raise the MTU beneath it", text.Count(c.fragmented, "IS-IS packet"))
	}
	if c.tooDeep > 0 {
		warn("left out %s with over %d nested tunnels: record closer to the routers", text.Count(c.tooDeep, "packet"), maxNesting)
	}
	if c.tunneled > 0 && c.tunneled < c.isisPackets {
		warn("IS-IS was found both on the link and inside tunnels (%s), and is read as one network: if the tunnels carry another, such as a customer's, filter them out", text.Count(c.tunneled, "packet"))
	}
	if c.malformed > 0 {
		warn("left out %s with a malformed IS-IS header, the first being %s", text.Count(c.malformed, "packet"), c.firstMalformed)
	}
	if len(c.foreign) > 0 {
		var names []string
		for _, link := range slices.Sorted(maps.Keys(c.foreign)) {
			names = append(names, linkName(link))
		}
		warn("left out packets of link type %s: only Ethernet, Cisco HDLC, Juniper Ethernet and Linux cooked captures are read", text.List(names, 3))
	}
	return warnings
}

func (c *collector) whyEmpty() error {
	why := fmt.Sprintf("it holds no LSP in %s", text.Count(c.packets, "packet"))
	switch {
	case c.packets == 0:
		why = "it holds no packets"
	case c.isisPackets > 0:
		why += fmt.Sprintf(", though %d of them are IS-IS", c.isisPackets)
	}
	return fmt.Errorf("%w: %s", ErrUnusable, strings.Join(append([]string{why}, c.Warnings...), "; "))
}

func linkName(link layers.LinkType) string {
	if int(link) < len(layers.LinkTypeMetadata) && layers.LinkTypeMetadata[link].DecodeWith != nil {
		return fmt.Sprintf("%d (%s)", link, link)
	}
	return fmt.Sprintf("%d", link)
}

// quote makes a library's error fit for a message.
func quote(err error) string { return text.Printable(err.Error(), 120) }

package binding

import (
	"fmt"
	"net"
	"net/netip"
	"regexp"
	"slices"
	"strings"
)

// hosts is the value of the bind-hosts annotation. A name is never looked up to
// compare it with a CIDR: whoever owns the name could change the answer later.
type hosts struct {
	networks []netip.Prefix
	// names match whole. Each of suffixes starts with a dot, and so ends at a label.
	names, suffixes []string
}

// dnsName wants a letter to start the last label, so that no spelling of an IP address passes.
var dnsName = regexp.MustCompile(`^([a-zA-Z0-9_][-a-zA-Z0-9_]*\.)*[a-zA-Z][-a-zA-Z0-9_]*\.?$`)

func canonical(name string) string { return strings.TrimSuffix(strings.ToLower(name), ".") }

func parseHosts(entries []string) (*hosts, error) {
	h := &hosts{}
	for _, entry := range entries {
		network, err := netip.ParsePrefix(entry)
		if ip, ipErr := netip.ParseAddr(entry); ipErr == nil && ip.Zone() == "" {
			network, err = ip.Prefix(ip.BitLen())
		}
		domain, onlyBelow := strings.CutPrefix(entry, "*.")
		if !onlyBelow {
			domain, onlyBelow = strings.CutPrefix(entry, ".")
		}
		switch {
		case err == nil && network != network.Masked():
			return nil, fmt.Errorf("%s has host bits set; write %s for the network, or %s for the host", network, network.Masked(), network.Addr())
		case err == nil:
			h.networks = append(h.networks, network)
		case !dnsName.MatchString(domain):
			return nil, fmt.Errorf("%.60q is not a CIDR, an IP address or a DNS suffix; write a list such as 192.0.2.0/24, mgmt.example.net", entry)
		default:
			h.suffixes = append(h.suffixes, "."+canonical(domain))
			if !onlyBelow {
				h.names = append(h.names, canonical(domain))
			}
		}
	}
	return h, nil
}

func (h *hosts) allow(role, host string) error {
	if h == nil || h.contain(host) {
		return nil
	}
	hint := ""
	if len(h.networks) > 0 && dnsName.MatchString(host) {
		hint = " (a name never matches a CIDR)"
	}
	return fmt.Errorf("its annotation %s does not allow %s %.100q%s: correct that, or ask the Secret's owner to list it", hostsKey, role, host, hint)
}

func (h *hosts) contain(host string) bool {
	if ip, err := netip.ParseAddr(host); err == nil {
		return slices.ContainsFunc(h.networks, func(n netip.Prefix) bool { return n.Contains(ip.Unmap()) })
	}
	name := canonical(host)
	return dnsName.MatchString(host) &&
		(slices.Contains(h.names, name) || slices.ContainsFunc(h.suffixes, func(suffix string) bool { return strings.HasSuffix(name, suffix) }))
}

// Absolute ends the name in host:port with a dot. Without it a pod tries its
// search domains first, and r1.example.net could be answered by a Service named
// example in a namespace named net.
func Absolute(address string) string {
	host, port, err := net.SplitHostPort(address)
	if err != nil || !dnsName.MatchString(host) || host == "localhost" { // which the hosts file answers, and only without the dot
		return address
	}
	return net.JoinHostPort(strings.TrimSuffix(host, ".")+".", port)
}

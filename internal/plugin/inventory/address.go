package inventory

import (
	"cmp"
	"errors"
	"net"
	"net/netip"
	"slices"
	"strconv"
	"strings"
)

var errNotAnAddress = errors.New("the address is neither an IP address nor a DNS name: write it as in 192.0.2.1, r1.example.net:57400 or [2001:db8::1]:57400")

// placeholders would pass for DNS names, and be sent the routers' password.
var placeholders = []string{"", "-", "n/a", "na", "none", "null", "nan", "tbd", "todo", "unknown", "dhcp"}

// splitAddress returns the host in one spelling, and the port or 0.
func splitAddress(address string) (host string, port uint16, err error) {
	host = strings.ToLower(address)
	switch {
	case slices.Contains(placeholders, host):
		return "", 0, errors.New("it has no address")
	case strings.Contains(host, "{{"):
		return "", 0, errors.New("the address is a Jinja template, which only a playbook fills in: use --address, as in --address '{hostname}.example.net'")
	case strings.Contains(host, "@"):
		return "", 0, errors.New("the address holds a login: remove it, and put the login in the fabric's Secret")
	}
	if prefix, err := netip.ParsePrefix(host); err == nil {
		host = prefix.Addr().String()
	} else if name, number, err := net.SplitHostPort(host); err == nil {
		if port, err = parsePort(number); err != nil {
			return "", 0, err
		}
		host = name
	} else if strings.HasPrefix(host, "[") && strings.HasSuffix(host, "]") {
		host = host[1 : len(host)-1]
	}
	if ip, err := netip.ParseAddr(host); err == nil {
		if ip.Zone() != "" || ip.Unmap().IsUnspecified() || ip.IsMulticast() {
			return "", 0, errors.New("the address is unspecified, is multicast or has a zone: write one at which the cluster can reach the router")
		}
		return ip.Unmap().String(), port, nil
	}
	if !isDNSName(host) {
		return "", 0, errNotAnAddress
	}
	return host, port, nil
}

func joinAddress(host string, port uint16) string {
	return net.JoinHostPort(host, strconv.Itoa(int(port)))
}

func parsePort(s string) (uint16, error) {
	port, err := strconv.ParseUint(strings.TrimSuffix(s, ".0"), 10, 16) // pandas writes 57400.0
	if err != nil || port == 0 {
		return 0, errors.New("the port is not a number from 1 to 65535")
	}
	return uint16(port), nil
}

// isDNSName takes lower case. A name that ends in a number is a mistyped IPv4 address.
func isDNSName(name string) bool {
	parts := strings.Split(strings.TrimSuffix(name, "."), ".")
	return len(name) <= 253 && strings.Trim(parts[len(parts)-1], "0123456789") != "" &&
		!slices.ContainsFunc(parts, func(part string) bool { return !isDNSLabel(part) })
}

func isDNSLabel(s string) bool {
	return s != "" && len(s) <= 63 && strings.Trim(s, "-_") == s &&
		!strings.ContainsFunc(s, func(r rune) bool { return !isAlphanumeric(r) && r != '-' && r != '_' })
}

// Template makes an address from a hostname, as {hostname}.mgmt.example.net:57400
// does. The port may be left out. It is a pflag.Value.
type Template string

const hostnameField = "{hostname}"

// Set checks the template and takes it.
func (t *Template) Set(value string) error {
	chosen := Template(strings.ToLower(strings.TrimSpace(value)))
	if _, _, err := splitAddress(chosen.fill("r1")); err != nil || !strings.Contains(string(chosen), hostnameField) {
		return errors.New("write a DNS name with {hostname} in it, and a port if you like, as in {hostname}.mgmt.example.net:57400")
	}
	*t = chosen
	return nil
}

func (t *Template) String() string { return string(*t) }

// Type is what the flag's help calls the value.
func (*Template) Type() string { return "template" }

// Confined reports whether the template ends in a domain of its own, so that no
// hostname can lead out of that domain.
func (t *Template) Confined() bool {
	tail, _, _ := strings.Cut(string(*t)[strings.LastIndex(string(*t), "}")+1:], ":")
	return strings.Contains(strings.TrimSuffix(tail, "."), ".")
}

// For returns the address of a hostname, with the port if the template has none.
// It returns "" if there is no template, or the hostname is not fit for a DNS name.
func (t *Template) For(hostname string, port uint16) string {
	host, own, err := splitAddress(t.fill(hostname))
	if err != nil || hostname == "" {
		return ""
	}
	return joinAddress(host, cmp.Or(own, port))
}

func (t *Template) fill(hostname string) string {
	return strings.ReplaceAll(string(*t), hostnameField, hostname)
}

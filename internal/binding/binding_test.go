package binding_test

import (
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/binding"
)

const hosts, tls = v1alpha1.BindHostsAnnotation, v1alpha1.BindTLSAnnotation

// wantRefusal expects an error with the words, or none if they are empty.
func wantRefusal(t *testing.T, name string, err error, words string) {
	t.Helper()
	if (err == nil) != (words == "") || err != nil && !strings.Contains(err.Error(), words) {
		t.Errorf("%s: got %v, want %q", name, err, words)
	}
}

func TestASecretWithNoBindingGoesAnywhere(t *testing.T) {
	b := binding.Parse(map[string]string{"owner": "noc", v1alpha1.ReconcileAnnotation: "1"})
	wantRefusal(t, "plaintext", b.Allows(binding.Route{Address: "anywhere.example:1", Via: "any.example:2", TLS: v1alpha1.TLS{Plaintext: new(true)}}), "")
	if b.LimitsHosts() {
		t.Error("its names would be looked up differently")
	}
}

func TestHostsMatchByNetworkOrAtALabel(t *testing.T) {
	b := binding.Parse(map[string]string{hosts: " 192.0.2.0/25,2001:db8::/32\r\n198.51.100.7, Mgmt.Example.NET. .lab.example *.k.example,"})
	for host, allowed := range map[string]bool{
		"192.0.2.127": true, "192.0.2.128": false, "198.51.100.7": true, "198.51.100.70": false,
		"[2001:db8::1]": true, "[2001:db9::1]": false, "[2001:db8::1%eth0]": false,
		"[::ffff:192.0.2.1]": true, "[::ffff:203.0.113.1]": false, "192.0.2.01": false, "0xc0000201": false,
		"mgmt.example.net": true, "r1.mgmt.example.net": true, "R1.a.MGMT.example.net.": true,
		"evilmgmt.example.net": false, "mgmt.example.net.evil.example": false, "example.net": false,
		"r1.lab.example": true, "lab.example": false, "r1.k.example": true, "k.example": false,
		"r1.\u212a.example": false, "evil.example#.mgmt.example.net": false, "evil.example\x00.mgmt.example.net": false,
		"[::1%.mgmt.example.net]": false, "192.0.2.1.evil.example": false, "": false,
	} {
		if err := b.Allows(binding.Route{Address: host + ":57400"}); (err == nil) != allowed {
			t.Errorf("as the router, %q: %v", host, err)
		}
		if err := b.Allows(binding.Route{Address: "192.0.2.1:57400", Via: host + ":1080"}); (err == nil) != allowed {
			t.Errorf("as the proxy, %q: %v", host, err)
		}
	}
	loopback := binding.Parse(map[string]string{hosts: "127.0.0.0/8"})
	wantRefusal(t, "a name in the network", loopback.Allows(binding.Route{Address: "localhost:1"}), "never matches a CIDR")
}

func TestOnlyWhatTheOwnerListsMayVerifyTheRouter(t *testing.T) {
	ours, theirs := strings.Repeat("ab", 32), strings.Repeat("cd", 32)
	b := binding.Parse(map[string]string{hosts: "192.0.2.0/24 mgmt.example.net", tls: "caSecret=ours, pinSHA256=" + strings.Repeat("AB:", 31) + "AB"})
	for name, c := range map[string]struct {
		tls  v1alpha1.TLS
		want string
	}{
		"the owner's CA":            {v1alpha1.TLS{CASecret: "ours"}, ""},
		"a name of the owner's":     {v1alpha1.TLS{CASecret: "ours", ServerName: "r1.mgmt.example.net"}, ""},
		"the owner's pin":           {v1alpha1.TLS{PinSHA256: ours, ServerName: "anything"}, ""},
		"another CA":                {v1alpha1.TLS{CASecret: "theirs"}, "caSecret theirs"},
		"the system's CAs":          {v1alpha1.TLS{}, "system's authorities"},
		"another pin":               {v1alpha1.TLS{PinSHA256: theirs}, "pinSHA256"},
		"another pin beside the CA": {v1alpha1.TLS{CASecret: "ours", PinSHA256: theirs}, "pinSHA256"},
		"another name":              {v1alpha1.TLS{CASecret: "ours", ServerName: "app.example.net"}, "serverName"},
		"no check":                  {v1alpha1.TLS{CASecret: "ours", InsecureSkipVerify: new(true)}, "insecureSkipVerify"},
		"weaker ciphers":            {v1alpha1.TLS{CASecret: "ours", InsecureRSAKeyExchange: new(true)}, "insecureRSAKeyExchange"},
		"no TLS":                    {v1alpha1.TLS{CASecret: "ours", Plaintext: new(true)}, "plaintext"},
	} {
		wantRefusal(t, name, b.Allows(binding.Route{Address: "192.0.2.1:57400", TLS: c.tls}), c.want)
	}
	wantRefusal(t, "as a proxy's login", b.Allows(binding.Route{Address: "192.0.2.1:1080", ToProxy: true}), "without TLS")

	public := binding.Parse(map[string]string{hosts: "mgmt.example.net", tls: "system, insecureRSAKeyExchange"})
	wantRefusal(t, "system", public.Allows(binding.Route{Address: "r1.mgmt.example.net:1"}), "")
	wantRefusal(t, "weaker ciphers, by leave", public.Allows(binding.Route{Address: "r1.mgmt.example.net:1", TLS: v1alpha1.TLS{InsecureRSAKeyExchange: new(true)}}), "")
	wantRefusal(t, "a CA in its place", public.Allows(binding.Route{Address: "r1.mgmt.example.net:1", TLS: v1alpha1.TLS{CASecret: "system"}}), "caSecret system")
}

func TestAMalformedBindingAllowsNothing(t *testing.T) {
	for _, c := range []struct{ key, value, want string }{
		{hosts, "", "empty"},
		{hosts, " , ", "empty"},
		{hosts, "192.0.2.0/24, 192.0.2.0/33", "not a CIDR"},
		{hosts, "192.0.2.1/24", "write 192.0.2.0/24"},
		{hosts, "192.0.2", "not a CIDR"},
		{hosts, "192.0.2.1:57400", "not a CIDR"},
		{hosts, "*", "not a CIDR"},
		{hosts, ".", "not a CIDR"},
		{hosts, "*example.net", "not a CIDR"},
		{hosts, `["192.0.2.0/24"]`, "not a CIDR"},
		{tls, "true", "caSecret=NAME"},
		{tls, "caSecret=", "caSecret=NAME"},
		{tls, "pinSHA256=abcd", "caSecret=NAME"},
		{tls, "system", "sign for anyone"},
		{"isisfabric.io/bind-host", "192.0.2.0/24", "no such annotation"},
		{"isisfabric.io/Bind-TLS", "caSecret=ours", "no such annotation"},
	} {
		err := binding.Parse(map[string]string{c.key: c.value}).Allows(binding.Route{Address: "192.0.2.1:57400", TLS: v1alpha1.TLS{CASecret: "ours"}})
		wantRefusal(t, c.key+"="+c.value, err, c.want)
	}
}

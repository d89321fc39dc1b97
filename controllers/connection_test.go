package controllers

import (
	"fmt"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/binding"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
)

func TestARoutersOwnVerificationIsNeverUndoneByTheFabrics(t *testing.T) {
	known := secrets{"ours": {values: map[string]string{"ca.crt": "OURS"}}, "theirs": {values: map[string]string{"ca.crt": "THEIRS"}}}
	for name, c := range map[string]struct {
		fabric, router v1alpha1.TLS
		want           gnmiclient.TLS
	}{
		"a name beside the CA":   {v1alpha1.TLS{CASecret: "ours"}, v1alpha1.TLS{ServerName: "r1"}, gnmiclient.TLS{CA: "OURS", ServerName: "r1"}},
		"a CA over plaintext":    {v1alpha1.TLS{Plaintext: new(true)}, v1alpha1.TLS{CASecret: "theirs"}, gnmiclient.TLS{CA: "THEIRS"}},
		"a CA over no check":     {v1alpha1.TLS{InsecureSkipVerify: new(true)}, v1alpha1.TLS{CASecret: "theirs"}, gnmiclient.TLS{CA: "THEIRS"}},
		"a pin over a CA":        {v1alpha1.TLS{CASecret: "ours"}, v1alpha1.TLS{PinSHA256: "ab"}, gnmiclient.TLS{PinSHA256: "ab"}},
		"plaintext over a CA":    {v1alpha1.TLS{CASecret: "ours"}, v1alpha1.TLS{Plaintext: new(true)}, gnmiclient.TLS{Plaintext: true}},
		"plaintext taken back":   {v1alpha1.TLS{Plaintext: new(true)}, v1alpha1.TLS{Plaintext: new(false)}, gnmiclient.TLS{}},
		"a name over plaintext":  {v1alpha1.TLS{Plaintext: new(true)}, v1alpha1.TLS{ServerName: "r1"}, gnmiclient.TLS{ServerName: "r1"}},
		"nothing over plaintext": {v1alpha1.TLS{Plaintext: new(true)}, v1alpha1.TLS{}, gnmiclient.TLS{Plaintext: true}},
	} {
		target := known.target(v1alpha1.Connection{TLS: c.fabric}, v1alpha1.IsisRouterSpec{Connection: v1alpha1.Connection{TLS: c.router}})
		if target.Unusable != nil || target.Client.TLS != c.want {
			t.Errorf("%s: got %#v and %v, want %#v", name, target.Client.TLS, target.Unusable, c.want)
		}
	}
}

func TestRSAKeyExchangeIsInheritedAndShowsInTheTransport(t *testing.T) {
	allowed := v1alpha1.TLS{InsecureRSAKeyExchange: new(true)}
	for _, c := range []struct {
		fabric, router v1alpha1.TLS
		want           string
	}{
		{allowed, v1alpha1.TLS{PinSHA256: "ab"}, "RSAKeyExchangeTLS"},
		{v1alpha1.TLS{Plaintext: new(true)}, allowed, "RSAKeyExchangeTLS"},
		{allowed, v1alpha1.TLS{InsecureRSAKeyExchange: new(false)}, "TLS"},
		{allowed, v1alpha1.TLS{Plaintext: new(true)}, "Plaintext"},
	} {
		fabric, router := v1alpha1.Connection{TLS: c.fabric}, v1alpha1.Connection{TLS: c.router}
		client := secrets{}.target(fabric, v1alpha1.IsisRouterSpec{Connection: router}).Client
		if got := transport(fabric, router); got != c.want || client.TLS.InsecureRSAKeyExchange != (got == "RSAKeyExchangeTLS") {
			t.Errorf("the transport is %s with %s, want %s", got, client.TLS, c.want)
		}
	}
}

func TestEverySecretThatIsSentIsHeldToItsBinding(t *testing.T) {
	values := map[string]string{"username": "u", "password": "p", "ca.crt": "CA", "tls.crt": "CERT", "tls.key": "KEY"}
	known := secrets{"free": {values: values}, "bound": {values, binding.Parse(map[string]string{v1alpha1.BindHostsAnnotation: "ours.example"})}}
	ourProxy, theirProxy := v1alpha1.Proxy{URL: "socks5://b.ours.example:1080"}, v1alpha1.Proxy{URL: "http://b.theirs.example:3128"}
	withLogin := func(p v1alpha1.Proxy) v1alpha1.Proxy { return v1alpha1.Proxy{URL: p.URL, CredentialsSecret: "bound"} }
	type connection = v1alpha1.Connection
	for name, c := range map[string]struct {
		fabric, router connection
		// want is the router, the proxy and the proxy's username, or empty for a refusal.
		address, want string
	}{
		"an unbound login":           {connection{CredentialsSecret: "free"}, connection{}, "r.theirs.example:1", "r.theirs.example:1"},
		"a login at home":            {connection{CredentialsSecret: "bound"}, connection{}, "r.ours.example:1", "r.ours.example.:1"},
		"a login elsewhere":          {connection{CredentialsSecret: "bound"}, connection{}, "r.theirs.example:1", ""},
		"a certificate elsewhere":    {connection{}, connection{TLS: v1alpha1.TLS{ClientCertSecret: "bound"}}, "r.theirs.example:1", ""},
		"a CA, which is not sent":    {connection{TLS: v1alpha1.TLS{CASecret: "bound"}}, connection{}, "r.theirs.example:1", "r.theirs.example:1"},
		"a login by our proxy":       {connection{CredentialsSecret: "bound", Proxy: ourProxy}, connection{}, "r.ours.example:1", "r.ours.example:1 socks5://b.ours.example.:1080"},
		"a login by their proxy":     {connection{CredentialsSecret: "bound", Proxy: ourProxy}, connection{Proxy: theirProxy}, "r.ours.example:1", ""},
		"a proxy's login at home":    {connection{Proxy: withLogin(ourProxy)}, connection{}, "192.0.2.1:1", "192.0.2.1:1 socks5://b.ours.example.:1080 u"},
		"a proxy's login elsewhere":  {connection{}, connection{Proxy: withLogin(theirProxy)}, "r.ours.example:1", ""},
		"a proxy inherits no login":  {connection{Proxy: withLogin(ourProxy)}, connection{Proxy: theirProxy}, "192.0.2.1:1", "192.0.2.1:1 http://b.theirs.example:3128"},
		"a router without the proxy": {connection{Proxy: withLogin(ourProxy)}, connection{Proxy: v1alpha1.Proxy{URL: v1alpha1.ProxyDirect}}, "192.0.2.1:1", "192.0.2.1:1"},
	} {
		target := known.target(c.fabric, v1alpha1.IsisRouterSpec{Address: c.address, Connection: c.router})
		got := strings.TrimSpace(fmt.Sprintln(target.Client.Address, target.Client.Proxy, target.Client.Proxy.Username))
		if target.Unusable != nil {
			got = target.Client.Password + target.Client.TLS.ClientKey + target.Client.Proxy.Password
		}
		if got != c.want || (target.Unusable != nil) != (c.want == "") {
			t.Errorf("%s: got %q and %v, want %q", name, got, target.Unusable, c.want)
		}
	}
}

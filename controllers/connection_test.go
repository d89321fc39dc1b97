package controllers

import (
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
)

func TestARoutersOwnVerificationIsNeverUndoneByTheFabrics(t *testing.T) {
	known := secrets{"ours": {"ca.crt": "OURS"}, "theirs": {"ca.crt": "THEIRS"}}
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

package main

import (
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestCheckGoesThroughABastionOnlyWhenTold(t *testing.T) {
	n := newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR}, "r2")
	bastion := &gnmitest.Bastion{Username: "jump", Password: "s3cret jump", Routes: map[string]string{n.hub.Address(): n.hub.Address()}}
	url := bastion.Serve(t, "socks5")
	check := func(stdin string, args ...string) checkResult {
		r := runCheck(stdin, append(args, n.url, "--ca", n.ca)...)
		if strings.Contains(r.stdout+r.stderr, "s3cret") {
			t.Errorf("a password was printed: %+v", r)
		}
		return r
	}
	t.Setenv("ALL_PROXY", url)
	t.Setenv("HTTPS_PROXY", url)
	check("").expect(t, exitOK)
	for want, args := range map[string][]string{
		"holds a login":     {"--proxy", strings.Replace(url, "//", "//jump:s3cret@", 1)},
		"socks5://HOST":     {"--proxy", ""},
		"process list":      {"--proxy", url, "--proxy-password", "s3cret"},
		"give --proxy":      {"--proxy-username", "jump"},
		"wants a login":     {"--proxy", url},
		"refused the login": {"--proxy", url, "--proxy-username", "jump", "--proxy-password-file", fileHolding(t, "s3cret wrong")},
		"only one password": {"--proxy", url, "--proxy-password-file", "-", "--password-file", "-"},
	} {
		check("", args...).expect(t, exitFailed, want)
	}
	if got := bastion.Tunnels.Load(); got != 0 {
		t.Fatalf("%d tunnels so far, want none", got)
	}
	check("s3cret jump\n", "--proxy", url, "--proxy-username", "jump", "--proxy-password-file", "-").expect(t, exitOK)
	t.Setenv(proxyUsernameVariable, "jump")
	t.Setenv(proxyPasswordVariable, "s3cret jump")
	check("", "--proxy", url, "--manifests").expect(t, exitOK, "url: "+url, "Secret core-proxy")
	if got := bastion.Tunnels.Load(); got != 2 {
		t.Errorf("%d tunnels, want 2", got)
	}
}

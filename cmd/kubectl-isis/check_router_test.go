package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"k8s.io/apimachinery/pkg/util/validation"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

const checkPassword = "s3cret pass"

// liveNetwork is a router to read, at the hub of others that all support multi-part TLVs.
type liveNetwork struct {
	*sim.Network
	hub     *sim.Router
	url, ca string
}

func newLiveNetwork(t *testing.T, hub sim.Spec, others ...string) liveNetwork {
	t.Setenv(usernameVariable, "audit")
	t.Setenv(passwordVariable, checkPassword)
	network, err := sim.New(sim.Options{Username: "audit", Password: checkPassword})
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(network.Close)
	hub.Name, hub.Supports = "hub", true
	router, err := network.Add(hub)
	for i, name := range others {
		_, addErr := network.Add(sim.Spec{Name: name, Supports: true, Levels: hub.Levels})
		err = errors.Join(err, addErr, network.Link("hub", name, sim.LinkSpec{Oversized: i == 0}))
	}
	if err != nil {
		t.Fatal(err)
	}
	return liveNetwork{network, router, "gnmi://" + router.Address(), fileHolding(t, string(network.CA()))}
}

func TestCheckReadsEveryPlatformAndWritesToNone(t *testing.T) {
	for _, platform := range []sim.Platform{sim.IOSXR, sim.IOSXRClassic, sim.SROS, sim.IETF, sim.IETFReadOnly, sim.IETFDecoded, sim.Junos, sim.EOS, sim.SRLinux} {
		t.Run(fmt.Sprint(platform), func(t *testing.T) {
			n := newLiveNetwork(t, sim.Spec{Platform: platform, Levels: []isis.Level{isis.Level1, isis.Level2}}, "old")
			n.Router("old").SetSupport(false)
			r := runCheck("", n.url, "--ca", n.ca)
			r.expect(t, exitBlocked, "level 2: blocked", "level 1 area 49.0001: blocked", "of 2 routers supported")
			decoded := slices.Contains([]sim.Platform{sim.IETFDecoded, sim.Junos, sim.EOS, sim.SRLinux}, platform)
			if n.Calls().Sets > 0 || strings.Contains(r.stdout, "CSNP") || strings.Contains(r.stdout, "parts cannot be seen") != decoded {
				t.Errorf("%d Sets; %s", n.Calls().Sets, r.stdout)
			}
		})
	}
}

func TestCheckTakesThePasswordFromAnyPlaceButTheCommandLine(t *testing.T) {
	n := newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR}, "r2")
	check := func(stdin string, args ...string) checkResult {
		r := runCheck(stdin, append(args, "--ca", n.ca)...)
		if strings.Contains(r.stdout+r.stderr, "s3cret") {
			t.Errorf("the password was printed: %+v", r)
		}
		return r
	}
	check("", n.url).expect(t, exitOK, "OPEN", "hub  TLV 22 for")
	t.Setenv(passwordVariable, "wrong s3cret")
	check("", n.url).expect(t, exitFailed, "refused the login", "--password-file")
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(checkPassword + "\r\n")
	for _, saved := range []string{checkPassword, "\n" + checkPassword + "\n \n", "\ufeff" + checkPassword + "\r\n", utf16} {
		check(saved, n.url+"/", "--password-file", "-").expect(t, exitOK)
		check("", n.url, "--password-file", fileHolding(t, saved)).expect(t, exitOK)
	}

	t.Setenv(passwordVariable, "")
	calls := n.Calls()
	for want, args := range map[string][]string{
		"no terminal":         {n.url},
		"login in the URL":    {"gnmi://audit:s3cret@" + n.hub.Address()},
		"nothing more":        {n.url + "?password=s3cret"},
		"gnmi://HOST:PORT":    {"gnmi://audit:s3cret"},
		"command line":        {n.url, "--password", "s3cret"},
		"process list":        {n.url, "-ps3cret"},
		"cannot read the fil": {n.url, "--password-file", "s3cret"},
		"is empty":            {n.url, "--password-file", "-"},
		"over the limit":      {n.url, "--password-file", fileHolding(t, strings.Repeat("s3cret", 1<<20))},
	} {
		check("", args...).expect(t, exitFailed, want)
	}
	if r := runCheck("", "audit:s3cret@"+n.hub.Address()); r.code != exitFailed || strings.Contains(r.stderr, "s3cret") {
		t.Errorf("with no scheme: %+v", r)
	}
	if n.Calls() != calls {
		t.Errorf("a refused command still reached the router: %+v", n.Calls())
	}
}

func TestCheckVerifiesTheRouterUnlessToldNotTo(t *testing.T) {
	n := newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR}, "r2")
	runCheck("", n.url).expect(t, exitFailed, "See --ca")
	runCheck("", n.url, "--ca", fileHolding(t, strings.ReplaceAll(string(n.CA()), "\n", "\r")), "--server-name", "localhost").expect(t, exitOK)
	runCheck("", n.url, "--ca", n.ca, "--server-name", "other").expect(t, exitFailed, "--server-name")
	runCheck("", n.url, "--insecure-skip-verify").expect(t, exitOK, "identity was not checked")
	runCheck("", n.url, "--insecure-skip-verify", "--ca", n.ca).expect(t, exitFailed, "contradicts")
	runCheck("", n.url, "--plaintext", "--ca", n.ca).expect(t, exitFailed, "turns TLS off")
	runCheck("", n.url, "--pin-sha256", "").expect(t, exitFailed, "64 hex digits")

	n = newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR, Certificate: sim.NoSAN}, "r2")
	runCheck("", n.url, "--pin-sha256", "sha256 Fingerprint="+strings.ToUpper(n.hub.Fingerprint())).expect(t, exitOK)
	runCheck("", n.url, "--pin-sha256", strings.Repeat("00", 32)).expect(t, exitFailed, "--pin-sha256")

	n = newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR, Certificate: sim.Plaintext}, "r2")
	runCheck("", n.url, "--plaintext").expect(t, exitOK, "(plaintext)")

	n = newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR, Certificate: sim.ClientCertificateRequired}, "r2")
	both := fileHolding(t, string(slices.Concat(n.ClientCertificate())))
	runCheck("", n.url, "--ca", n.ca, "--client-cert", both, "--client-key", both).expect(t, exitOK)
	runCheck("", n.url, "--ca", n.ca, "--client-cert", both).expect(t, exitFailed, "together")
}

func TestCheckSaysWhyARouterCannotTell(t *testing.T) {
	n := newLiveNetwork(t, sim.Spec{Platform: sim.IOSXE}, "r2")
	runCheck("", n.url, "--ca", n.ca).expect(t, exitFailed, "shows no link-state database")

	n = newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR, OtherInstances: []string{"lab"}, Prefixes: 500}, "r2")
	check := func(args ...string) checkResult {
		return runCheck("", append(args, n.url, "--ca", n.ca, "--instance", "core")...)
	}
	runCheck("", n.url, "--ca", n.ca).expect(t, exitFailed, "See --instance")
	check("--platform", "IOS-XR", "--max-reply-size", "1 MiB").expect(t, exitOK)
	check("--max-reply-size", "8Ki").expect(t, exitFailed, "See --max-reply-size")
	check("--max-reply-size", "512m").expect(t, exitFailed, "such as 512Mi")
	n.hub.ForgetLSDB(true)
	check().expect(t, exitFailed, "no adjacency")
	n.hub.Hang(true)
	check("--timeout", "50ms").expect(t, exitFailed, "See --timeout")
	n.hub.Stop()
	check().expect(t, exitFailed, strings.TrimPrefix(n.url, "gnmi://"))
}

func TestManifestsAreSafeWhateverTheHostnames(t *testing.T) {
	hostnames := []string{
		"Core_1.example.net", "core-1-example-net", "core-1-example-net-000000000002", "路由器", "-", "123", "no",
		strings.Repeat("x", 255), strings.Repeat("x", 254), "a\n---\nkind: Secret\u2028b: c", "192.0.2.1",
	}
	n := newLiveNetwork(t, sim.Spec{Platform: sim.IOSXR}, hostnames...)
	n.Router("no").SetSupport(false)
	r := runCheck("", n.url, "--insecure-skip-verify", "--manifests")
	r.expect(t, exitOK, "ADDRESS TO BE CONFIRMED", "Secret core-login")
	documents := strings.Split(r.stdout, "\n---\n")[1:]
	if len(documents) != len(hostnames)+2 || strings.Contains(r.stdout, checkPassword) {
		t.Fatalf("%d documents in %s", len(documents), r.stdout)
	}
	var fabric v1alpha1.IsisFabric
	if err := yaml.UnmarshalStrict([]byte(documents[0]), &fabric); err != nil || !fabric.Spec.DryRun || len(fabric.Spec.Levels) != 1 || fabric.Spec.Connection.TLS.InsecureSkipVerify != nil {
		t.Errorf("%v: %s", err, documents[0])
	}
	names := map[string]bool{}
	for i, document := range documents[1:] {
		var router v1alpha1.IsisRouter
		err := yaml.UnmarshalStrict([]byte(document), &router)
		if err != nil || names[router.Name] || validation.IsDNS1123Label(router.Name) != nil || string(router.Spec.Fabric) != fabric.Name {
			t.Errorf("%v: %s", err, document)
		}
		names[router.Name] = true
		dialable := !strings.HasPrefix(router.Spec.Address, router.Name+".invalid.:")
		if hub := i == 0; dialable != hub || hub && router.Spec.Address != n.hub.Address() || (router.Spec.Connection.TLS.InsecureSkipVerify != nil) != hub {
			t.Errorf("wrong address or TLS: %s", document)
		}
	}
}

func FuzzRouterURL(f *testing.F) {
	f.Add("gnmi://[2001:db8::1]:57400/")
	f.Fuzz(func(t *testing.T, url string) {
		address, err := addressIn(url)
		if err == nil && (strings.ContainsAny(address, "@/") || !strings.Contains(url, address)) {
			t.Fatalf("%q gave %q", url, address)
		}
	})
}

package gnmiclient_test

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"net"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestTheRouterIsVerifiedAsAsked(t *testing.T) {
	type settings = gnmiclient.TLS
	network, _, _ := simulated(t)
	stranger, _, _ := simulated(t)
	ca, otherCA := string(network.CA()), string(stranger.CA())
	cert, key := network.ClientCertificate()
	otherCert, otherKey := stranger.ClientCertificate()
	routers := map[sim.Certificate]*sim.Router{}
	for kind, name := range map[sim.Certificate]string{sim.NormalCertificate: "normal", sim.NoSAN: "nameless", sim.ClientCertificateRequired: "mutual", sim.Plaintext: "plain", sim.RSAKeyExchangeOnly: "rsa"} {
		router, err := network.Add(sim.Spec{Name: name, Platform: sim.IOSXR, Certificate: kind})
		check(t, err)
		routers[kind] = router
	}
	pin, normalPin := routers[sim.NoSAN].Fingerprint(), routers[sim.NormalCertificate].Fingerprint()
	opensslPin := strings.ToUpper(regexp.MustCompile(`..`).ReplaceAllString(pin, ":$0")[1:]) + "\n"

	for _, c := range []struct {
		name    string
		router  sim.Certificate
		tls     settings
		refusal string
	}{
		{"CA", sim.NormalCertificate, settings{CA: ca}, ""},
		{"system roots by default", sim.NormalCertificate, settings{}, "not signed by a trusted CA"},
		{"another CA", sim.NormalCertificate, settings{CA: otherCA}, "not signed by a trusted CA"},
		{"server name", sim.NormalCertificate, settings{CA: ca, ServerName: "localhost"}, ""},
		{"another server name", sim.NormalCertificate, settings{CA: ca, ServerName: "r9.example.net"}, "is for localhost, 127.0.0.1, not r9.example.net"},
		{"pin with no SAN", sim.NoSAN, settings{PinSHA256: pin}, ""},
		{"pin as openssl prints it", sim.NoSAN, settings{PinSHA256: opensslPin}, ""},
		{"another pin", sim.NoSAN, settings{PinSHA256: normalPin}, pin},
		{"no SAN and no pin", sim.NoSAN, settings{CA: ca}, "pinSHA256"},
		{"pin and another CA", sim.NormalCertificate, settings{PinSHA256: normalPin, CA: otherCA}, "not signed"},
		{"pin and another name", sim.NormalCertificate, settings{PinSHA256: normalPin, ServerName: "r9"}, "not r9"},
		{"pin and the common name", sim.NoSAN, settings{PinSHA256: pin, ServerName: "ems.cisco.com"}, ""},
		{"RSA key exchange", sim.RSAKeyExchangeOnly, settings{CA: ca}, "turn on TLS 1.3 at the router, or set insecureRSAKeyExchange"},
		{"RSA key exchange allowed", sim.RSAKeyExchangeOnly, settings{CA: ca, InsecureRSAKeyExchange: true}, ""},
		{"RSA key exchange and another CA", sim.RSAKeyExchangeOnly, settings{CA: otherCA, InsecureRSAKeyExchange: true}, "not signed"},
		{"RSA key exchange not needed", sim.NormalCertificate, settings{CA: ca, InsecureRSAKeyExchange: true}, ""},
		{"skip verify", sim.NoSAN, settings{InsecureSkipVerify: true}, ""},
		{"skip verify and another pin", sim.NoSAN, settings{InsecureSkipVerify: true, PinSHA256: normalPin}, "not pinSHA256"},
		{"client certificate", sim.ClientCertificateRequired, settings{CA: ca, ClientCert: string(cert), ClientKey: string(key)}, ""},
		{"no client certificate", sim.ClientCertificateRequired, settings{CA: ca}, "wants a client certificate"},
		{"another client certificate", sim.ClientCertificateRequired, settings{CA: ca, ClientCert: string(otherCert), ClientKey: string(otherKey)}, "refused the client certificate"},
		{"plaintext", sim.Plaintext, settings{Plaintext: true}, ""},
		{"no fallback to plaintext", sim.Plaintext, settings{InsecureSkipVerify: true}, "does not speak TLS"},
	} {
		t.Run(c.name, func(t *testing.T) {
			router := routers[c.router]
			client := dial(t, gnmiclient.Config{Address: router.Address(), Username: username, Password: password, TLS: c.tls}, gnmiclient.Options{})
			if c.refusal == "" {
				check(t, ping(t, client))
				return
			}
			before := router.Calls().Capabilities
			wantSteadyFault(t, client, gnmiclient.FaultTLS, c.refusal)
			if router.Calls().Capabilities != before {
				t.Error("the login was sent all the same")
			}
		})
	}
}

func TestPlaintextToATLSPortSaysSo(t *testing.T) {
	_, _, config := simulated(t)
	config.TLS = gnmiclient.TLS{Plaintext: true}
	wantSteadyFault(t, dial(t, config, gnmiclient.Options{}), gnmiclient.FaultUnreachable, "whether it wants TLS")
}

// oldRouter offers TLS 1.2 without ALPN, under a certificate that is its own CA.
func oldRouter(t *testing.T, expires time.Time, addresses ...net.IP) *gnmiclient.Client {
	t.Helper()
	key := ed25519.NewKeyFromSeed(make([]byte, ed25519.SeedSize))
	template := &x509.Certificate{NotAfter: expires, IPAddresses: addresses}
	der, err := x509.CreateCertificate(rand.Reader, template, template, key.Public(), key)
	check(t, err)
	listener := tls.NewListener(gnmitest.Listen(t), &tls.Config{
		Certificates: []tls.Certificate{{Certificate: [][]byte{der}, PrivateKey: key}},
		MaxVersion:   tls.VersionTLS12,
	})
	ca := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der})
	return dial(t, gnmiclient.Config{Address: new(gnmitest.Target).Serve(t, listener), TLS: gnmiclient.TLS{CA: string(ca)}}, gnmiclient.Options{})
}

func TestAnOldRouterIsAcceptedOrToldWhatIsWrong(t *testing.T) {
	loopback, tomorrow := net.IPv4(127, 0, 0, 1), time.Now().AddDate(0, 0, 1)
	check(t, ping(t, oldRouter(t, tomorrow, loopback)))
	wantSteadyFault(t, oldRouter(t, time.Now().AddDate(0, 0, -1), loopback), gnmiclient.FaultTLS, "has expired")
	wantSteadyFault(t, oldRouter(t, tomorrow), gnmiclient.FaultTLS, "no subject alternative name")
}

func TestBadSettingsAreRefusedWithTheFix(t *testing.T) {
	const address, secret = "127.0.0.1:1", "hunter2"
	for want, config := range map[string]gnmiclient.Config{
		"HOST:PORT":         {Address: "127.0.0.1"},
		"not an address":    {Address: "127.0.0.1:65536"},
		"64 hex digits":     {Address: address, TLS: gnmiclient.TLS{PinSHA256: "abcd"}},
		"ca.crt":            {Address: address, TLS: gnmiclient.TLS{CA: "not PEM"}},
		"matching pair":     {Address: address, TLS: gnmiclient.TLS{ClientKey: secret}},
		"control character": {Address: address, Password: secret + "\nsecond line"},
	} {
		if _, err := gnmiclient.New(config, gnmiclient.Options{}); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), secret) {
			t.Errorf("got %v, want an error with %q and no secret", err, want)
		}
	}
}

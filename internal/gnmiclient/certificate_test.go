package gnmiclient_test

import (
	"bytes"
	"crypto"
	"crypto/rand"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/pem"
	"math/big"
	"net"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
)

// issuer makes the odd certificates of real routers, all with one key.
type issuer struct {
	t   *testing.T
	key *rsa.PrivateKey
}

var serial = []byte{0x7f, 1, 2, 3, 4, 5, 6, 7}

func (i issuer) issue(name string, template x509.Certificate, parent *x509.Certificate) *x509.Certificate {
	template.Subject, template.NotAfter, template.SerialNumber = pkix.Name{CommonName: name}, time.Now().AddDate(0, 0, 1), new(big.Int).SetBytes(serial)
	if parent == nil {
		parent = &template
	}
	der, err := x509.CreateCertificate(rand.Reader, &template, parent, i.key.Public(), i.key)
	check(i.t, err)
	certificate, err := x509.ParseCertificate(der)
	check(i.t, err)
	return certificate
}

// withNegativeSerial edits the bytes and signs them again, since crypto/x509 will not make such a certificate.
func (i issuer) withNegativeSerial(c *x509.Certificate) []byte {
	negative := append([]byte{0xf0}, serial[1:]...)
	digest := sha256.Sum256(bytes.Replace(c.RawTBSCertificate, serial, negative, 1))
	signature, err := rsa.SignPKCS1v15(nil, i.key, crypto.SHA256, digest[:])
	check(i.t, err)
	return bytes.Replace(bytes.Replace(c.Raw, serial, negative, 1), c.Signature, signature, 1)
}

func (i issuer) serve(der []byte) string {
	// With Leaf set, the server does not parse what it sends.
	certificate := tls.Certificate{Certificate: [][]byte{der}, PrivateKey: i.key, Leaf: &x509.Certificate{}}
	return new(gnmitest.Target).Serve(i.t, tls.NewListener(gnmitest.Listen(i.t), &tls.Config{Certificates: []tls.Certificate{certificate}}))
}

func inPEM(c *x509.Certificate) string {
	return string(pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: c.Raw}))
}

func TestTheAdviceOnAnOddCertificateWorksWhenFollowed(t *testing.T) {
	key, err := rsa.GenerateKey(rand.Reader, 2048)
	check(t, err)
	i, loopback := issuer{t, key}, []net.IP{net.IPv4(127, 0, 0, 1)}
	ca := i.issue("CA", x509.Certificate{IsCA: true, BasicConstraintsValid: true}, nil)
	ems := i.issue("ems.cisco.com", x509.Certificate{}, nil)
	sound := i.issue("r1", x509.Certificate{IPAddresses: loopback}, ca)
	sha1 := i.issue("r1", x509.Certificate{IPAddresses: loopback, SignatureAlgorithm: x509.SHA1WithRSA}, ca)

	for name, c := range map[string]struct {
		der   []byte
		tls   gnmiclient.TLS
		cause string
	}{
		"a common name, as Cisco says to set it up": {ems.Raw, gnmiclient.TLS{CA: inPEM(ems), ServerName: "ems.cisco.com"}, "no subject alternative name"},
		"a common name and no CA":                   {ems.Raw, gnmiclient.TLS{ServerName: "ems.cisco.com"}, "no subject alternative name"},
		"a common name and another CA":              {ems.Raw, gnmiclient.TLS{CA: inPEM(ca)}, "not signed by a trusted CA"},
		"SHA-1":                                     {sha1.Raw, gnmiclient.TLS{CA: inPEM(ca)}, "signed with SHA1-RSA"},
		"a negative serial number":                  {i.withNegativeSerial(sound), gnmiclient.TLS{CA: inPEM(ca)}, ""},
	} {
		t.Run(name, func(t *testing.T) {
			config := gnmiclient.Config{Address: i.serve(c.der), TLS: c.tls}
			if c.cause != "" {
				advice := ping(t, dial(t, config, gnmiclient.Options{}))
				wantFault(t, advice, gnmiclient.FaultTLS, c.cause)
				config.TLS.PinSHA256 = regexp.MustCompile(`[0-9a-f]{64}`).FindString(advice.Error())
				if strings.Contains(advice.Error(), "in place of the CA") {
					config.TLS.CA = ""
				}
			}
			check(t, ping(t, dial(t, config, gnmiclient.Options{})))
		})
	}

	cut := gnmiclient.Config{Address: i.serve(sound.Raw[:100]), TLS: gnmiclient.TLS{InsecureSkipVerify: true}}
	wantSteadyFault(t, dial(t, cut, gnmiclient.Options{}), gnmiclient.FaultTLS, "certificate is malformed")
}

package gnmiclient

import (
	"bytes"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"encoding/hex"
	"errors"
	"fmt"
	"net"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// Thousands of routers share a few CAs and client certificates.
var (
	pools    parseCache[x509.CertPool]
	keyPairs parseCache[tls.Certificate]
)

// trust is TLS, parsed.
type trust struct {
	roots       *x509.CertPool // nil for the system's
	certificate *tls.Certificate
	pin         []byte
	// host goes in the handshake. name, if set, must be in the certificate.
	host, name  string
	verifyChain bool
	// ciphers is nil for the defaults of crypto/tls.
	ciphers []uint16
}

func newTrust(t TLS, host string) (*trust, error) {
	host, _, _ = strings.Cut(host, "%") // an IPv6 zone is in no certificate
	parsed := &trust{
		host:        host,
		name:        t.ServerName,
		verifyChain: !t.InsecureSkipVerify && (t.PinSHA256 == "" || t.CA != ""),
	}
	switch {
	case t.ServerName != "":
		parsed.host = t.ServerName
	case t.PinSHA256 == "":
		parsed.name = host
	}
	if t.InsecureSkipVerify {
		parsed.name = ""
	}

	if t.InsecureRSAKeyExchange {
		parsed.ciphers = ciphersWithRSAKeyExchange()
	}

	var err error
	if t.PinSHA256 != "" {
		parsed.pin, err = hex.DecodeString(strings.ReplaceAll(strings.TrimSpace(t.PinSHA256), ":", ""))
		if err != nil || len(parsed.pin) != sha256.Size {
			return nil, errors.New("pinSHA256 is not a SHA-256 digest: write the 64 hex digits that `openssl x509 -noout -fingerprint -sha256` prints")
		}
	}
	if t.CA != "" {
		if parsed.roots, err = pools.get(t.CA, func() (*x509.CertPool, error) { return parseCA(t.CA) }); err != nil {
			return nil, err
		}
	}
	if t.ClientCert != "" || t.ClientKey != "" {
		parsed.certificate, err = keyPairs.get(t.ClientCert+"\x00"+t.ClientKey, func() (*tls.Certificate, error) { return parseKeyPair(t) })
	}
	return parsed, err
}

// ciphersWithRSAKeyExchange adds to the secure ciphers, which crypto/tls still prefers.
func ciphersWithRSAKeyExchange() []uint16 {
	ciphers := []uint16{
		tls.TLS_RSA_WITH_AES_128_GCM_SHA256, tls.TLS_RSA_WITH_AES_256_GCM_SHA384,
		tls.TLS_RSA_WITH_AES_128_CBC_SHA, tls.TLS_RSA_WITH_AES_256_CBC_SHA, tls.TLS_RSA_WITH_AES_128_CBC_SHA256,
	}
	for _, suite := range tls.CipherSuites() {
		ciphers = append(ciphers, suite.ID)
	}
	return ciphers
}

func parseCA(pem string) (*x509.CertPool, error) {
	pool := x509.NewCertPool()
	if !pool.AppendCertsFromPEM([]byte(pem)) {
		return nil, errors.New("the CA (ca.crt) holds no certificate: give it in PEM, starting with -----BEGIN CERTIFICATE-----")
	}
	return pool, nil
}

func parseKeyPair(t TLS) (*tls.Certificate, error) {
	pair, err := tls.X509KeyPair([]byte(t.ClientCert), []byte(t.ClientKey))
	if err != nil {
		return nil, fmt.Errorf("the client certificate (tls.crt) and key (tls.key) are not a matching pair in PEM: %s", text.Printable(err.Error(), maxQuote))
	}
	return &pair, nil
}

// config returns the settings of one handshake, which calls asked if the
// router wants a client certificate.
func (t *trust) config(asked func()) *tls.Config {
	return &tls.Config{
		ServerName:   t.host,
		MinVersion:   tls.VersionTLS12,
		CipherSuites: t.ciphers,
		NextProtos:   []string{"h2"},
		// The built-in check cannot verify a chain without a name, so verify does it all.
		InsecureSkipVerify: true,
		VerifyConnection:   func(s tls.ConnectionState) error { return t.verify(s.PeerCertificates) },
		GetClientCertificate: func(*tls.CertificateRequestInfo) (*tls.Certificate, error) {
			asked()
			if t.certificate == nil {
				return &tls.Certificate{}, nil
			}
			return t.certificate, nil
		},
	}
}

// verify checks a chain, which crypto/tls has made sure is not empty.
func (t *trust) verify(chain []*x509.Certificate) error {
	leaf := chain[0]
	digest := sha256.Sum256(leaf.Raw)
	if t.pin != nil && !bytes.Equal(t.pin, digest[:]) {
		return faultf(FaultTLS, "the router's certificate has SHA-256 %x, which is not pinSHA256: if the router has a new certificate, update the pin", digest)
	}
	if t.verifyChain {
		intermediates := x509.NewCertPool()
		for _, c := range chain[1:] {
			intermediates.AddCert(c)
		}
		if _, err := leaf.Verify(x509.VerifyOptions{Roots: t.roots, Intermediates: intermediates}); err != nil {
			return t.chainFault(chain, err)
		}
	}
	if t.name == "" || leaf.VerifyHostname(t.name) == nil {
		return nil
	}
	names := namesIn(leaf)
	switch {
	case len(names) > 0:
		return faultf(FaultTLS, "the router's certificate is for %s, not %s: set serverName to one of its names",
			text.Printable(text.List(names, 3), maxQuote), text.Printable(t.name, maxQuote))
	case t.pin == nil:
		return faultf(FaultTLS, "the router's certificate has no subject alternative name, so no serverName can match it: %s", adviseAPin(leaf))
	}
	return nil // the pin has identified a certificate that no name could
}

func namesIn(leaf *x509.Certificate) []string {
	names := slices.Clip(leaf.DNSNames)
	for _, ip := range leaf.IPAddresses {
		names = append(names, ip.String())
	}
	return names
}

func adviseAPin(leaf *x509.Certificate) string {
	return fmt.Sprintf("check on the router that its SHA-256 is %x, and set that as pinSHA256", sha256.Sum256(leaf.Raw))
}

func (t *trust) chainFault(chain []*x509.Certificate, err error) *fault {
	pin := adviseAPin(chain[0])
	if t.roots != nil {
		pin += " in place of the CA" // which would still be checked, and still fail
	}
	invalid, isInvalid := errors.AsType[x509.CertificateInvalidError](err)
	weak := slices.IndexFunc(chain, isWeaklySigned)
	switch {
	case isInvalid && invalid.Reason == x509.Expired: // its text holds the present time
		return faultf(FaultTLS, "the router's certificate or its CA has expired or is not yet valid: renew it, or check the clocks")
	case isInvalid:
		return faultf(FaultTLS, "the router's certificate is not valid (%s): reissue it, or %s", text.Printable(err.Error(), maxQuote), pin)
	case weak >= 0:
		return faultf(FaultTLS, "the router's certificate or its issuer's is signed with %s, which is too weak to verify: reissue it with SHA-256, or %s", chain[weak].SignatureAlgorithm, pin)
	case len(namesIn(chain[0])) == 0:
		return faultf(FaultTLS, "the router's certificate is not signed by a trusted CA, and has no subject alternative name: %s", pin)
	}
	return faultf(FaultTLS, "the router's certificate is not signed by a trusted CA: supply the CA that signed it, or %s", pin)
}

// isWeaklySigned leaves out a certificate that signs itself, since that signature is never checked.
func isWeaklySigned(c *x509.Certificate) bool {
	weak := []x509.SignatureAlgorithm{x509.MD5WithRSA, x509.SHA1WithRSA, x509.ECDSAWithSHA1, x509.DSAWithSHA1}
	return slices.Contains(weak, c.SignatureAlgorithm) && !bytes.Equal(c.RawIssuer, c.RawSubject)
}

// clientCertificateFault explains a router that asked for a certificate and then hung up.
func (t *trust) clientCertificateFault() *fault {
	if t.certificate == nil {
		return faultf(FaultTLS, "the router wants a client certificate: supply one that it trusts")
	}
	return faultf(FaultTLS, "the router refused the client certificate: supply one that it trusts and that has not expired")
}

func (t *trust) handshakeFault(err error) *fault {
	if f, ok := errors.AsType[*fault](err); ok {
		return f
	}
	if _, ok := errors.AsType[tls.RecordHeaderError](err); ok {
		return faultf(FaultTLS, "the port does not speak TLS: check the port, and turn TLS on at the router or set plaintext")
	}
	if op, ok := errors.AsType[*net.OpError](err); ok && op.Op == "remote error" {
		err = op.Err
	}
	words := err.Error()
	if cause, ok := strings.CutPrefix(words, "tls: failed to parse certificate from server: "); ok {
		return faultf(FaultTLS, "the router's certificate is malformed (%s): reissue it, because not even a pin can accept it", text.Printable(cause, maxQuote))
	}
	if t.ciphers == nil && (words == "tls: handshake failure" || words == "tls: insufficient security level") {
		return faultf(FaultTLS, "the router accepts none of the ciphers offered (%s). It may have only RSA key exchange, as SR OS up to 23.10 has in TLS 1.2: "+
			"turn on TLS 1.3 at the router, or set insecureRSAKeyExchange, which gives up forward secrecy", words)
	}
	if strings.HasPrefix(words, "tls: ") {
		return faultf(FaultTLS, "the TLS handshake failed (%s): the router must offer TLS 1.2 or later with a current cipher", text.Printable(words, maxQuote))
	}
	return faultf(FaultUnreachable, "the router hung up during the TLS handshake: check that the port serves gNMI over TLS and has a session to spare")
}

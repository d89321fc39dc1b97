package sim

import (
	"crypto"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/rsa"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"crypto/x509/pkix"
	"encoding/hex"
	"encoding/pem"
	"net"
	"sync"
	"time"
)

// pki holds a network's certificates. All its routers share them.
type pki struct {
	caPEM, clientPEM, clientKeyPEM []byte
	// servers has no entry for Plaintext, nor for RSAKeyExchangeOnly.
	servers map[Certificate]*tls.Config
	// rsaServer is made only if a router needs it, because an RSA key takes a while.
	rsaServer func() (*tls.Config, error)
}

// server returns nil for Plaintext.
func (p *pki) server(kind Certificate) (*tls.Config, error) {
	if kind == RSAKeyExchangeOnly {
		return p.rsaServer()
	}
	return p.servers[kind], nil
}

func loopbackServer() x509.Certificate {
	return x509.Certificate{
		DNSNames:    []string{"localhost"},
		IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)},
		ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageServerAuth},
	}
}

func newRSAServer(ca *tls.Certificate) (*tls.Config, error) {
	key, err := rsa.GenerateKey(rand.Reader, 2048)
	if err != nil {
		return nil, err
	}
	certificate, err := certify(key, "router", ca, loopbackServer())
	config := serverConfig(certificate)
	config.MaxVersion = tls.VersionTLS12
	config.CipherSuites = []uint16{tls.TLS_RSA_WITH_AES_128_CBC_SHA, tls.TLS_RSA_WITH_AES_256_CBC_SHA} //nolint:gosec // as the router does
	return config, err
}

func newPKI() (*pki, error) {
	ca, err := issue("isis simulator CA", nil, x509.Certificate{IsCA: true, BasicConstraintsValid: true, KeyUsage: x509.KeyUsageCertSign})
	if err != nil {
		return nil, err
	}
	server, err := issue("router", &ca, loopbackServer())
	if err != nil {
		return nil, err
	}
	nameless, err := issue("ems.cisco.com", nil, x509.Certificate{})
	if err != nil {
		return nil, err
	}
	client, err := issue("operator", &ca, x509.Certificate{ExtKeyUsage: []x509.ExtKeyUsage{x509.ExtKeyUsageClientAuth}})
	if err != nil {
		return nil, err
	}
	clientKey, err := x509.MarshalPKCS8PrivateKey(client.PrivateKey)
	if err != nil {
		return nil, err
	}
	mutual := serverConfig(server)
	mutual.ClientAuth, mutual.ClientCAs = tls.RequireAndVerifyClientCert, x509.NewCertPool()
	mutual.ClientCAs.AddCert(ca.Leaf)
	return &pki{
		caPEM:        pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: ca.Leaf.Raw}),
		clientPEM:    pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: client.Leaf.Raw}),
		clientKeyPEM: pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: clientKey}),
		rsaServer:    sync.OnceValues(func() (*tls.Config, error) { return newRSAServer(&ca) }),
		servers: map[Certificate]*tls.Config{
			NormalCertificate:         serverConfig(server),
			NoSAN:                     serverConfig(nameless),
			ClientCertificateRequired: mutual,
		},
	}, nil
}

func serverConfig(certificate tls.Certificate) *tls.Config {
	return &tls.Config{
		Certificates:           []tls.Certificate{certificate},
		MinVersion:             tls.VersionTLS12,
		NextProtos:             []string{"h2"},
		CurvePreferences:       []tls.CurveID{tls.X25519, tls.CurveP256},
		SessionTicketsDisabled: true,
	}
}

// issue makes a key and its certificate, self-signed if issuer is nil.
func issue(name string, issuer *tls.Certificate, template x509.Certificate) (tls.Certificate, error) {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	if err != nil {
		return tls.Certificate{}, err
	}
	return certify(key, name, issuer, template)
}

func certify(key crypto.Signer, name string, issuer *tls.Certificate, template x509.Certificate) (tls.Certificate, error) {
	template.Subject = pkix.Name{CommonName: name}
	template.NotBefore, template.NotAfter = time.Now().Add(-time.Hour), time.Now().AddDate(1, 0, 0)
	if issuer == nil {
		issuer = &tls.Certificate{Leaf: &template, PrivateKey: key}
	}
	der, err := x509.CreateCertificate(rand.Reader, &template, issuer.Leaf, key.Public(), issuer.PrivateKey)
	if err != nil {
		return tls.Certificate{}, err
	}
	leaf, err := x509.ParseCertificate(der)
	return tls.Certificate{Certificate: [][]byte{der}, PrivateKey: key, Leaf: leaf}, err
}

func (p *pki) fingerprint(kind Certificate) string {
	config, err := p.server(kind)
	if config == nil || err != nil {
		return ""
	}
	sum := sha256.Sum256(config.Certificates[0].Leaf.Raw)
	return hex.EncodeToString(sum[:])
}

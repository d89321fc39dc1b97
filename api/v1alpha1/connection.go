package v1alpha1

// Connection says how to log in to routers over gNMI. Each Secret that it
// names must be in this namespace, and have the label
// isisfabric.io/secret=true.
type Connection struct {
	// credentialsSecret names the Secret that holds the routers' login, under the
	// keys username and password. It must be in this namespace, and have the label
	// isisfabric.io/secret=true. Leave it out only if the routers ask for no
	// password.
	// +optional
	CredentialsSecret ObjectName `json:"credentialsSecret,omitempty"`

	// tls says how the router's certificate is verified. Without it, the
	// certificate must come from an authority that the operator's own system
	// trusts.
	// +optional
	TLS TLS `json:"tls,omitzero"`

	// proxy is a bastion host through which the router is reached. The TLS session
	// still ends at the router. An IsisRouter's proxy replaces the fabric's as a
	// whole.
	// +optional
	Proxy Proxy `json:"proxy,omitzero"`
}

// ProxyDirect is the url with which an IsisRouter does without its fabric's proxy.
const ProxyDirect = "direct"

// Proxy is a SOCKS5 or HTTP CONNECT proxy.
// +kubebuilder:validation:XValidation:rule=`self.url.matches('^(direct|(socks5h?|http)://([-_.a-zA-Z0-9]+|[[][0-9a-fA-F:.]+[]]):[0-9]{1,5}/?)$')`,message="url is not a proxy: write socks5://HOST:PORT, http://HOST:PORT or direct; a login belongs in the Secret that credentialsSecret names"
// +kubebuilder:validation:XValidation:rule="self.url != 'direct' || !has(self.credentialsSecret)",message="direct means that there is no proxy to log in to: remove credentialsSecret"
type Proxy struct {
	// url is socks5://HOST:PORT or http://HOST:PORT, with no login in it. On an
	// IsisRouter, write direct to reach that router without the fabric's proxy.
	// +kubebuilder:validation:MaxLength=300
	// +required
	URL string `json:"url"`

	// credentialsSecret names the Secret that holds the login for the proxy, under
	// the keys username and password.
	// +optional
	CredentialsSecret ObjectName `json:"credentialsSecret,omitempty"`
}

// The annotations with which a Secret's owner limits where it is sent.
const (
	// BindHostsAnnotation lists the CIDRs and DNS suffixes that the Secret may be sent to or through.
	BindHostsAnnotation = "isisfabric.io/bind-hosts"
	// BindTLSAnnotation lists the authorities and pins, one of which must have verified the router.
	BindTLSAnnotation = "isisfabric.io/bind-tls"
)

// TLS secures a gNMI connection.
// +kubebuilder:validation:XValidation:rule="!self.?plaintext.orValue(false) || !(has(self.caSecret) || has(self.clientCertSecret) || has(self.serverName) || has(self.pinSHA256) || self.?insecureSkipVerify.orValue(false) || self.?insecureRSAKeyExchange.orValue(false))",message="plaintext turns TLS off: remove either it or the other tls fields"
// +kubebuilder:validation:XValidation:rule="!self.?insecureSkipVerify.orValue(false) || !(has(self.caSecret) || has(self.pinSHA256))",message="insecureSkipVerify would ignore caSecret and pinSHA256: remove either it or them"
type TLS struct {
	// caSecret names a Secret whose key ca.crt holds, in PEM, the certificate
	// authorities that signed the routers' certificates.
	// +optional
	CASecret ObjectName `json:"caSecret,omitempty"`

	// clientCertSecret is for routers that ask the client for a certificate. It
	// names a Secret with the keys tls.crt and tls.key.
	// +optional
	ClientCertSecret ObjectName `json:"clientCertSecret,omitempty"`

	// serverName is the name to expect in the router's certificate, if that is not
	// the host in its address.
	// +kubebuilder:validation:MaxLength=253
	// +optional
	ServerName string `json:"serverName,omitempty"`

	// pinSHA256 accepts only the certificate that has this SHA-256 fingerprint, as
	// openssl x509 -noout -fingerprint -sha256 prints it. Use it for a certificate
	// with no subject alternative name, such as the one that IOS XR makes for
	// itself.
	// +kubebuilder:validation:MaxLength=128
	// +kubebuilder:validation:XValidation:rule=`self.matches('^([0-9a-fA-F]{2}:?){31}[0-9a-fA-F]{2}$')`,message="not a fingerprint: write the 64 hex digits that 'openssl x509 -noout -fingerprint -sha256' prints, with or without colons"
	// +optional
	PinSHA256 string `json:"pinSHA256,omitempty"`

	// insecureSkipVerify accepts any certificate, so whoever can pose as the
	// router gets the password. Status counts the router as insecure.
	// +optional
	InsecureSkipVerify *bool `json:"insecureSkipVerify,omitempty"`

	// insecureRSAKeyExchange also allows the ciphers of TLS 1.2 that have no
	// forward secrecy, which are all that SR OS up to 23.10 offers in TLS 1.2.
	// Whoever later gets the router's key can then read recorded sessions, with
	// the password in them. Status counts the router as insecure.
	// +optional
	InsecureRSAKeyExchange *bool `json:"insecureRSAKeyExchange,omitempty"`

	// plaintext turns TLS off, so the password crosses the network in the clear.
	// Status counts the router as insecure.
	// +optional
	Plaintext *bool `json:"plaintext,omitempty"`
}

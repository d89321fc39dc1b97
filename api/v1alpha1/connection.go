package v1alpha1

// Connection says how to reach routers over gNMI. Only Secrets of this
// namespace that are labeled isisfabric.io/secret=true can be used.
type Connection struct {
	// credentialsSecret names a Secret with the keys username and password.
	// +optional
	CredentialsSecret ObjectName `json:"credentialsSecret,omitempty"`

	// tls says how the router's certificate is verified. Without it, it is
	// verified against the system's certificate authorities.
	// +optional
	TLS TLS `json:"tls,omitzero"`
}

// TLS secures a gNMI connection.
// +kubebuilder:validation:XValidation:rule="!self.?plaintext.orValue(false) || !(has(self.caSecret) || has(self.clientCertSecret) || has(self.serverName) || has(self.pinSHA256) || self.?insecureSkipVerify.orValue(false) || self.?insecureRSAKeyExchange.orValue(false))",message="plaintext turns TLS off: remove either it or the other tls fields"
// +kubebuilder:validation:XValidation:rule="!self.?insecureSkipVerify.orValue(false) || !(has(self.caSecret) || has(self.pinSHA256))",message="insecureSkipVerify would ignore caSecret and pinSHA256: remove either it or them"
type TLS struct {
	// caSecret names a Secret whose key ca.crt holds the authorities to trust.
	// +optional
	CASecret ObjectName `json:"caSecret,omitempty"`

	// clientCertSecret names a Secret with the keys tls.crt and tls.key, shown to the router.
	// +optional
	ClientCertSecret ObjectName `json:"clientCertSecret,omitempty"`

	// serverName is the name to expect in the certificate, if not the host of the address.
	// +kubebuilder:validation:MaxLength=253
	// +optional
	ServerName string `json:"serverName,omitempty"`

	// pinSHA256 is the SHA-256 fingerprint of the router's certificate, for one
	// that has no subject alternative name.
	// +kubebuilder:validation:MaxLength=128
	// +kubebuilder:validation:XValidation:rule=`self.matches('^([0-9a-fA-F]{2}:?){31}[0-9a-fA-F]{2}$')`,message="not a fingerprint: write the 64 hex digits that 'openssl x509 -noout -fingerprint -sha256' prints, with or without colons"
	// +optional
	PinSHA256 string `json:"pinSHA256,omitempty"`

	// insecureSkipVerify accepts any certificate. It shows in status.
	// +optional
	InsecureSkipVerify *bool `json:"insecureSkipVerify,omitempty"`

	// insecureRSAKeyExchange also allows the ciphers of TLS 1.2 that have no
	// forward secrecy, which are all that SR OS up to 23.10 offers in TLS 1.2.
	// Whoever later gets the router's key can then read recorded sessions, with
	// the password in them. It shows in status.
	// +optional
	InsecureRSAKeyExchange *bool `json:"insecureRSAKeyExchange,omitempty"`

	// plaintext turns TLS off, so the password crosses the network in the clear.
	// It shows in status.
	// +optional
	Plaintext *bool `json:"plaintext,omitempty"`
}

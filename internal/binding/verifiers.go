package binding

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"slices"
	"strings"

	"k8s.io/apimachinery/pkg/util/validation"
	"k8s.io/utils/ptr"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

// verifiers is the value of the bind-tls annotation: what may vouch for a router.
type verifiers struct {
	system    bool
	caSecrets []v1alpha1.ObjectName
	pins      []string
	// rsaKeyExchange verifies nothing. It is the owner's permission to use the weaker
	// ciphers.
	rsaKeyExchange bool
}

func parseVerifiers(entries []string) (*verifiers, error) {
	v := &verifiers{}
	for _, entry := range entries {
		switch field, value, _ := strings.Cut(entry, "="); {
		case entry == "system":
			v.system = true
		case entry == "insecureRSAKeyExchange":
			v.rsaKeyExchange = true
		case field == "caSecret" && validation.IsDNS1123Subdomain(value) == nil:
			v.caSecrets = append(v.caSecrets, v1alpha1.ObjectName(value))
		case field == "pinSHA256" && digest(value) != "":
			v.pins = append(v.pins, digest(value))
		default:
			return nil, fmt.Errorf("%.60q does not say what must verify the router; write a list of caSecret=NAME, pinSHA256=FINGERPRINT or system", entry)
		}
	}
	return v, nil
}

// digest returns the bytes of a fingerprint, or "" if it is none.
func digest(fingerprint string) string {
	b, err := hex.DecodeString(strings.ReplaceAll(fingerprint, ":", ""))
	if err != nil || len(b) != sha256.Size {
		return ""
	}
	return string(b)
}

func (v *verifiers) allow(r Route) error {
	var refused string
	switch tls := r.TLS; {
	case r.ToProxy:
		return fmt.Errorf("its annotation %s asks for verified TLS, and a proxy's login is sent without TLS: give the proxy a Secret of its own", tlsKey)
	case ptr.Deref(tls.Plaintext, false):
		refused = "plaintext"
	case ptr.Deref(tls.InsecureSkipVerify, false):
		refused = "insecureSkipVerify"
	case ptr.Deref(tls.InsecureRSAKeyExchange, false) && !v.rsaKeyExchange:
		refused = "insecureRSAKeyExchange"
	case tls.PinSHA256 != "":
		// Even beside a listed CA, a pin turns off the check of the name.
		if !slices.Contains(v.pins, digest(tls.PinSHA256)) {
			refused = "this pinSHA256"
		}
	case tls.CASecret != "":
		if !slices.Contains(v.caSecrets, tls.CASecret) {
			refused = "the caSecret " + string(tls.CASecret)
		}
	case !v.system:
		refused = "the system's authorities"
	}
	if refused == "" {
		return nil
	}
	return fmt.Errorf("its annotation %s does not allow %s: set tls to verify the router in one of the ways that it lists", tlsKey, refused)
}

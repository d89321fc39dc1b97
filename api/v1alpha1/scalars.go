package v1alpha1

import (
	"time"
)

// SystemID is an IS-IS system ID, such as "0000.0000.0007": 12 hex digits in
// either case, with or without dots. Put it in quotes, or YAML may take it for
// a number.
// ---
// The length admits the longest NET, so that the refusal can name it. The pattern is
// short because the API server prices it by its length, for each of 65,536 IDs.
// +kubebuilder:validation:MaxLength=52
// +kubebuilder:validation:XValidation:rule=`self.matches(r'^(?i)([\da-f]{4}\.?){3}$') && !self.endsWith('.')`,messageExpression=`self.matches('^[0-9a-fA-F.]{2,}([.][0-9a-fA-F]{4}){3}[.]00$') ? 'this is a NET, which begins with an area: write only its system ID, "' + self.substring(self.size() - 17, self.size() - 3) + '"' : self.matches('^([0-9a-fA-F]{4}[.]){3}[0-9a-fA-F]{2}(-[0-9a-fA-F]{2})?$') ? 'this is the ID of an LSP or a neighbor: write only its system ID, "' + self.substring(0, 14) + '"' : 'not a system ID: write 12 hex digits in quotes, as in "0000.0000.0007"'`
type SystemID string

// Duration is a length of time such as 30s, 10m or 1h30m. It is kept as typed,
// so that what is stored never differs from what is in Git.
// +kubebuilder:validation:MaxLength=32
// +kubebuilder:validation:XValidation:rule=`self.matches('^(0|([0-9]{1,6}([.][0-9]{1,3})?(ms|s|m|h)){1,4})$') && duration(self) <= duration('87600h')`,message="not a duration: write a number and a unit (ms, s, m or h), as in 30s, 10m or 24h, up to 87600h"
type Duration string

// Or returns the duration, or fallback if it is not set.
func (d Duration) Or(fallback time.Duration) time.Duration {
	parsed, err := time.ParseDuration(string(d))
	if err != nil {
		return fallback
	}
	return parsed
}

// ObjectName is the name of an object in the same namespace.
// +kubebuilder:validation:MaxLength=253
// +kubebuilder:validation:XValidation:rule=`self.matches('^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')`,message="not the name of an object in this namespace: write lower-case letters, digits, '-' and '.'"
type ObjectName string

// Verdict says whether a router can receive a codepoint in parts.
// +kubebuilder:validation:Enum=Supported;Unsupported;Unknown
type Verdict string

// The verdicts.
const (
	Supported   Verdict = "Supported"
	Unsupported Verdict = "Unsupported"
	Unknown     Verdict = "Unknown"
)

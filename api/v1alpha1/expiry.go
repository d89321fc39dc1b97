package v1alpha1

import (
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/util/json"
)

// UnmarshalJSON also reads a date alone as expires, which metav1.Time does not.
func (a *Attestation) UnmarshalJSON(data []byte) error {
	type fields Attestation // which lacks this method
	typed := struct {
		*fields
		Expires *string `json:"expires"`
	}{fields: (*fields)(a)}
	if err := json.Unmarshal(data, &typed); err != nil {
		return err
	}
	if typed.Expires != nil {
		a.Expires = &metav1.Time{Time: parseExpiry(*typed.Expires).Local()}
	}
	return nil
}

// parseExpiry takes a date for the start of that day in UTC, as YAML and so kustomize
// do. The API server refuses what is no date. Should one be stored all the same, it
// counts as long past: an error here would fail the list of all fabrics.
func parseExpiry(typed string) time.Time {
	for _, layout := range []string{time.RFC3339, time.DateOnly} {
		if t, err := time.Parse(layout, typed); err == nil {
			return t
		}
	}
	return time.Unix(0, 0)
}

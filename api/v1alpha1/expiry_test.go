package v1alpha1

import (
	"encoding/json"
	"fmt"
	"testing"
	"time"
)

func TestAnyStoredExpiryIsReadAndNoneComesToMeanNever(t *testing.T) {
	const longPast = "1970-01-01T00:00:00Z"
	for stored, want := range map[string]string{
		"2027-06-30":                "2027-06-30T00:00:00Z",
		"2027-06-30T18:00:00+02:00": "2027-06-30T16:00:00Z",
		"2027-02-30":                longPast,
		"soon":                      longPast,
		"":                          longPast,
	} {
		var list IsisFabricList
		listed := fmt.Sprintf(`{"items": [{"spec": {"attestations": [{"reason": "tested", "expires": %q}, {"reason": "for good"}]}}]}`, stored)
		if err := json.Unmarshal([]byte(listed), &list); err != nil {
			t.Fatalf("%q fails the list: %v", stored, err)
		}
		read := list.Items[0].Spec.Attestations
		if got := read[0].Expires.UTC().Format(time.RFC3339); got != want || read[0].Reason != "tested" || read[1].Expires != nil {
			t.Errorf("%q is read as %+v, want it to expire at %s", stored, read, want)
		}
	}
}

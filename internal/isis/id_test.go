package isis_test

import (
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

func TestANETInPlaceOfASystemIDIsCalledThat(t *testing.T) {
	for typed, want := range map[string]string{
		"49.0001.0000.0000.00A7.00": "is a NET, which begins with an area: write only its system ID, 0000.0000.00a7",
		"49.0001.0000.0000.00A7":    "write 12 hex digits",
	} {
		if _, err := isis.ParseSystemID(typed); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", typed, err, want)
		}
	}
}

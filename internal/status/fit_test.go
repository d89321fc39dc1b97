package status

import (
	"slices"
	"testing"
)

func TestAsMuchOfAListIsKeptAsFits(t *testing.T) {
	list := []string{"a", "bbbb", "cc"}
	for bytes := -1; bytes <= size(list)+1; bytes++ {
		want := len(list)
		for want > 0 && size(list[:want]) > bytes {
			want--
		}
		if got := fitting(list, bytes); !slices.Equal(got, list[:want]) {
			t.Errorf("in %d bytes: %q, want %q", bytes, got, list[:want])
		}
	}
}

package platform

import "testing"

func TestARebuiltLSPHoldsNoKey(t *testing.T) {
	for typ, want := range map[uint8]bool{10: false, 133: false, 250: true} {
		var r rebuilder
		r.keep(undecoded{typ: typ, value: []byte("\x01secret"), length: 7})
		if kept := len(r.lsp.Body) > 0; kept != want {
			t.Errorf("TLV %d: kept is %t, want %t", typ, kept, want)
		}
	}
}

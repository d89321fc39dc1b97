package recording

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"strconv"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
)

// withoutKeys returns the text of a leaf that a driver has read, with any IS-IS key taken out.
func (at place) withoutKeys(text string) string {
	switch {
	case text == "":
	case at.name == "checksum": // which depends on the key
		return leftOut
	case at.name == "value" && at.keyless:
	case at.name == "value" && at.inUndecodedTLV:
		if tlvType, err := strconv.ParseUint(at.tlvType, 10, 8); err != nil || platform.HoldsKey(uint8(tlvType)) {
			return ""
		}
	case at.name == "value", at.name == "raw-data", at.name == "lsp-body":
		if octets, respell := spelled(text); blankLSP(octets, at.lspID) {
			return respell(octets)
		}
		return fmt.Sprintf("(left out: %d characters in which no LSP was recognized)", len(text))
	}
	return text
}

// spelled reads hex, with or without separators, or else base64. respell writes
// as many other octets in the same way, so that a replay meets the router's spelling.
func spelled(text string) (octets []byte, respell func([]byte) string) {
	isSeparator := func(r rune) bool { return r == ':' || r == '.' || r <= ' ' }
	digits := strings.TrimPrefix(text, "0x")
	octets, err := hex.DecodeString(strings.Join(strings.FieldsFunc(digits, isSeparator), ""))
	if err != nil {
		if octets, err = base64.StdEncoding.DecodeString(text); err != nil {
			octets = nil
		}
		return octets, base64.StdEncoding.EncodeToString
	}
	return octets, func(octets []byte) string {
		fresh := hex.EncodeToString(octets)
		if strings.ContainsAny(digits, "ABCDEF") {
			fresh = strings.ToUpper(fresh)
		}
		return text[:len(text)-len(digits)] + strings.Map(func(r rune) rune {
			if !isSeparator(r) {
				r, fresh = rune(fresh[0]), fresh[1:]
			}
			return r
		}, digits)
	}
}

// blankLSP zeroes the keys in b, which is an LSP from its first octet or from
// its ID, and mends the checksum. It reports false if b is neither, for then
// there is no telling where a key lies.
func blankLSP(b []byte, id string) bool {
	const lengthOffset, checksumOffset, anyLifetime = 8, 12, 1
	listed, err := isis.ParseLSPID(id)
	if err != nil || len(b) < 8 || isis.LSPIDFrom([8]byte(b)) != listed {
		if _, err := isis.DecodeLSP(b); err != nil {
			return false
		}
		// Padding can be what is left of an older LSP.
		length := min(len(b), int(binary.BigEndian.Uint16(b[lengthOffset:])))
		clear(b[length:])
		b = b[isis.IDOffset:length]
	}
	lsp, err := isis.DecodeLSPFromID(isis.Level2, anyLifetime, b)
	if err != nil {
		return false
	}
	before := bytes.Clone(lsp.Body)
	blankKeys(lsp.Body)
	switch {
	case lsp.Checksum == 0: // a purge
	case lsp.BadChecksum:
		// Damage may have moved a key into another TLV. Zero is still a wrong checksum.
		clear(lsp.Body)
		clear(b[checksumOffset : checksumOffset+2])
	case !bytes.Equal(before, lsp.Body):
		copy(b, lsp.Encode()[isis.IDOffset:])
	}
	return true
}

// blankKeys zeroes the value of each authentication TLV, and of a last TLV that
// runs past the end and so may have swallowed one. No length changes.
func blankKeys(tlvs []byte) {
	for len(tlvs) >= 2 {
		end := 2 + int(tlvs[1])
		if end > len(tlvs) {
			clear(tlvs[2:])
			return
		}
		if platform.HoldsKey(tlvs[0]) {
			clear(tlvs[2:end])
		}
		tlvs = tlvs[end:]
	}
}

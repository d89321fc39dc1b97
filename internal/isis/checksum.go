package isis

import "encoding/binary"

// checksumOffset locates the checksum, counted from the LSP ID.
const checksumOffset = 12

// fletcher returns the two running sums of ISO 8473. A PDU is at most 64 KiB,
// so 64 bits hold them without reducing on the way.
func fletcher(b []byte) (c0, c1 int64) {
	// Eight octets at a time: multiplying four 16-bit lanes by four weights leaves
	// their weighted sum in the top lane. The first octet counts 8 times in c1.
	const lanes, ones, evenWeights, oddWeights = 0x00ff00ff00ff00ff, 0x0001000100010001, 0x0008000600040002, 0x0007000500030001
	for ; len(b) >= 8; b = b[8:] {
		word := binary.LittleEndian.Uint64(b)
		even, odd := word&lanes, word>>8&lanes
		c1 += 8*c0 + int64((even*evenWeights+odd*oddWeights)>>48)
		c0 += int64((even + odd) * ones >> 48)
	}
	for _, octet := range b {
		c0 += int64(octet)
		c1 += c0
	}
	return c0 % 255, c1 % 255
}

func checksumHolds(b []byte) bool {
	c0, c1 := fletcher(b)
	return c0 == 0 && c1 == 0
}

// setChecksum fills in the checksum, which must be zero on entry.
func setChecksum(b []byte) {
	c0, c1 := fletcher(b)
	after := int64(len(b) - checksumOffset - 1)
	b[checksumOffset] = checkOctet(after*c0 - c1)
	b[checksumOffset+1] = checkOctet(c1 - (after+1)*c0)
}

// checkOctet reduces v to 1..255: a zero would mean "no checksum".
func checkOctet(v int64) byte {
	if v %= 255; v <= 0 {
		v += 255
	}
	return byte(v)
}

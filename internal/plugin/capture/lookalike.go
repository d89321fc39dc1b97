package capture

import (
	"bytes"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/unpack"
)

// lookalikes are files that people mistake for a capture, known by their first bytes.
var lookalikes = []struct{ magic, what string }{
	{unpack.GzipMagic, "it is gzipped twice: gunzip it once"},
	{"PK\x03\x04", "it is a zip archive: unpack it first"},
	{"\x28\xb5\x2f\xfd", "it is packed with zstd: unpack it first"},
	{"\xfd7zX", "it is packed with xz: unpack it first"},
	{"BZh", "it is packed with bzip2: unpack it first"},
	{"\x04\x22\x4d\x18", "it is packed with lz4: unpack it first"},
	{"\xff\xfe", "it is UTF-16 text, as PowerShell's > makes of a capture: write it with -w FILE, or copy it in binary mode"},
}

func identify(start []byte) string {
	if len(start) == 0 {
		return "it is empty"
	}
	for _, l := range lookalikes {
		if bytes.HasPrefix(start, []byte(l.magic)) {
			return l.what
		}
	}
	return "it is neither pcap nor pcapng"
}

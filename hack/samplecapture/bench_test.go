package main

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture"
)

// BenchmarkCheck times the two stages of `kubectl isis check` on a backbone.
func BenchmarkCheck(b *testing.B) {
	for _, routers := range []int{1_000, 10_000} {
		var file bytes.Buffer
		if err := write(&file, routers); err != nil {
			b.Fatal(err)
		}
		read := func(b *testing.B) *capture.Capture {
			c, err := capture.Read(bytes.NewReader(file.Bytes()))
			if err != nil {
				b.Fatal(err)
			}
			return c
		}
		b.Run(fmt.Sprintf("read/routers=%d", routers), func(b *testing.B) {
			b.ReportAllocs()
			b.SetBytes(int64(file.Len()))
			for b.Loop() {
				read(b)
			}
		})
		b.Run(fmt.Sprintf("audit/routers=%d", routers), func(b *testing.B) {
			b.ReportAllocs()
			c := read(b)
			for b.Loop() {
				report, err := audit.Run(audit.Input{LSPs: c.LSPs, CSNPs: c.CSNPs}, audit.Options{})
				if err != nil || report.Scopes[0].Counts.Supported != routers {
					b.Fatalf("not all %d routers are supported: %v", routers, err)
				}
			}
		})
	}
}

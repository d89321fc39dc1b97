package main

import (
	"bytes"
	"fmt"
	"runtime"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture"
)

// BenchmarkCheck times the stages of `kubectl isis check` on a backbone.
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
		b.Run(fmt.Sprintf("lsdb/routers=%d", routers), func(b *testing.B) { benchmarkDatabase(b, read(b), false) })
		b.Run(fmt.Sprintf("lsdb-again/routers=%d", routers), func(b *testing.B) { benchmarkDatabase(b, read(b), true) })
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

// benchmarkDatabase also reports what a Database retains. With again set, it
// builds each from the last, as the operator does.
func benchmarkDatabase(b *testing.B, c *capture.Capture, again bool) {
	b.ReportAllocs()
	before := liveBytes()
	db := lsdb.New(c.LSPs, lsdb.Options{})
	retained := liveBytes() - before
	for b.Loop() {
		var opts lsdb.Options
		if again {
			opts.Previous = db
		}
		db = lsdb.New(c.LSPs, opts)
	}
	b.ReportMetric(retained/float64(len(db.Routers())), "retained-B/router")
}

func liveBytes() float64 {
	runtime.GC()
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc)
}

package main

import (
	"bytes"
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/listing"
)

func textOf(t testing.TB, routers int) []byte {
	var file bytes.Buffer
	if err := writeText(&file, routers); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func readText(t testing.TB, file []byte) *listing.Listing {
	l, err := listing.Read(bytes.NewReader(file))
	if err != nil || l.NotUnderstood > 0 {
		t.Fatalf("got %v from %+v", err, l)
	}
	return l
}

func TestTheSamplesTextAndBytesShowTheSameLinksAndParts(t *testing.T) {
	summary := func(report *audit.Report, err error) (lines []string) {
		if err != nil {
			t.Fatal(err)
		}
		for _, r := range report.Scopes[0].Routers {
			lines = append(lines, fmt.Sprint(r.Hostname, " ", r.LSDB.Adjacencies))
		}
		for _, o := range report.Sending() {
			lines = append(lines, fmt.Sprint(o.Hostname, " ", o.Neighbor.Hostname, " ", o.Parts, o.Octets, o.Lost))
		}
		return lines
	}
	lsps, err := level2(0)
	want := summary(audit.Run(audit.Input{LSPs: lsps}, audit.Options{}))
	if diff := cmp.Diff(want, summary(audit.RunListing(readText(t, textOf(t, 0)), audit.Options{}))); err != nil || diff != "" {
		t.Error(err, diff)
	}
}

// BenchmarkCheckText times the two stages of `kubectl isis check` on the text of a backbone.
func BenchmarkCheckText(b *testing.B) {
	const routers = 10_000
	file := textOf(b, routers)
	b.Run("read", func(b *testing.B) {
		b.ReportAllocs()
		b.SetBytes(int64(len(file)))
		for b.Loop() {
			readText(b, file)
		}
	})
	b.Run("audit", func(b *testing.B) {
		b.ReportAllocs()
		l := readText(b, file)
		for b.Loop() {
			report, err := audit.RunListing(l, audit.Options{})
			if err != nil || len(report.Scopes[0].Routers) != routers || report.Risk != audit.RiskNone {
				b.Fatalf("not %d routers at no risk: %v", routers, err)
			}
		}
	})
}

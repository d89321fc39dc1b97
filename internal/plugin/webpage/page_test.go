package webpage_test

import (
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/graph"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/webpage"
)

var tags = regexp.MustCompile(`(?s)<head>.*</head>|</?(?:a|bdi)\b[^>]*>|(<[^>]*>)`)

// says checks the words of a page, without a browser. A phrase that starts with ! must be absent.
func says(t *testing.T, p *webpage.Page, phrases ...string) {
	t.Helper()
	words := tags.ReplaceAllStringFunc(string(html(t, p)), func(tag string) string {
		if tags.FindStringSubmatch(tag)[1] != "" {
			return " "
		}
		return ""
	})
	words = strings.Join(strings.Fields(words), " ")
	for _, phrase := range phrases {
		if phrase, absent := strings.CutPrefix(phrase, "!"); strings.Contains(words, phrase) == absent {
			t.Errorf("%q should be absent: %t, in:\n%.3000s", phrase, absent, words)
		}
	}
}

func TestEachRiskOfAnAuditIsPutInWords(t *testing.T) {
	prefix := func(sub uint8, octets int) []byte {
		return TLV(135, Hex("0000000a 48 0a"), Counted(TLV(sub, make([]byte, octets-9))))
	}
	decoded := Router(2, Links(1))
	decoded.Omits = isis.OmitsBytes | isis.OmitsCapabilities
	for name, c := range map[string]struct {
		lsps []isis.LSP
		want []string
	}{
		"sending": {
			[]isis.LSP{Router(1, Support(), Links(2), prefix(200, 200), prefix(201, 200)), Router(2, Links(1))},
			[]string{"At risk now", "r1 sends 10.0.0.0/8 in 2 parts, and they reach r2, which has not shown support", "support is shown by 1 of 2 routers"},
		},
		"near the limit": {
			[]isis.LSP{Router(1, Links(2), prefix(200, 254)), Router(2, Links(1))},
			[]string{"Near the limit", "r1 has 1 octet left in 10.0.0.0/8: the next Prefix-SID will not fit", "Nothing was seen to be sent in parts"},
		},
		"harmless parts": {
			[]isis.LSP{Router(1, Support(), Links(2), prefix(200, 200), prefix(201, 200)), Router(2, Support(), Links(1))},
			[]string{"No risk seen", "The gate is open", "It was not seen to reach a router", "!loses", "!may miss"},
		},
		"a source that hides parts": {
			[]isis.LSP{Router(1, Links(2)), decoded},
			[]string{"The risk is unknown", "in which parts cannot be seen", "cannot rule them out", "!No risk", "!Nothing was seen to be sent"},
		},
		"a malformed TLV": {
			[]isis.LSP{Router(1, Links(2), TLV(135, Hex("00"))), Router(2, Links(1))},
			[]string{"The risk is unknown", "see the findings", "r1 Malformed"},
		},
	} {
		t.Run(name, func(t *testing.T) { says(t, webpage.FromAudit("test", audited(t, c.lsps)), c.want...) })
	}
}

func TestAHugeNetworkKeepsItsRiskAndLosesItsMap(t *testing.T) {
	n := carrier(graph.MaxRouters/8 + 1)
	for site := range 1200 {
		n.sids[[2]int{8*site + 5, 8*site + 4}] = 10
	}
	says(t, n.page(t), "At risk now", "The topology is left out, because 10008 routers", "There are 201 more", "!Show all")
}

func BenchmarkWrite(b *testing.B) {
	for _, sites := range []int{50, 625} {
		report := audited(b, carrier(sites).lsps())
		b.Run(fmt.Sprint("routers=", 8*sites), func(b *testing.B) {
			for b.Loop() {
				if err := webpage.FromAudit("test", report).Write(io.Discard, written); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

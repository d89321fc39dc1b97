package listing_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
)

// topology lists each router with its neighbors.
func topology(report *audit.Report) (lines []string) {
	for _, s := range report.Scopes {
		for _, r := range s.Routers {
			line := r.SystemID + ":"
			for _, neighbor := range r.LSDB.Neighbors {
				line += " " + s.SystemID(neighbor)
			}
			lines = append(lines, strings.ReplaceAll(line, "0000.0000.000", ""))
		}
	}
	return lines
}

func xeLSP(id string, lines ...string) string {
	return id + " 0x00000001 0xABCD 900/1199 0/0/0\n  " + strings.Join(lines, "\n  ") + "\n"
}

const xeTitle = "IS-IS Level-2 Link State Database:\n"

func TestHostnames(t *testing.T) {
	to := func(neighbor string) string { return "Metric: 10 IS-Extended " + neighbor }
	via := func(local, remote int) string {
		return fmt.Sprintf("  Interface IP Address: 10.0.0.%d\n    Neighbor IP Address: 10.0.0.%d", local, remote)
	}
	const cut = "amsterdam-core"
	for name, c := range map[string]struct {
		text, warning string
		want          []string
	}{
		"like labels, LSP IDs and numbers": {
			text: xeLSP("Metric.00-00", to("a.00-01.b.00"), to("221.00")) + xeLSP("a.00-01.b.00-00", to("Metric.00")) + xeLSP("221.00-00", to("Metric.00")),
			want: []string{"hostname/Metric: hostname/a.00-01.b hostname/221", "hostname/a.00-01.b: hostname/Metric", "hostname/221: hostname/Metric"},
		},
		"with a space, beside a system ID": {
			text: xeLSP("0000.0000.0001.00-00", to("old pe.00")) + xeLSP("old pe.00-00", to("0000.0000.0001.00")),
			want: []string{"1: hostname/old pe", "hostname/old pe: 1"},
		},
		"a LAN": {
			text: xeLSP("a.00-00", to("a.0A")) + xeLSP("a.0A-00", to("a.00"), to("b.00")) + xeLSP("b.00-00", to("a.0A")),
			want: []string{"hostname/a: hostname/b", "hostname/b: hostname/a"},
		},
		"cut to the same name, told apart by who lists the link back": {
			text: xeLSP(cut+".00-00", "Hostname: "+cut+"1", to("x.00")) + xeLSP(cut+".00-00", "Hostname: "+cut+"2", to("y.00")) +
				xeLSP("x.00-00", to(cut+".00")) + xeLSP("y.00-00", to(cut+".00")),
			want: []string{"hostname/amsterdam-core1: hostname/x", "hostname/amsterdam-core2: hostname/y", "hostname/x: hostname/amsterdam-core1", "hostname/y: hostname/amsterdam-core2"},
		},
		"or by addresses": {
			text: xeLSP(cut+".00-00", "Hostname: "+cut+"1", to("x.00"), via(1, 2)) + xeLSP(cut+".00-00", "Hostname: "+cut+"2", to("x.00"), via(3, 4)) +
				xeLSP("x.00-00", to(cut+".00"), via(4, 3), to(cut+".00"), via(2, 1)),
			want: []string{"hostname/amsterdam-core1: hostname/x", "hostname/amsterdam-core2: hostname/x", "hostname/x: hostname/amsterdam-core1 hostname/amsterdam-core2"},
		},
		"or not at all": {
			text:    xeLSP("a.00-00", to("x.00")) + xeLSP("a.00-00", to("x.00")) + xeLSP("x.00-00", to("a.00"), to("a.00")),
			want:    []string{"hostname/a: hostname/x", "hostname-2/a:", "hostname/x: hostname/a"},
			warning: `several routers are listed as "a"`,
		},
		"with the table of hostnames after them": {
			text: xeLSP("a.00-00", to("b.00")) + xeLSP("b.00-00", to("a.00")) +
				"a#show isis hostname\nLevel  System ID      Dynamic Hostname  (core)\n 2     0000.0000.0002 b\n     * 0000.0000.0001 a\n",
			want: []string{"1: 2", "2: 1"},
		},
		"a real system ID like a made-up one": {
			text: xeLSP("a.00-00", to("fffe.0000.0001.00")) + xeLSP("fffe.0000.0001.00-00", to("a.00")),
			want: []string{"fffe.0000.0001: hostname/a", "hostname/a: fffe.0000.0001"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			report := check(t, xeTitle+c.text)
			warnings := strings.Join(report.Warnings[1:], "; ")
			if got := topology(report); !slices.Equal(got, c.want) || !strings.HasPrefix(warnings, c.warning) || c.warning == "" && warnings != "" {
				t.Errorf("got %q with %q, want %q", got, warnings, c.want)
			}
		})
	}
}

func TestFRRsHostnamesGetSystemIDsOnlyIfTheLinksAgree(t *testing.T) {
	lsp := func(name string, neighbors ...int) string {
		s := name + ".00-00  60  0x00000001  0x1234  900  0/0/0\n  Hostname: " + name + "\n"
		for _, n := range neighbors {
			s += fmt.Sprintf("  Extended Reachability: 0000.0000.000%d.00 (Metric: 10)\n", n)
		}
		return s
	}
	const title, table = "IS-IS Level-2 link-state database:\n", "Level  System ID      Dynamic Hostname\n2 0000.0000.0002 a\n2 0000.0000.0003 gone\n2 0000.0000.0005 b\n"
	for name, c := range map[string]struct {
		text string
		want []string
	}{
		"a chain":                     {title + lsp("a", 5) + lsp("b", 2, 7) + lsp("c", 5) + "3 LSPs", []string{"2: 5", "5: 2 7", "7: 5"}},
		"a router that has left":      {title + lsp("a", 5) + lsp("gone", 5) + lsp("b", 2) + "3 LSPs", []string{"2:", "5:", "hostname/a:", "hostname/gone:", "hostname/b:"}},
		"the same, with the table":    {table + title + lsp("a", 5) + lsp("gone", 5) + lsp("b", 2) + "3 LSPs", []string{"2: 5", "3:", "5: 2"}},
		"one has left, one is unread": {title + lsp("a", 5) + lsp("gone", 5) + lsp("b", 2, 7) + "3 LSPs", []string{"2:", "5:", "7:", "hostname/a:", "hostname/gone:", "hostname/b:"}},
	} {
		report := check(t, c.text)
		warned := strings.Contains(fmt.Sprint(report.Warnings), "show isis hostname")
		if got := topology(report); !slices.Equal(got, c.want) || warned != (len(c.want) > 3) {
			t.Errorf("%s: got %q with %q, want %q", name, got, report.Warnings, c.want)
		}
	}
}

func TestEachProcessIsANetworkOfItsOwn(t *testing.T) {
	metro := strings.NewReplacer("IS-IS 1 ", "IS-IS metro ", "b.00", "c.00", "Hostname: b", "Hostname: c").Replace(xr(endXSIDs(10)))
	l := read(t, xr("")+metro)
	report, err := audit.RunListing(l, audit.Options{From: "c"})
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, s := range report.Scopes {
		got = append(got, fmt.Sprint(s.Name(), ": ", s.Risk, " ", s.Routers[0].SystemID))
	}
	if want := []string{"level 2 of process 1: None hostname/a", "level 2 of process metro: Sending hostname/a"}; !slices.Equal(got, want) || report.Risk != audit.RiskSending {
		t.Errorf("got %q, want %q", got, want)
	}
	if _, err := audit.RunListing(l, audit.Options{From: "d"}); err == nil || !strings.Contains(err.Error(), `called "d"`) {
		t.Errorf("got %v for a router that is in neither", err)
	}
}

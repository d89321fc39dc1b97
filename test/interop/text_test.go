//go:build interop

package interop

import (
	"errors"
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/listing"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

func TestFRRsTextAndACaptureShowTheSameDatabase(t *testing.T) {
	// The hostnames of the last two are the same as far as FRR prints them in LSP IDs.
	hostnames := []string{"core-1.ams", "edge-router-amsterdam-2", "edge-router-amsterdam-3"}
	routers := []*frr{newFRR(t, 11), newFRR(t, 12), newFRR(t, 13)}
	connect(routers[0].node, routers[1].node, 0)
	connect(routers[1].node, routers[2].node, 1)
	const prefixes = 200 // too many for one fragment
	for i, r := range routers {
		r.extra = fmt.Sprintf("hostname %s\nrouter isis core\n mpls-te on\n mpls-te router-address 198.51.100.%d\n topology ipv6-unicast\n", hostnames[i], i+1)
		r.extra += " domain-password clear interop-key\ninterface lo\n ip router isis core\n ipv6 router isis core\n isis passive\n"
		for _, p := range r.ports {
			r.zebra += fmt.Sprintf("interface %s\n link-params\n  enable\n  metric 7\n  admin-grp 0x5\n  delay 100 min 90 max 140\n exit-link-params\n", p.device)
		}
		ip(t, "-n %s link set lo up", r.name)
		ip(t, "-n %s address add 2001:db8::%d/128 dev lo", r.name, i+1)
	}
	routers[0].zebra += "interface lo\n"
	for n := range prefixes {
		routers[0].zebra += fmt.Sprintf(" ip address 203.0.113.%d/32\n", n)
	}
	// The first link is a LAN.
	routers[0].extra += "interface to-frr12\n no isis network point-to-point\n"
	routers[1].extra += "interface to-frr11\n no isis network point-to-point\n"
	recording := routers[1].record()
	for _, r := range routers {
		r.start()
	}

	// Both are read again until they are of one moment.
	var text string
	rig.Eventually(t, func() error {
		captured, err := converged(recording, len(routers))
		if err != nil {
			return err
		}
		want := contents(t, captured)
		// The last prefix, IPv6 in its own topology, a second fragment, a LAN, and TE attributes.
		for _, sign := range []string{"135 203.0.113.199/32", "237 2001:db8::3/128", ".00-01 ", "metric 0, 11 octets", "local 192.0.2.5"} {
			if !strings.Contains(strings.Join(want, "\n"), sign) {
				return fmt.Errorf("the capture lacks %q so far:\n%s", sign, strings.Join(want, "\n"))
			}
		}
		for _, commands := range [][]string{{"show isis hostname", "show isis database detail"}, {"show isis database detail"}} {
			if text, err = routers[1].show(commands...); err != nil {
				return err
			}
			l, err := listing.Read(strings.NewReader(text))
			if err != nil || l.NotUnderstood > 0 || len(l.Warnings) > 0 {
				return errors.Join(err, fmt.Errorf("not all of this was read (%+v):\n%s", l, text))
			}
			if diff := cmp.Diff(want, contents(t, l.Processes[0].LSPs)); diff != "" {
				return fmt.Errorf("the capture and %q differ: %s", commands, diff)
			}
		}
		return nil
	})

	check := exec.Command(rig.Program(t, "kubectl-isis"), "check", "-", "--fail-on", "near-limit", "--all")
	check.Stdin = strings.NewReader(text)
	report, err := check.CombinedOutput()
	if err != nil || !strings.Contains(string(report), hostnames[2]) || strings.Contains(string(report), "interop-key") {
		t.Errorf("check ended with %v, want no risk:\n%s", err, report)
	}
}

func (r *frr) show(commands ...string) (string, error) {
	args := []string{"--vty_socket", r.dir, "-d", "isisd"}
	for _, command := range commands {
		args = append(args, "-c", command)
	}
	out, err := exec.Command("vtysh", args...).Output()
	return string(out), err
}

// contents lists the routers with their neighbors, and every link and prefix with its metric and size.
func contents(t *testing.T, lsps []isis.LSP) (lines []string) {
	report, err := audit.Run(audit.Input{LSPs: lsps}, audit.Options{})
	rig.Must(t, err)
	for _, r := range report.Scopes[0].Routers {
		lines = append(lines, fmt.Sprint(r.System, r.LSDB.Areas, r.LSDB.Neighbors))
	}
	for _, lsp := range lsps {
		for tlv, err := range lsp.TLVs() {
			rig.Must(t, err)
			items, err := isis.AppendItems(nil, tlv)
			rig.Must(t, err)
			for _, item := range items {
				lines = append(lines, fmt.Sprintf("%s %d: %d %s, %s, %d octets", lsp.ID, lsp.Sequence, item.Type, item.Key(), item.Settings(), item.Size()))
			}
		}
	}
	slices.Sort(lines)
	return lines
}

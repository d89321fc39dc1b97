package capture

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/gopacket/gopacket/layers"

	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture/capturetest"
)

// form is one way to carry the sample LSP.
type form struct {
	link  layers.LinkType
	frame []byte
}

var cooked, cooked2 = Hex("0000 0001 0006 0200000000010000"), Hex("0000 00000002 0001 00 06 0200000000010000")

func linkForms() map[string]form {
	forms := map[string]form{}
	for name, c := range map[string]struct {
		link   layers.LinkType
		header [][]byte
	}{
		"Ethernet":                      {1, [][]byte{addresses, Hex("0040"), llc}},
		"VLAN":                          {1, [][]byte{addresses, Hex("8100 000a 0040"), llc}},
		"QinQ":                          {1, [][]byte{addresses, Hex("88a8 000a 8100 000b 0040"), llc}},
		"old QinQ":                      {1, [][]byte{addresses, Hex("9100 000a 8100 000b 0040"), llc}},
		"jumbo":                         {1, [][]byte{addresses, Hex("8870"), llc}},
		"jumbo in a VLAN":               {1, [][]byte{addresses, Hex("8100 000a 8870"), llc}},
		"HDLC":                          {104, [][]byte{Hex("8f00 fefe")}},
		"HDLC, padded":                  {104, [][]byte{Hex("8f00 fefe 74")}},
		"HDLC, padded with 83":          {104, [][]byte{Hex("8f00 fefe 83")}},
		"Juniper":                       {178, [][]byte{Hex("4d4743 00"), addresses, Hex("0040"), llc}},
		"Juniper, extended":             {178, [][]byte{Hex("4d4743 81 0003 030101"), addresses, Hex("8100 000a 0040"), llc}},
		"Juniper, no layer 2":           {178, [][]byte{Hex("4d4743 83 0000 0a000000")}},
		"cooked":                        {113, [][]byte{cooked, Hex("0004"), llc}},
		"cooked, outgoing":              {113, [][]byte{cooked, Hex("00fe"), llc}},
		"cooked, VLAN":                  {113, [][]byte{cooked, Hex("8100 000a 0040"), llc}},
		"cooked, GRE":                   {113, [][]byte{cooked, Hex("00fe")}},
		"cooked v2":                     {276, [][]byte{Hex("0004"), cooked2, llc}},
		"cooked v2, jumbo":              {276, [][]byte{Hex("8870"), cooked2, llc}},
		"cooked, QinQ":                  {113, [][]byte{cooked, Hex("88a8 000a 8100 000b 0040"), llc}},
		"cooked v2, VLAN":               {276, [][]byte{Hex("8100"), cooked2, Hex("000a 0040"), llc}},
		"cooked v2, QinQ":               {276, [][]byte{Hex("88a8"), cooked2, Hex("000a 8100 000b 0040"), llc}},
		"cooked, QinQ as it arrives":    {113, [][]byte{cooked, Hex("88a8 000a 0040 000b 0040"), llc}},
		"cooked v2, QinQ as it arrives": {276, [][]byte{Hex("0040"), cooked2, Hex("000b 0040"), llc}},
		"cooked v2, GRE":                {276, [][]byte{Hex("00fe"), cooked2}},
	} {
		forms[name] = form{c.link, slices.Concat(slices.Concat(c.header...), sample.Encode(), Hex("deadbeef"))}
	}
	return forms
}

// The builders of tunnels return an EtherType and the packet that it announces.

func length16(n int) []byte { return binary.BigEndian.AppendUint16(nil, uint16(n)) }

func ipv4(protocol byte, payload ...[]byte) []byte {
	b := slices.Concat(payload...)
	return slices.Concat(Hex("0800 4500"), length16(20+len(b)), Hex("0001 0000 40"), []byte{protocol}, Hex("0000 c0000201 c0000202"), b)
}

func ipv6(protocol byte, payload ...[]byte) []byte {
	b, address := slices.Concat(payload...), Hex("20010db8 00000000 00000000 00000001")
	return slices.Concat(Hex("86dd 60000000"), length16(len(b)), []byte{protocol, 64}, address, address, b)
}

func udp(port int, payload ...[]byte) []byte {
	b := slices.Concat(payload...)
	return slices.Concat(Hex("c000"), length16(port), length16(8+len(b)), Hex("0000"), b)
}

func tunnelForms() map[string]form {
	const gre, overUDP = 47, 17
	pdu := sample.Encode()
	frame := capturetest.Ethernet(pdu)
	tagged := slices.Concat(frame[:12], Hex("8100 000a"), frame[12:])
	labels, controlWord, vxlan := Hex("003e80ff 003e91ff"), Hex("00000001"), Hex("08000000 00006400")
	packets := map[string][]byte{
		"pseudowire":                   slices.Concat(Hex("8847"), labels, frame),
		"pseudowire, VLAN":             slices.Concat(Hex("8847"), labels, tagged),
		"pseudowire, control word":     slices.Concat(Hex("8847"), labels, controlWord, frame),
		"pseudowire, to a MAC like IP": slices.Concat(Hex("8847"), labels, Hex("46"), frame[1:]),
		"GRE in MPLS":                  slices.Concat(Hex("8847"), labels, ipv4(gre, Hex("0000 00fe"), pdu)[2:]),
		"GRE with an IPv6 option":      ipv6(60, Hex("2f00 040104 010100 0000 00fe"), pdu),
		"SRv6 pseudowire":              ipv6(143, frame),
		"SRv6 pseudowire, with a list": ipv6(43, Hex("8f02 0400 0000 0000"), make([]byte, 16), frame),
	}
	for family, ip := range map[string]func(byte, ...[]byte) []byte{"IPv4": ipv4, "IPv6": ipv6} {
		for name, packet := range map[string][]byte{
			"GRE":                   ip(gre, Hex("0000 00fe"), pdu),
			"GRE, every option":     ip(gre, Hex("b000 00fe 00000000 00000007 00000001"), pdu),
			"Ethernet in GRE":       ip(gre, Hex("0000 6558"), frame),
			"ERSPAN I":              ip(gre, Hex("0000 88be"), frame),
			"ERSPAN II":             ip(gre, Hex("1000 88be 00000001 10000001 00000000"), tagged),
			"ERSPAN III":            ip(gre, Hex("1000 22eb 00000001 20000001 00000000 00000000"), frame),
			"ERSPAN III, subheader": ip(gre, Hex("1000 22eb 00000001 20000001 00000000 00000001 0c000000 00000000"), frame),
			"VXLAN":                 ip(overUDP, udp(4789, vxlan, frame)),
			"VXLAN of Linux":        ip(overUDP, udp(8472, vxlan, frame)),
			"pseudowire in GRE":     ip(gre, Hex("0000 8847"), labels, controlWord, frame),
			"pseudowire in UDP":     ip(overUDP, udp(6635, labels, frame)),
			"mirrored VXLAN":        ip(gre, Hex("0000 88be"), addresses, ip(overUDP, udp(4789, vxlan, frame))),
		} {
			packets[name+", over "+family] = packet
		}
	}
	forms := map[string]form{}
	for name, packet := range packets {
		forms[name] = form{1, slices.Concat(addresses, packet)}
		forms[name+", HDLC"] = form{104, slices.Concat(Hex("0f00"), packet)}
		forms[name+", cooked"] = form{113, slices.Concat(cooked, packet)}
		forms[name+", cooked v2"] = form{276, slices.Concat(packet[:2], cooked2, packet[2:])}
	}
	return forms
}

func allForms() map[string]form {
	forms := linkForms()
	maps.Copy(forms, tunnelForms())
	return forms
}

func TestEveryFormIsRead(t *testing.T) {
	for name, f := range allForms() {
		t.Run(name, func(t *testing.T) {
			if got := mustRead(t, pcapOf(t, f.link, 65535, f.frame), 1).LSPs[0]; got.BadChecksum || !bytes.Equal(got.Body, sample.Body) {
				t.Errorf("read %+v", got)
			}
			for n := range f.frame {
				new(unwrapper).afterLink(f.link, f.frame[:n:n]) // no header may be read past its end
			}
		})
	}
}

func TestTsharkFindsTheLSPInOurTunnels(t *testing.T) {
	var names []string
	var frames [][]byte
	for name, f := range tunnelForms() {
		// tshark has to be told what follows MPLS labels, and which port Linux uses.
		if f.link == 1 && (!strings.Contains(name, "pseudowire") || strings.Contains(name, "SRv6")) && !strings.Contains(name, "Linux") {
			names, frames = append(names, name), append(frames, f.frame)
		}
	}
	path := filepath.Join(t.TempDir(), "tunnels.pcap")
	if err := os.WriteFile(path, pcapOf(t, 1, 65535, frames...), 0o600); err != nil {
		t.Fatal(err)
	}
	const id = "isis.lsp.lsp_id"
	packets := Tshark(t, path, "frame", id)
	for i, name := range names {
		if !slices.Equal(packets[i][id], []string{sample.ID.String()}) {
			t.Errorf("%s: tshark read %v", name, packets[i])
		}
	}
}

// keptBy returns the frames that tcpdump lets through a filter.
func keptBy(t *testing.T, filter string, link layers.LinkType, frames [][]byte) []byte {
	t.Helper()
	if _, err := exec.LookPath("tcpdump"); err != nil {
		t.Skip("tcpdump is not installed")
	}
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), "tcpdump", "-r", "-", "-w", "-", filter)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(pcapOf(t, link, 65535, frames...)), &stderr
	kept, err := cmd.Output()
	if err != nil {
		t.Fatalf("tcpdump on link type %d: %v: %s", link, err, &stderr)
	}
	return kept
}

func TestTheAdvisedFilterKeepsEveryFormAndNoOtherTraffic(t *testing.T) {
	advised := strings.Split(HowToRecord, "'")[1]
	web := ipv4(6, make([]byte, 60))
	others := map[layers.LinkType][][]byte{
		1:   {slices.Concat(addresses, web), slices.Concat(addresses, Hex("8100 000a"), web)},
		113: {slices.Concat(cooked, web)},
		276: {slices.Concat(web[:2], cooked2, web[2:])},
	}
	for filter, forms := range map[string]map[string]form{advised: allForms(), linkFilter: linkForms()} {
		frames := map[layers.LinkType][][]byte{}
		for _, f := range forms {
			frames[f.link] = append(frames[f.link], f.frame)
		}
		kept := map[layers.LinkType][]byte{}
		for link := range frames {
			if kept[link] = keptBy(t, filter, link, append(frames[link], others[link]...)); bytes.Contains(kept[link], web[2:]) {
				t.Errorf("link type %d: plain IP is kept", link)
			}
		}
		for name, f := range forms {
			if !bytes.Contains(kept[f.link], f.frame) {
				t.Errorf("%s is dropped", name)
			}
		}
	}
}

func TestTheManualGivesTheAdvisedFilter(t *testing.T) {
	manual, err := os.ReadFile("../../../docs/check.md")
	if advised := strings.Split(HowToRecord, "'")[1]; err != nil || !strings.Contains(string(manual), advised) {
		t.Errorf("docs/check.md lacks %s (%v)", advised, err)
	}
}

func TestWhatATunnelLosesIsAWarning(t *testing.T) {
	inGRE := func(packet []byte) []byte { return ipv4(47, Hex("0000"), packet) }
	onLink := func(packets ...[]byte) []byte {
		for i := range packets {
			packets[i] = slices.Concat(addresses, packets[i])
		}
		return pcapOf(t, 1, 65535, packets...)
	}
	osi := append(Hex("00fe"), Router(2).Encode()...)
	whole := inGRE(append(Hex("00fe"), sample.Encode()...))

	deep := osi
	for range maxNesting {
		deep = inGRE(deep)
	}
	mustRead(t, onLink(whole, deep), 2)
	mustRead(t, onLink(whole, inGRE(deep)), 1, fmt.Sprintf("1 packet with over %d nested tunnels", maxNesting))

	first, later := inGRE(osi[:34]), inGRE(osi)
	first[8], later[9] = 0x20, 5
	for _, fragments := range [][][]byte{
		{first, later},
		{ipv6(44, Hex("2f00 0001 00000001 0000"), osi[:34]), ipv6(44, Hex("2f00 0028 00000001 0000"), osi)},
	} {
		if c := mustRead(t, onLink(fragments...), 1, "IP fragmentation cut 1 IS-IS packet short"); !c.LSPs[0].Cut {
			t.Error("the LSP is not marked as cut")
		}
	}

	mustRead(t, onLink(whole, capturetest.Ethernet(Router(2).Encode())[12:]), 2, "both on the link and inside tunnels (1 packet)")
}

func FuzzHeaders(f *testing.F) {
	for _, form := range allForms() {
		f.Add(uint16(form.link), form.frame)
	}
	f.Fuzz(func(t *testing.T, link uint16, frame []byte) {
		if pdu, _ := new(unwrapper).afterLink(layers.LinkType(link), frame); pdu != nil && (pdu[0] != discriminator || !bytes.Contains(frame, pdu)) {
			t.Fatalf("%x is no PDU in %x", pdu, frame)
		}
	})
}

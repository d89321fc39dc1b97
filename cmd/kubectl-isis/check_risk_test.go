package main

import (
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	. "github.com/isisfabric/isis-fabric-operator/internal/isis/isistest" //nolint:revive // the builders read as a notation for LSPs
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture/capturetest"
)

func TestRiskLeadsAndFailOnFollowsIt(t *testing.T) {
	link := func(sub uint8, octets int) []byte {
		return TLV(22, Neighbor(Node(2, 0), 10, TLV(6, Hex("0a000001")), TLV(sub, make([]byte, octets-19))))
	}
	peer := Router(2, Links(1))
	for headline, c := range map[string]struct {
		lsps               []isis.LSP
		sending, nearLimit exitCode
		says               string
	}{
		"NO RISK SEEN:": {[]isis.LSP{Router(1, link(200, 100)), peer}, exitOK, exitOK, "2 have not shown support, all for one reason: does not advertise sub-TLV 30\n"},
		"NEAR LIMIT:":   {[]isis.LSP{Router(1, link(200, 240)), peer}, exitOK, exitBlocked, "15 octets left: the next SRv6 End.X SID will not fit"},
		"RISK UNKNOWN:": {[]isis.LSP{peer}, exitBlocked, exitBlocked, "an LSP of 0000.0000.0001 is missing"},
		"SENDING:":      {[]isis.LSP{Router(1, link(200, 30), link(201, 30)), peer}, exitBlocked, exitBlocked, "2 parts, 43 octets, which would fit in one"},
	} {
		var capture strings.Builder
		if err := capturetest.Write(&capture, c.lsps, capturetest.CSNPs(c.lsps)); err != nil {
			t.Fatal(err)
		}
		file := capture.String()
		r := runCheck(file, "-")
		if r.expect(t, exitBlocked, c.says); !strings.HasPrefix(r.stdout, headline) {
			t.Errorf("want %s first:\n%s", headline, r.stdout)
		}
		runCheck(file, "-", "--fail-on", "sending").expect(t, c.sending)
		runCheck(file, "-", "--fail-on", "near-limit").expect(t, c.nearLimit)
		runCheck(file, "-", "--fail-on=NearLimit", "-o", "json").expect(t, c.nearLimit)
	}
	runCheck("", sampleCapture, "--fail-on", "").expect(t, exitFailed, "write sending or near-limit")
}

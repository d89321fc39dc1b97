package software

import (
	"cmp"
	"strings"
	"testing"
)

func must(t *testing.T, os OS, text string) Release {
	t.Helper()
	release, err := Parse(os, text)
	if err != nil {
		t.Fatal(err)
	}
	return release
}

var spellings = map[OS]map[string]string{
	IOSXR: {"7.9.2 LNT": "7.9.2", "7.11.21": "7.11.21", "24.4.1.26I": "24.4.1.26I", "6.4.2[Default]": "6.4.2", "6.6.3-80": "6.6.3", " v7.9.1\n": "7.9.1"},
	IOSXE: {
		"17.05.01a": "17.5.1a", "17.18.01prd21": "17.18.1prd21", "26.1.1": "26.1.1", "17.18.01.0.1186": "17.18.1",
		"Cisco IOS Software [Bengaluru], ASR1000 Software (X86_64_LINUX_IOSD-UNIVERSALK9-M), Version 17.5.1a, RELEASE SOFTWARE (fc3)\nTechnical Support": "17.5.1a",
	},
	SROS:         {"B-19.10.R4": "19.10.R4", "TiMOS-B-20.5.R1 both/x86_64 Nokia 7750 SR\r\nAll rights": "20.5.R1", "23.10.r6-1": "23.10.R6", "26.3R1": "26.3.R1"},
	SRLinux:      {"v25.3.2-312-ga0c5002f15": "25.3.2", "24.10.1": "24.10.1"},
	Junos:        {"24.4R1.9": "24.4R1", "21.4r3-s3.4": "21.4R3-S3", "13.2X51-D35.3": "13.2X51-D35"},
	JunosEvolved: {"25.2R1.8-EVO": "25.2R1-EVO", "23.4R2-S2.1-evo": "23.4R2-S2-EVO", "24.2R1": "24.2R1-EVO"},
	EOS:          {"4.33.1.1F": "4.33.1.1F", "4.31.6M-39953990.4316M": "4.31.6M", "4.34.1F-41757195 (engineering build)": "4.34.1F", "4.33.1": "4.33.1"},
}

func TestSpellingsBecomeNormal(t *testing.T) {
	for _, os := range OSes() {
		must(t, os, schemes[os].example)
		for text, want := range spellings[os] {
			if got := must(t, os, text); got.String() != want || got != must(t, os, want) {
				t.Errorf("%s %q is %q, want %q", os, text, got, want)
			}
		}
	}
}

func TestWhatIsNoReleaseIsRefusedWithAnExample(t *testing.T) {
	for os, texts := range map[OS][]string{
		IOSXR:   {"", "7.9", "7.9.x", "7.9.1.4", "golden-7.9.1", "7.9.1 or later", "99999.1.1"},
		IOSXE:   {"17.13", "BLD_POLARIS_DEV_LATEST_20240101", "15.2(4)S", "Cisco IOS Software [Dublin], Experimental Version 17.13.1 [BLD_X]"},
		SROS:    {"26.3", "26.3.1", "2026-03-11"},
		Junos:   {"23.4", "25.2R1.8-EVO", "23.4I20240101"},
		EOS:     {"4.33", "4.28.0FX-special"},
		SRLinux: {"25.3", "25.3.R1"},
	} {
		for _, text := range texts {
			if _, err := Parse(os, text); err == nil || !strings.Contains(err.Error(), schemes[os].example) {
				t.Errorf("%s %q: %v", os, text, err)
			}
		}
	}
	if _, err := Parse("nxos", "10.4(3)"); err == nil || !strings.Contains(err.Error(), "iosxr, iosxe") {
		t.Errorf("an unknown OS: %v", err)
	}
}

func TestOrder(t *testing.T) {
	for os, rising := range map[OS][]string{
		IOSXR:   {"7.9.2", "7.9.21", "7.11.1", "24.4.1.9I", "24.4.1.26I", "24.4.1"},
		IOSXE:   {"17.9.5", "17.13.1prd2", "17.13.1a", "26.1.1"},
		SROS:    {"25.7.R2", "25.10.R2", "25.10.R10", "26.3.R1"},
		Junos:   {"21.4R3", "21.4R3-S3", "21.4R3-S10", "22.1R1"},
		EOS:     {"4.9.1F", "4.33.1F", "4.33.1.1F", "4.33.2M"},
		SRLinux: {"25.3.2-312", "25.10.1"},
	} {
		for i, a := range rising {
			for j, b := range rising {
				if order, ordered := must(t, os, a).Compare(must(t, os, b)); !ordered || order != cmp.Compare(i, j) {
					t.Errorf("%s %s against %s: %d, %t", os, a, b, order, ordered)
				}
			}
		}
	}
}

func TestRangeFitsOnlyWhatIsKnownToLieInIt(t *testing.T) {
	for _, c := range []struct {
		os           OS
		from, before string
		runs         Software
		want         bool
	}{
		{IOSXR, "7.9.1", "", Software{IOSXR, "7.9.1"}, true},
		{IOSXR, "7.9.1", "", Software{IOSXR, "24.1.1"}, true},
		{IOSXR, "7.9.1", "", Software{IOSXR, "7.9.1.20I"}, false},
		{IOSXR, "7.9.1", "", Software{IOSXR, "golden"}, false},
		{IOSXR, "7.9.1", "", Software{OS: IOSXR}, false},
		{IOSXR, "7.9.1", "", Software{IOSXE, "17.13.1"}, false},
		{IOSXR, "7.9.1", "24.1.1", Software{IOSXR, "7.11.2"}, true},
		{IOSXR, "7.9.1", "24.1.1", Software{IOSXR, "24.1.1"}, false},
		{Junos, "12.1R1", "", Software{Junos, "13.2X51-D35"}, false},
		{Junos, "13.2X51-D30", "", Software{Junos, "13.2X51-D35"}, true},
		{Junos, "23.4R1", "", Software{JunosEvolved, "24.2R1-EVO"}, false},
	} {
		if r, err := ParseRange(c.os, c.from, c.before); err != nil || r.Fits(c.runs) != c.want {
			t.Errorf("%+v: %v", c, err)
		}
	}
	if (Range{OS: IOSXR}).Fits(Software{IOSXR, "7.9.1"}) {
		t.Error("a range with no start fits a release")
	}
	for _, before := range []string{"23.4R1", "22.1R1", "23.4X1-D1", "soon"} {
		if _, err := ParseRange(Junos, "23.4R1", before); err == nil {
			t.Errorf("23.4R1 to %s was accepted", before)
		}
	}
}

func TestKnown(t *testing.T) {
	for s, want := range map[Software]Fact{
		{IOSXR, "7.9.1"}: HasSwitch, {IOSXR, "7.8.22"}: UpgradeBringsSwitch, {IOSXR, "golden"}: NothingPublic,
		{IOSXE, "17.13.1a"}: HasSwitch, {IOSXE, "17.12.4"}: UpgradeBringsSwitch,
		{SROS, "26.3.R1"}: HasSwitch, {SROS, "25.10.R4"}: UpgradeBringsSwitch,
		{Junos, "25.2R1"}: NothingPublic, {}: NothingPublic,
	} {
		if got := Known(s); got.Fact != want || got.Since.IsZero() != (want == NothingPublic) {
			t.Errorf("%s: %s", s, got)
		}
	}
}

func FuzzReported(f *testing.F) {
	for _, texts := range spellings {
		for text := range texts {
			f.Add(text)
		}
	}
	f.Add("golden\x1b[2J")
	f.Add("7.9.1-" + strings.Repeat("x", maxText))
	f.Fuzz(func(t *testing.T, text string) {
		for _, os := range OSes() {
			want, _ := Parse(os, text)
			s := Reported(os, text)
			if got, _ := s.Parsed(); got != want || len(s.Release) > MaxReleaseLength || strings.ContainsAny(s.Release, "\x1b\n") {
				t.Errorf("%s %q is shown as %q, which reads as %q and not %q", os, text, s.Release, got, want)
			}
		}
	})
}

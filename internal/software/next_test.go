package software

import "testing"

func TestTheRangeOfOneReleaseEndsAtTheNext(t *testing.T) {
	for runs, want := range map[Software]string{
		{IOSXR, "7.9.2"}:             "7.9.3",
		{IOSXR, "24.4.1.26I"}:        "24.4.1.27I",
		{IOSXE, "17.15.1a"}:          "17.15.2",
		{IOSXE, "17.18.1prd21"}:      "17.18.1prd22",
		{SROS, "26.3.R1"}:            "26.3.R2",
		{SRLinux, "25.3.2"}:          "25.3.3",
		{EOS, "4.33.1F"}:             "4.33.1.1",
		{Junos, "24.4R1"}:            "24.4R1-S1",
		{Junos, "13.2X51-D35"}:       "13.2X51-D36",
		{JunosEvolved, "25.2R1-EVO"}: "25.2R1-S1-EVO",
		{IOSXR, "7.9.9999"}:          "",
		{IOSXE, "BLD_POLARIS_DEV"}:   "",
		{IOSXR, ""}:                  "",
	} {
		only, ok := Only(runs)
		if only.Before.String() != want || ok != (want != "") || only.Fits(runs) != ok || only.Fits(Software{runs.OS, want}) {
			t.Errorf("the range of %s is %v (%t), want one that ends at %q", runs, only, ok, want)
		}
	}
}

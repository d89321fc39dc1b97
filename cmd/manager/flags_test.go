package main

import (
	"flag"
	"testing"
)

func TestTheReplyLimitIsAUsableSize(t *testing.T) {
	const refused = 0
	for size, want := range map[string]int{
		"512Mi": 512 << 20, "512M": 512e6, "4096": 4096,
		"512m": refused, "2048m": refused, "0.5": refused, "0": refused, "2Gi": refused, "big": refused,
	} {
		var s settings
		flags := flag.NewFlagSet("manager", flag.ContinueOnError)
		s.bind(flags)
		got := refused
		if flags.Set("gnmi-max-reply-size", size) == nil {
			got = s.controller.Survey.Client.MaxReplyBytes
		}
		if got != want {
			t.Errorf("%s gives a limit of %d bytes, want %d (0 stands for a refusal)", size, got, want)
		}
	}
}

package main

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
)

// auditFlags are the flags of a verb that audits LSPs.
type auditFlags struct {
	from                  string
	container, capability codepointFlag
}

func (f *auditFlags) addTo(cmd *cobra.Command) {
	f.container.registry, f.capability.registry = isis.RegistryTLV, isis.RegistryRouterCapability
	flags := cmd.Flags()
	flags.StringVar(&f.from, "from", "", "take reachability from this `system` ID or hostname (default: the largest connected group)")
	flags.Var(&f.container, "big-tlv-container", "the TLV type that your routers use for Big-TLV containers")
	flags.Var(&f.capability, "big-tlv-capability", "the sub-TLV of TLV 242 that your routers use for the Big-TLV capability")
}

func (f *auditFlags) options() (audit.Options, error) {
	opts := audit.Options{From: f.from}
	switch {
	case f.container.value != 0 && f.capability.value != 0:
		opts.BigTLV = &isis.BigTLVCodepoints{Container: f.container.value, Capability: f.capability.value}
	case f.container.value != 0 || f.capability.value != 0:
		return opts, errors.New("the Big-TLV draft has no assigned codepoints: give both --big-tlv-container and --big-tlv-capability")
	}
	return opts, nil
}

// codepointFlag is a value that IANA has not assigned in its registry. Zero is unset.
type codepointFlag struct {
	registry isis.Registry
	value    uint8
}

func (*codepointFlag) Type() string     { return "number" }
func (c *codepointFlag) String() string { return strconv.Itoa(int(c.value)) }

func (c *codepointFlag) Set(s string) error {
	digits, base := strings.ToLower(strings.TrimSpace(s)), 10 // so that 0252 is not octal
	if hex, ok := strings.CutPrefix(digits, "0x"); ok {
		digits, base = hex, 16
	}
	value, err := strconv.ParseUint(digits, base, 8)
	if err != nil || value == 0 {
		return errors.New("write a number from 1 to 255")
	}
	if entry, assigned := isis.Lookup(isis.Codepoint{Registry: c.registry, Value: uint8(value)}); assigned {
		return fmt.Errorf("%d is assigned to %s: give the unassigned value that your routers use", value, entry.Title)
	}
	c.value = uint8(value)
	return nil
}

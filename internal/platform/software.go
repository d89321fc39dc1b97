package platform

import (
	"context"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

// The leaves that hold a release.
var (
	xrRelease      = gnmiclient.Root("Cisco-IOS-XR-install-oper").To("install", "version", "label")
	xeRelease      = gnmiclient.Root("rfc7951").To("Cisco-IOS-XE-device-hardware-oper:device-hardware-data", "device-hardware", "device-system-data", "software-version")
	srosRelease    = gnmiclient.Root("").To("state", "system", "version", "version-number")
	ocRelease      = gnmiclient.Root("openconfig").To("system", "state", "software-version")
	oldEOSRelease  = gnmiclient.Root("openconfig").To("components", "component").Key("name", "EOS").To("state", "software-version")
	srLinuxRelease = gnmiclient.Root("").To("system", "information", "version")
)

// system is how an operating system is recognized, and where it shows its release.
type system struct {
	os software.OS
	// modules are as those of a platform.
	modules []string
	// leaves are asked in turn, until one holds a release.
	leaves []gnmiclient.Path
}

var systems = []system{
	{software.IOSXR, []string{"Cisco-IOS-XR-*"}, []gnmiclient.Path{xrRelease, ocRelease}},
	{software.IOSXE, iosxePlatform.modules, []gnmiclient.Path{xeRelease}},
	{software.SROS, srosPlatform.modules, []gnmiclient.Path{srosRelease}},
	{software.SRLinux, []string{"srl_nokia*"}, []gnmiclient.Path{ocRelease, srLinuxRelease}},
	{software.EOS, []string{"arista-*"}, []gnmiclient.Path{ocRelease, oldEOSRelease}},
	// Junos Evolved lists the same modules. Only its release tells it from Junos.
	{software.Junos, junosModules, []gnmiclient.Path{ocRelease}},
	{software.JunosEvolved, junosModules, []gnmiclient.Path{ocRelease}},
}

var junosModules = []string{"junos-*", "jnx-*"}

// systemOf goes by the router's modules. The platform that a person named
// decides only where they fit several systems, or none.
func systemOf(models gnmiclient.Models, named string) system {
	fitting := slices.DeleteFunc(slices.Clone(systems), func(s system) bool { return !listsAny(models, s.modules) })
	isNamed := func(s system) bool { return string(s.os) == named }
	if len(fitting) > 0 {
		return fitting[max(0, slices.IndexFunc(fitting, isNamed))]
	}
	if i := slices.IndexFunc(systems, isNamed); i >= 0 {
		return systems[i]
	}
	return system{}
}

func (s system) isJunos() bool { return s.os == software.Junos || s.os == software.JunosEvolved }

// read returns the router's software as it is now, and never fails: a release
// that cannot be read is left empty. It makes no call if reply, which must be
// of this same reading, has the release already.
func (s system) read(ctx context.Context, client *gnmiclient.Client, reply gnmiclient.Node) software.Software {
	found := software.Software{OS: s.os}
	for _, leaf := range s.leaves {
		text := reply.At(leaf).Text()
		if text == "" {
			tree, err := client.Read(ctx, gnmiclient.Query{Data: gnmiclient.StateData, Required: []gnmiclient.Path{leaf}, OrSubscribe: s.isJunos()})
			if gnmiclient.Classify(err).Passing() {
				break // the next leaf may spell the release otherwise, which would look like a change
			}
			text = tree.At(leaf).Text()
		}
		shown := s.reported(text)
		if _, ok := shown.Parsed(); ok {
			return shown
		}
		if found.Release == "" {
			found = shown
		}
	}
	return found
}

func (s system) reported(text string) software.Software {
	if s.isJunos() && software.IsEvolved(text) {
		s.os = software.JunosEvolved
	}
	return software.Reported(s.os, strings.Clone(text))
}

// readWithRelease is client.Read, with the release asked for in the same Get to
// save a call. If that fails the query is read alone, since the release may be
// the cause: an account can be denied its path.
func readWithRelease(ctx context.Context, client *gnmiclient.Client, query gnmiclient.Query, release gnmiclient.Path) (gnmiclient.Node, error) {
	both := query
	both.Optional, both.OrSubscribe = append(slices.Clip(query.Optional), release), false
	tree, err := client.Read(ctx, both)
	if fault := gnmiclient.Classify(err); err == nil || fault == gnmiclient.FaultLogin || fault == gnmiclient.FaultTLS || fault == gnmiclient.FaultUnreachable {
		return tree, err
	}
	return client.Read(ctx, query)
}

package sim

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Platform chooses a router's models and habits.
type Platform int

// The platforms.
const (
	// Unmanaged has LSPs and no server.
	Unmanaged Platform = iota
	// IOSXR has its switches in the unified model, unless Spec.Release is before 24.3.1.
	IOSXR
	// IOSXRClassic is IOSXR with a default release from 7.9 to 24.2, which has the older model.
	IOSXRClassic
	IOSXE
	SROS
	Junos
	EOS
	SRLinux
	// IETF has ietf-isis with raw-data, PICS and this project's own module.
	IETF
	// IETFReadOnly has ietf-isis with raw-data, and nothing else.
	IETFReadOnly
	// IETFDecoded is IETFReadOnly without raw-data.
	IETFDecoded
	JunosEvolved
)

// Certificate chooses how a router's port is secured.
type Certificate int

// The kinds of Certificate.
const (
	// NormalCertificate is signed by the network's CA for 127.0.0.1 and localhost.
	NormalCertificate Certificate = iota
	// NoSAN is like the ems.pem of IOS XR: self-signed, with a common name and no
	// subject alternative name. Only a pin can verify it.
	NoSAN
	// ClientCertificateRequired is NormalCertificate, for clients that show one too.
	ClientCertificateRequired
	Plaintext
	// RSAKeyExchangeOnly is NormalCertificate under TLS 1.2 with no forward
	// secrecy, which is the default of SR OS up to 23.10.
	RSAKeyExchangeOnly
)

// Spec describes a router. Only Name is required.
type Spec struct {
	// Name is the hostname: 1 to 255 octets of anything.
	Name string
	// SystemID defaults to the first free one, counting from 0000.0000.0001.
	SystemID isis.SystemID
	Platform Platform
	// Release is the software, in its short spelling: 7.9.2, 17.12.4, 25.10.R4,
	// 23.4R2-S2, 4.33.1F or 24.10.1. The router reports it as its vendor would,
	// and has the models of that release. Any other text is reported as it is.
	// The default is a recent release.
	Release string
	// Levels defaults to level 2.
	Levels []isis.Level
	// Area defaults to 49.0001.
	Area isis.Area
	// Instance defaults to "core"; to "0" on SR OS, and to the untagged one on IOS XE.
	Instance string
	// OtherInstances run beside Instance, with other system IDs and no links.
	OtherInstances []string

	// Supports sends sub-TLV 30.
	Supports bool
	// BigTLV sends the Big-TLV capability, and needs Options.BigTLV.
	BigTLV bool
	// Denies is what PICS calls false. All else that is marked Y is true.
	Denies isis.Set
	// GenerationOff starts with every switch off, not at the platform's default.
	GenerationOff bool
	// Prefixes is how many IPv4 prefixes the router advertises.
	Prefixes int

	Certificate Certificate
	Quirks      Quirks
}

// Quirks are habits added to those of the platform.
type Quirks struct {
	// LeafByLeaf answers with one update for each leaf, whatever the encoding.
	LeafByLeaf bool
	// Prefix moves what a notification's paths share into its prefix.
	Prefix bool
	// Unqualified drops every module name from members and identities.
	Unqualified bool
	// QuotedNumbers sends all numbers as strings; BareNumbers, not even 64-bit ones.
	QuotedNumbers, BareNumbers bool
	// UnknownFields adds a member that no model has to every JSON object.
	UnknownFields bool
	// WrapEntries sends a list entry as an array of one.
	WrapEntries bool
	// BareWithoutValue sends an empty presence container with no value, not as {}.
	BareWithoutValue bool
	// HideCapabilities keeps unknown sub-TLVs of TLV 242 out of a decoded LSDB.
	HideCapabilities bool
	// HideLevels leaves out the leaf that says which levels run, as when
	// apply-groups sets it on SR OS, or it is at its default on SR Linux.
	HideLevels bool
	// HideOpenConfigConfig is a Junos that was configured in its own models only.
	HideOpenConfigConfig bool
	// UnknownPathNotFound has IOS XR answer a path that it lacks with NotFound, not Internal.
	UnknownPathNotFound bool
	// Absent replaces the platform's answer to a Get that finds no data.
	Absent Absence
	// LSPText is how IOS XR spells lsp-body.
	LSPText LSPText
	// EmptyReadsAfterSet is how many Gets come back empty after each Set.
	EmptyReadsAfterSet int
	// CallsPerMinute replaces the platform's limit. A negative number lifts it.
	CallsPerMinute int
}

// Absence is a way to say that a path holds no data.
type Absence int

// The kinds of Absence. Zero is the platform's own.
const (
	AbsentNotFound Absence = iota + 1
	// AbsentElementsNotFound is an error that only its text tells from others.
	AbsentElementsNotFound
	// AbsentEmptyValue is an update whose value is {}.
	AbsentEmptyValue
	// AbsentNoUpdate is a notification with no update.
	AbsentNoUpdate
)

// LSPText is a way to spell bytes.
type LSPText int

// The kinds of LSPText.
const (
	ColonHex LSPText = iota
	PlainHex
	Base64
)

// over adds q to a platform's habits.
func (q Quirks) over(platform Quirks) Quirks {
	q.Prefix = q.Prefix || platform.Prefix
	q.Absent = cmp.Or(q.Absent, platform.Absent)
	q.CallsPerMinute = cmp.Or(q.CallsPerMinute, platform.CallsPerMinute)
	return q
}

// maxPrefixes leaves room for links in a router's 256 fragments.
const maxPrefixes = 20000

// completed checks s and fills in the defaults that need no network.
func (s Spec) completed() (Spec, error) {
	switch {
	case s.Name == "" || len(s.Name) > isis.MaxValue:
		return s, errors.New("give it a name of 1 to 255 octets")
	case s.Platform < Unmanaged || s.Platform > JunosEvolved:
		return s, fmt.Errorf("there is no platform %d", s.Platform)
	case s.Certificate < NormalCertificate || s.Certificate > RSAKeyExchangeOnly:
		return s, fmt.Errorf("there is no kind of certificate %d", s.Certificate)
	case s.Prefixes < 0 || s.Prefixes > maxPrefixes:
		return s, fmt.Errorf("give it 0 to %d prefixes, not %d", maxPrefixes, s.Prefixes)
	}
	s.Levels = slices.Compact(slices.Sorted(slices.Values(s.Levels)))
	if len(s.Levels) == 0 {
		s.Levels = []isis.Level{isis.Level2}
	}
	if s.Levels[0] < isis.Level1 || s.Levels[len(s.Levels)-1] > isis.Level2 {
		return s, fmt.Errorf("levels are 1 and 2, not %v", s.Levels)
	}
	p := personalityOf(s.Platform, s.Release)
	s.Instance = cmp.Or(s.Instance, p.defaultInstance)
	s.OtherInstances = slices.Clone(s.OtherInstances)
	s.Quirks = s.Quirks.over(p.quirks)
	var err error
	s.Area, err = isis.ParseArea(string(cmp.Or(s.Area, "49.0001")))
	return s, err
}

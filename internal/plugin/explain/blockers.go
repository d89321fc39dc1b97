package explain

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"k8s.io/apimachinery/pkg/util/validation"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

func (c Culprit) from(sources ...capability.Source) bool {
	return !c.Lapsed && slices.Contains(sources, capability.Source(c.Source))
}

func (c Culprit) denies() bool { return !c.denied.Empty() || c.from(capability.SourcePICS) }

// silent is a router that is up and has not shown support.
func (c Culprit) silent() bool { return c.from(capability.SourceNoEvidence, capability.SourceHidden) }

// Ordinary reports whether there is no more to say than that it has not shown support.
func (c Culprit) Ordinary() bool { return c.silent() && !c.denies() }

// attestable is a router whose support is for a person to state. No
// attestation outranks a PICS that says false, or covers Big-TLV.
func (c Culprit) attestable() bool {
	return c.Ordinary() && c.lacks.Overlaps(isis.MultiPart()) && c.identified()
}

func (c Culprit) absent() bool {
	return c.from(capability.SourceVanished, capability.SourceMissingLSP, capability.SourceUnreachable) && c.identified()
}

// oddRelease is a router of a known OS whose release could not be read or ordered.
func (c Culprit) oddRelease() bool {
	_, ordered := c.runs.Parsed()
	return c.runs.OS != "" && !ordered
}

func (c Culprit) undeclared() bool { return c.Router == "" }

func (c Culprit) identified() bool {
	id, err := isis.ParseSystemID(c.SystemID)
	return err == nil && !id.IsZero()
}

func those(all []Culprit, such func(Culprit) bool) []Culprit {
	return slices.DeleteFunc(slices.Clone(all), func(c Culprit) bool { return !such(c) })
}

func names(culprits []Culprit) []string {
	var all []string
	for _, c := range culprits {
		all = append(all, BlockerName(c.Blocker))
	}
	slices.Sort(all)
	return all
}

func (a *adviser) onBlockers(c *census, now time.Time) {
	// about calls advise if any culprit is chosen.
	about := func(choose func(Culprit) bool, advise func(chosen []Culprit, names string) Advice) {
		if chosen := those(c.culprits, choose); len(chosen) > 0 {
			a.add(advise(chosen, text.List(names(chosen), namesInAdvice)))
		}
	}
	about(Culprit.denies, func(_ []Culprit, names string) Advice {
		return Advice{Kind: "Denied", Text: "The PICS of " + names + " says that some parts cannot be received, and no attestation outranks that. " +
			"List those codepoints under disable, or ask the vendor for a release that receives them."}
	})
	about(func(c Culprit) bool { return (c.silent() || c.denies()) && c.lacks.Has(isis.BigTLV) }, func(_ []Culprit, names string) Advice {
		return Advice{Kind: "BigTLV", Text: "No Big-TLV capability is seen from " + names + ". Turn it on there, check bigTLVCodepoints, " +
			"or remove bigTLV: Enabled. No attestation covers Big-TLV."}
	})
	// Hidden is also the source for a release that cannot be ordered, which no LSDB would mend.
	about(func(c Culprit) bool {
		return c.from(capability.SourceHidden) && !c.oddRelease()
	}, func(_ []Culprit, names string) Advice {
		return Advice{Kind: "Hidden", Text: "No declared router shows enough of its LSDB to judge " + names +
			". Declare one that gives raw LSPs: IOS XR, SR OS, or ietf-isis with raw-data."}
	})
	about(func(c Culprit) bool { return c.attestable() && c.undeclared() }, a.declare)
	about(func(c Culprit) bool {
		return c.attestable() && software.Known(c.runs).Fact == software.UpgradeBringsSwitch
	}, upgrade)
	about(Culprit.attestable, func(chosen []Culprit, _ string) Advice { return a.attest(c, chosen, now) })
	about(Culprit.absent, a.exclude)
	about(func(c Culprit) bool { return c.Lapsed }, func(_ []Culprit, names string) Advice {
		return Advice{Kind: "Quiet", Text: names + " had shown support and went quiet. That only pauses a rollout: wait, or exclude what will not return."}
	})
}

// declare never guesses an address from a hostname: whoever can flood an LSP
// would choose where the password is sent.
func (a *adviser) declare(routers []Culprit, names string) Advice {
	advice := Advice{Kind: "Declare", Text: "There is no IsisRouter for " + names + ". With one, the operator reads a router's release, " +
		"so that you can vouch for the release and a downgrade is noticed. "}
	if len(routers) > namesInAdvice {
		advice.Text += "Declare them from your inventory, here called routers.csv:"
		advice.Command = a.importCommand("routers.csv")
		return advice
	}
	advice.Text += "Put in each gNMI address, and run:"
	advice.Command = `printf '%s\n' name,address`
	for _, r := range routers {
		name := strings.ToLower(r.Hostname)
		if len(validation.IsDNS1123Label(name)) > 0 {
			name = "router-" + strings.ReplaceAll(r.SystemID, ".", "")
		}
		advice.Command += fmt.Sprintf(" '%s,<host:port>'", name)
	}
	advice.Command += " | " + a.importCommand("-")
	return advice
}

func (a *adviser) importCommand(file string) string {
	return fmt.Sprintf("kubectl isis import %s --fabric %s -n %s | kubectl apply -f -", file, a.Name, a.Namespace)
}

func upgrade(routers []Culprit, _ string) Advice {
	var steps []string
	for _, os := range software.OSes() {
		if old := those(routers, func(c Culprit) bool { return c.runs.OS == os }); len(old) > 0 {
			steps = append(steps, fmt.Sprintf("%s to %s %s", text.List(names(old), 2), os.Title(), software.Known(old[0].runs).Since))
		}
	}
	return Advice{Kind: "Upgrade", Text: "Consider upgrading the routers whose release is older than the multi-part switch: " + strings.Join(steps, "; ") +
		". Any later release has the switch too. You would still have to vouch for the new release."}
}

func (a *adviser) attest(c *census, routers []Culprit, now time.Time) Advice {
	advice := Advice{Kind: "Attest", Text: text.Count(len(routers), "router") + " " + NotShown(len(routers)) + ". "}
	entries := attestations(routers, mostAttestations-len(a.Spec.Attestations))
	if entries == nil {
		advice.Text += fmt.Sprintf("To vouch for more, first merge or remove entries of spec.attestations, which holds at most %d.", mostAttestations)
		return advice
	}
	advice.Text += "Vouch only for what a test or the vendor has confirmed: if you are wrong, traffic can loop or vanish. " +
		"The block below covers all that is wanted, switched on or sent. "
	if slices.ContainsFunc(entries, attestation.byRelease) {
		advice.Text += `Each software entry covers one release; without its "before", it would cover all later ones too. `
	}
	if left := those(c.culprits, func(c Culprit) bool { return !c.attestable() && !c.Lapsed && !c.lacks.Empty() }); len(left) > 0 {
		advice.Text += "It does not clear " + text.List(names(left), namesInAdvice) + ", for which see the other steps. "
	}
	if c.partial {
		advice.Text += "It leaves out the blockers that the status has no room for, because this plugin cannot read status.record: use the plugin of the operator's release. "
	}
	advice.Text += whereToPaste("attestations", len(a.Spec.Attestations))
	advice.Paste = attestationsYAML(entries, len(a.Spec.Attestations) == 0, now)
	return advice
}

func (a *adviser) exclude(routers []Culprit, names string) Advice {
	advice := Advice{Kind: "Exclude", Text: "Bring " + names + " back into IS-IS, or exclude what is gone for good. An exclusion is void while its router is reachable. "}
	if len(a.Spec.Exclusions)+len(routers) > mostExclusions {
		advice.Text += fmt.Sprintf("They do not all fit in spec.exclusions, which holds at most %d; a router that has left is forgotten after forgetAfter.", mostExclusions)
		return advice
	}
	advice.Text += whereToPaste("exclusions", len(a.Spec.Exclusions))
	advice.Paste = exclusions(routers, len(a.Spec.Exclusions) == 0)
	return advice
}

func (a *adviser) onUnreadScopes() {
	var unread []string
	for _, s := range a.Status.Scopes {
		if s.Problem != "" && len(s.Gates) > 0 {
			unread = append(unread, ScopeName(s))
		}
	}
	if len(unread) > 0 {
		a.add(Advice{Kind: v1alpha1.ReasonLSDBUnavailable, Text: "There is no LSDB of " + text.List(unread, namesInAdvice) +
			". Declare a router there that shows one, or mend one that is declared. No attestation stands in for it. " +
			"Only where no platform shows an LSDB, declare every router and set membership: Declared."})
	}
}

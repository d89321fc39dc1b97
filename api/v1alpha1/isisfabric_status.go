package v1alpha1

import (
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
)

// IsisFabricStatus is what the operator found in a network. In a large one its
// lists show only the first entries, but its counts are always complete.
type IsisFabricStatus struct {
	// observedGeneration is the metadata.generation that this status describes. If
	// it is lower, the operator has not yet seen your last change.
	// +optional
	ObservedGeneration int64 `json:"observedGeneration,omitempty"`

	// lastHandledReconcile is the last value of the annotation
	// isisfabric.io/reconcile that the operator acted on. A new value has
	// everything read again, and retries a halted rollout.
	// +optional
	LastHandledReconcile string `json:"lastHandledReconcile,omitempty"`

	// conditions sum up the fabric. Ready: the routers are set as you asked.
	// Supported: every router has shown that it can receive parts. Exposed: parts
	// reach, or could reach, a router that has not. Truncating: a router needs or
	// receives parts while they are turned off.
	//
	// Three more appear only while they hold. Reconciling: work is under way.
	// Stalled: a person is needed. AttestationExpiring: an attestation has less
	// than seven days left, or has expired.
	// +listType=map
	// +listMapKey=type
	// +optional
	Conditions []metav1.Condition `json:"conditions,omitempty"`

	// risk says whether the network is in danger now. Sending: parts reach a
	// router that has not shown support. NearLimit: none do yet, but a TLV that
	// reaches such a router is close to 255 octets. None: neither is the case.
	// Unknown: no such parts were seen, but not everything could be seen.
	// +optional
	Risk Risk `json:"risk,omitempty"`

	// supported is a count such as 7/8: of 8 routers, 7 have shown support for
	// every TLV that is wanted, turned on or sent in parts. If there is no such
	// TLV, it counts those that support all TLVs.
	// +optional
	Supported string `json:"supported,omitempty"`

	// applied is a count such as 3/6: of the 6 routers whose settings the operator
	// manages, 3 are set as you asked.
	// +optional
	Applied string `json:"applied,omitempty"`

	// membership says where the list of routers came from: LSDB for the link-state
	// database, or Declared for the IsisRouters alone.
	// +optional
	Membership string `json:"membership,omitempty"`

	// insecureRouters counts the routers that are reached in plaintext, without a
	// check of their certificate, or with RSA key exchange allowed.
	// +optional
	InsecureRouters int32 `json:"insecureRouters,omitempty"`

	// warnings point out what in the spec has no effect or looks unfinished, such
	// as a selector that matches no router, a system ID that is not in the
	// network, or a reason that begins with TODO.
	// +listType=atomic
	// +optional
	Warnings []string `json:"warnings,omitempty"`

	// scopes shows each part of the network that has its own link-state database:
	// level 2 is one scope, and each level-1 area is another. Where there are
	// many, areas in the same state are shown once.
	// +listType=atomic
	// +optional
	Scopes []ScopeStatus `json:"scopes,omitempty"`

	// unlistedScopes counts the areas for which there was no room under scopes.
	// +optional
	UnlistedScopes int32 `json:"unlistedScopes,omitempty"`

	// wait says what the operator is waiting for, and until when. It is absent if
	// that is nothing, or only a person.
	// +optional
	Wait *Wait `json:"wait,omitempty"`

	// held lists the multi-part settings that the operator is not changing to what
	// you asked for, and why. It shows the first ten kinds.
	// +listType=atomic
	// +optional
	Held []HeldSwitch `json:"held,omitempty"`

	// rollout shows the change that is under way or has halted. It is absent if
	// there is none.
	// +optional
	Rollout *RolloutStatus `json:"rollout,omitempty"`

	// abandoned names the first few routers whose IsisRouter was deleted after the
	// operator had changed them. deletionPolicy: Restore cannot reach them until
	// they are declared again.
	// +listType=atomic
	// +optional
	Abandoned []string `json:"abandoned,omitempty"`

	// routersLag is true while the operator has yet to bring the status of every
	// IsisRouter into line with this one. In a large network that takes a while.
	// +optional
	RoutersLag bool `json:"routersLag,omitempty"`

	// record is the operator's own memory, compressed: the routers that it has
	// seen, their original settings, and the state of a rollout. Do not edit it,
	// and include it in backups. The rest of the status shows what matters in it.
	// +optional
	Record []byte `json:"record,omitempty"`
}

// Risk answers "am I at risk now?".
// +kubebuilder:validation:Enum=Sending;NearLimit;None;Unknown
type Risk string

// The risks.
const (
	// RiskSending means that parts reach a router that has not shown support.
	RiskSending Risk = "Sending"
	// RiskNearLimit means that an object that reaches such a router is close to needing parts.
	RiskNearLimit Risk = "NearLimit"
	// RiskNone means neither, and that it would have been seen.
	RiskNone Risk = "None"
	// RiskUnknown means that no such parts were seen, but that not everything could be.
	RiskUnknown Risk = "Unknown"
)

// Wait is something that the operator is waiting for.
type Wait struct {
	// reason is the kind of wait. Reading: some routers have not been read yet.
	// Paused: a router that a change depends on has gone quiet. Canary: the
	// routers that are to go first cannot. Writing: a change has yet to be made or
	// confirmed. Soak: the routers that were just changed are being watched.
	Reason string `json:"reason"`

	// message says what exactly is awaited, such as which router.
	Message string `json:"message"`

	// deadline is when the fabric becomes Stalled, with the reason Overdue, if the
	// wait has not ended. The operator still goes on by itself if it ends later.
	Deadline metav1.Time `json:"deadline"`
}

// ScopeStatus shows one scope: level 2, or one level-1 area.
type ScopeStatus struct {
	// level is the IS-IS level: 1 or 2.
	Level int32 `json:"level"`

	// area is the address of a level-1 area, or the lowest if it has several.
	// +optional
	Area string `json:"area,omitempty"`

	// alikeCount counts the further areas that this entry stands for. The same
	// TLVs may be turned on in them, and their risk is the same. All other fields
	// describe this area alone.
	// +optional
	AlikeCount int32 `json:"alikeCount,omitempty"`

	// alike names the areas that alikeCount counts, as far as there is room.
	// +listType=atomic
	// +optional
	Alike []string `json:"alike,omitempty"`

	// problem says why the link-state database could not be read. Nothing is
	// turned on here until it can.
	// +optional
	Problem string `json:"problem,omitempty"`

	// uncovered names the first few declared routers that no fresh copy of the
	// link-state database shows as connected. A router without support could be
	// hidden behind them, so nothing is turned on here.
	// +listType=atomic
	// +optional
	Uncovered []string `json:"uncovered,omitempty"`

	// risk is as status.risk, for the parts that are sent in this level or area.
	// +optional
	Risk Risk `json:"risk,omitempty"`

	// inUse lists the TLVs that are turned on or sent in parts here, or that leak
	// in from another level.
	// +listType=atomic
	// +optional
	InUse []string `json:"inUse,omitempty"`

	// members counts the routers known here. That includes excluded routers, and
	// those that have left but are still remembered.
	Members int32 `json:"members"`

	// excluded counts the routers whose exclusion is in force.
	// +optional
	Excluded int32 `json:"excluded,omitempty"`

	// gates say which TLVs may be turned on here. A TLV's gate is open once every
	// router has shown that it can receive the TLV in parts. TLVs with the same
	// counts share an entry.
	// +listType=atomic
	// +optional
	Gates []GateStatus `json:"gates,omitempty"`

	// blockers are the first routers that have not shown support for every TLV
	// that is wanted or in use, worst first.
	// +listType=atomic
	// +optional
	Blockers []Blocker `json:"blockers,omitempty"`

	// unnamedBlockers counts the blockers for which there was no room. It leaves
	// out those that had shown support and have only gone quiet.
	// +optional
	UnnamedBlockers int32 `json:"unnamedBlockers,omitempty"`

	// missing is never set, and remains for older clients. A router that has left
	// is listed under blockers, with goneSince.
	// +optional
	Missing int32 `json:"missing,omitempty"`

	// missingSince is never set, and remains for older clients.
	// +optional
	MissingSince *metav1.Time `json:"missingSince,omitempty"`

	// multiPartCount counts the links, prefixes and other objects that are sent in
	// parts here.
	// +optional
	MultiPartCount int32 `json:"multiPartCount,omitempty"`

	// multiPart lists the first of the objects that are sent in parts.
	// +listType=atomic
	// +optional
	MultiPart []MultiPartObject `json:"multiPart,omitempty"`

	// nearLimitCount counts the links, prefixes and other objects that are close
	// to 255 octets, and that reach a router which has not shown support.
	// +optional
	NearLimitCount int32 `json:"nearLimitCount,omitempty"`

	// nearLimit lists the first of the objects that nearLimitCount counts, the
	// fullest first.
	// +listType=atomic
	// +optional
	NearLimit []CrowdedObject `json:"nearLimit,omitempty"`

	// findingCount counts the faults and oddities in the link-state database, such
	// as a malformed TLV.
	// +optional
	FindingCount int32 `json:"findingCount,omitempty"`

	// findings lists the first of the faults and oddities in the link-state
	// database.
	// +listType=atomic
	// +optional
	Findings []Finding `json:"findings,omitempty"`
}

// GateStatus says whether some TLVs may be turned on in one level or area.
type GateStatus struct {
	// codepoints are the TLVs that share these counts. One that you did not list
	// is here because the same router setting controls it, or because it leaks in
	// from another level.
	// +listType=atomic
	Codepoints []string `json:"codepoints"`

	// open is true when routers may be set to send these TLVs in parts. For a TLV
	// that leaks between levels, a router in another level or area can keep it
	// false.
	Open bool `json:"open"`

	// supported counts the routers that have shown support for these TLVs.
	Supported int32 `json:"supported"`

	// unsupported counts the routers that have not shown support.
	// +optional
	Unsupported int32 `json:"unsupported,omitempty"`

	// unknown counts the routers of which it cannot be told now, for example
	// because they cannot be read.
	// +optional
	Unknown int32 `json:"unknown,omitempty"`
}

// Blocker is a router that has not shown support, so that parts cannot be
// turned on around it.
type Blocker struct {
	// systemID is the router's IS-IS system ID. It is absent for a declared router
	// that was never read.
	// +optional
	SystemID string `json:"systemID,omitempty"`

	// hostname is the name that the router advertises in its LSP.
	// +optional
	Hostname string `json:"hostname,omitempty"`

	// router is the name of its IsisRouter, if it has one.
	// +optional
	Router string `json:"router,omitempty"`

	// Ruling's codepoints are those that it lacks; without them, all.
	Ruling `json:",inline"`

	// denied lists the TLVs that the router itself says it cannot receive in
	// parts. It says so in its PICS, a statement of what it implements. No
	// attestation overrules that.
	// +listType=atomic
	// +optional
	Denied []string `json:"denied,omitempty"`

	// lapsed is true if the router had shown support until it went quiet. That
	// pauses a rollout, but a fabric that was Ready stays so.
	// +optional
	Lapsed bool `json:"lapsed,omitempty"`

	// neverSeen is true if the router is declared, but has neither answered nor
	// been in the link-state database. Check its address.
	// +optional
	NeverSeen bool `json:"neverSeen,omitempty"`

	// goneSince is when the router left the link-state database. It may only be
	// rebooting, so it blocks until spec.forgetAfter has passed.
	// +optional
	GoneSince *metav1.Time `json:"goneSince,omitempty"`
}

// Ruling says whether a router can receive some TLVs in parts, and how that is
// known.
type Ruling struct {
	// codepoints are the TLVs that the verdict is about. If it is absent, the
	// verdict is about all of them.
	// +listType=atomic
	// +optional
	Codepoints []string `json:"codepoints,omitempty"`

	// verdict is Supported if the router has shown that it can receive the TLVs in
	// parts, Unsupported if it has not, and Unknown if that cannot be told now.
	Verdict Verdict `json:"verdict"`

	// source is what decided the verdict. PICS: the router's own statement of what
	// it implements. Attestation: your word. Advertised: sub-TLV 30 in its LSP.
	// NoEvidence: none of these. Unreadable: gNMI fails. Vanished: it left the
	// link-state database. MissingLSP: its LSP is missing or incomplete.
	// Unreachable: no two-way links lead to it. Hidden: the database was read in a
	// form that cannot show sub-TLV 30.
	Source string `json:"source"`

	// reason explains the verdict in words.
	Reason string `json:"reason"`
}

// MultiPartObject is a link, prefix or other object that is sent in parts.
type MultiPartObject struct {
	// systemID is the router that sends it.
	SystemID string `json:"systemID"`

	// hostname is the name of the router that sends it.
	// +optional
	Hostname string `json:"hostname,omitempty"`

	// codepoint is the type of the TLV or sub-TLV, such as 22.
	Codepoint string `json:"codepoint"`

	// key says which object it is, such as the neighbor or the prefix.
	// +optional
	Key string `json:"key,omitempty"`

	// farEnd is the system ID at the other end of a link.
	// +optional
	FarEnd string `json:"farEnd,omitempty"`

	// octets is the object's size, with its parts joined.
	// +optional
	Octets int32 `json:"octets,omitempty"`

	// parts is the number of TLVs that it is split into.
	Parts int32 `json:"parts"`

	// atRisk is set while the parts reach a router that has not shown support. It
	// names the attributes that such a router loses if it keeps only the first
	// part.
	// +optional
	AtRisk string `json:"atRisk,omitempty"`
}

// CrowdedObject is a link, prefix or other object that still fits one TLV, but
// only just.
type CrowdedObject struct {
	// systemID is the router that sends it.
	SystemID string `json:"systemID"`

	// hostname is the name of the router that sends it.
	// +optional
	Hostname string `json:"hostname,omitempty"`

	// codepoint is the type of the TLV or sub-TLV, such as 22.
	Codepoint string `json:"codepoint"`

	// key says which object it is, such as the neighbor or the prefix.
	// +optional
	Key string `json:"key,omitempty"`

	// farEnd is the system ID at the other end of a link.
	// +optional
	FarEnd string `json:"farEnd,omitempty"`

	// headroom is how many more octets fit before the object needs a second part.
	Headroom int32 `json:"headroom"`

	// sidKind is the kind of segment identifier (SID) by which the object is
	// likely to grow, if it holds any.
	// +optional
	SIDKind string `json:"sidKind,omitempty"`

	// moreSIDs is how many more SIDs of that kind fit. If it is absent, none does.
	// +optional
	MoreSIDs int32 `json:"moreSIDs,omitempty"`
}

// Finding is a fault or an oddity in a router's LSPs.
type Finding struct {
	// systemID is the router in whose LSPs it was found.
	SystemID string `json:"systemID"`

	// kind names the sort of finding in one word, such as NearLimit.
	Kind string `json:"kind"`

	// message says what was found, and in which TLV.
	Message string `json:"message"`
}

// HeldSwitch is a multi-part switch, a router's setting for sending parts,
// that the operator is not changing on one or more routers.
type HeldSwitch struct {
	// switch is the setting and its level, such as neighbor/level-2.
	Switch string `json:"switch"`

	// hold is the cause. Blocked: a router has not shown support. Contradiction:
	// the setting covers both an enabled and a disabled TLV. WouldTruncate:
	// turning it off would cut an object short. Conflict: another IsisRouter
	// manages the same router. Paused: a router has gone quiet. Suspended: the
	// IsisRouter has spec.suspend.
	Hold string `json:"hold"`

	// reason explains the cause in words.
	Reason string `json:"reason"`

	// count is the number of routers on which the setting is held.
	Count int32 `json:"count"`

	// routers names the first few of them.
	// +listType=atomic
	Routers []string `json:"routers"`
}

// RolloutStatus shows a change that is under way or has halted. Routers are
// changed in groups, called waves.
type RolloutStatus struct {
	// phase is Applying while a wave's routers are written, Soaking while they are
	// watched, and Waiting between waves. After a failure it is Reverting while
	// the wave is undone, and then Halted.
	Phase string `json:"phase"`

	// generation is the fabric's metadata.generation when the rollout began or
	// halted. A change to the spec retries a halted rollout.
	Generation int64 `json:"generation"`

	// reconcile is the value that the annotation isisfabric.io/reconcile had then.
	// A new value retries a halted rollout too.
	// +optional
	Reconcile string `json:"reconcile,omitempty"`

	// wave is the number of the present wave. The first is 1.
	Wave int32 `json:"wave"`

	// done counts the routers that have been changed, and have been watched
	// without a fault.
	Done int32 `json:"done"`

	// total counts all the routers that this rollout changes.
	Total int32 `json:"total"`

	// started is when the present wave began.
	// +optional
	Started *metav1.MicroTime `json:"started,omitempty"`

	// since is when the phase began.
	// +optional
	Since *metav1.MicroTime `json:"since,omitempty"`

	// failure says which router halted the rollout, and why.
	// +optional
	Failure string `json:"failure,omitempty"`

	// passedOver names the first few adjacencies near the wave whose loss does not
	// halt the rollout, and says why, for example because they were already
	// flapping.
	// +listType=atomic
	// +optional
	PassedOver []string `json:"passedOver,omitempty"`

	// changes are what the present wave does. Once the rollout has halted, they
	// are the changes that could not be undone. A very long list is cut short.
	// +listType=atomic
	// +optional
	Changes []WaveChange `json:"changes,omitempty"`
}

// WaveChange is one change that a wave makes on some routers.
type WaveChange struct {
	// turnOn names the multi-part settings that are turned on, such as
	// neighbor/level-2.
	// +listType=atomic
	// +optional
	TurnOn []string `json:"turnOn,omitempty"`

	// turnOff names the multi-part settings that are turned off.
	// +listType=atomic
	// +optional
	TurnOff []string `json:"turnOff,omitempty"`

	// routers are those that get this change.
	// +listType=atomic
	Routers []WaveRouter `json:"routers"`
}

// WaveRouter is a router of a wave.
type WaveRouter struct {
	// systemID is the router's IS-IS system ID.
	SystemID string `json:"systemID"`

	// adjacencies is how many adjacencies the router had before the wave.
	Adjacencies int32 `json:"adjacencies"`

	// nearby is how many adjacencies its neighbors had before the wave.
	Nearby int32 `json:"nearby"`
}

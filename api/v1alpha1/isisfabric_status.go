package v1alpha1

import (
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
)

// IsisFabricStatus is what was found of a fabric. Its lists are bounded, and
// its counts are true.
type IsisFabricStatus struct {
	// observedGeneration is the generation of the spec that this status describes.
	// +optional
	ObservedGeneration int64 `json:"observedGeneration,omitempty"`

	// lastHandledReconcile is the last value of the isisfabric.io/reconcile annotation that was acted on.
	// +optional
	LastHandledReconcile string `json:"lastHandledReconcile,omitempty"`

	// conditions are Ready, Supported, Exposed and Truncating, and while they
	// hold, Reconciling or Stalled, and AttestationExpiring.
	// +listType=map
	// +listMapKey=type
	// +optional
	Conditions []metav1.Condition `json:"conditions,omitempty"`

	// risk says whether parts reach a router that has not shown support.
	// +optional
	Risk Risk `json:"risk,omitempty"`

	// supported is n/m: of m routers, n support all that is wanted, switched on or
	// sent. If there is no such codepoint, n of them support every codepoint.
	// +optional
	Supported string `json:"supported,omitempty"`

	// applied is n/m: of the m routers with a managed switch, n read back as wanted.
	// +optional
	Applied string `json:"applied,omitempty"`

	// membership is where the list of routers came from: LSDB or Declared.
	// +optional
	Membership string `json:"membership,omitempty"`

	// insecureRouters counts the routers reached in plaintext, with no check of their
	// certificate, or with RSA key exchange allowed.
	// +optional
	InsecureRouters int32 `json:"insecureRouters,omitempty"`

	// warnings name what in the spec has no effect, or looks unfinished.
	// +listType=atomic
	// +optional
	Warnings []string `json:"warnings,omitempty"`

	// scopes are level 2 and each level-1 area. Where there are many, areas that
	// fare alike are shown once.
	// +listType=atomic
	// +optional
	Scopes []ScopeStatus `json:"scopes,omitempty"`

	// unlistedScopes counts the scopes for which there was no room.
	// +optional
	UnlistedScopes int32 `json:"unlistedScopes,omitempty"`

	// wait is what the operator is waiting for, if anything.
	// +optional
	Wait *Wait `json:"wait,omitempty"`

	// held lists switches that are not moved, and why: the first few kinds.
	// +listType=atomic
	// +optional
	Held []HeldSwitch `json:"held,omitempty"`

	// rollout is the rollout under way or halted.
	// +optional
	Rollout *RolloutStatus `json:"rollout,omitempty"`

	// abandoned names the first few routers whose IsisRouter was deleted after a
	// switch was changed. Restore cannot reach them.
	// +listType=atomic
	// +optional
	Abandoned []string `json:"abandoned,omitempty"`

	// record is the operator's own memory, compressed. It is not meant to be read
	// or edited: the rest of the status shows what is in it.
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
	// reason is Reading, Paused, Canary, Writing or Soak.
	Reason string `json:"reason"`

	// message says it in words.
	Message string `json:"message"`

	// deadline is when the fabric becomes Stalled if the wait has not ended.
	Deadline metav1.Time `json:"deadline"`
}

// ScopeStatus is level 2, or one level-1 area.
type ScopeStatus struct {
	// level is 1 or 2.
	Level int32 `json:"level"`

	// area is the lowest address of a level-1 area.
	// +optional
	Area string `json:"area,omitempty"`

	// alikeCount counts the further areas that fare as this one does: the same
	// gates are open, and the risk is the same. All other fields are of this area alone.
	// +optional
	AlikeCount int32 `json:"alikeCount,omitempty"`

	// alike names those areas, as far as there is room.
	// +listType=atomic
	// +optional
	Alike []string `json:"alike,omitempty"`

	// problem says why the scope could not be read. Its gates are then closed.
	// +optional
	Problem string `json:"problem,omitempty"`

	// uncovered names the first declared routers that no fresh copy of the LSDB
	// shows connected. What is behind them cannot be seen, so the gates are closed.
	// +listType=atomic
	// +optional
	Uncovered []string `json:"uncovered,omitempty"`

	// risk says whether parts that are sent here reach a router that has not shown support.
	// +optional
	Risk Risk `json:"risk,omitempty"`

	// inUse are the codepoints that are switched on or sent here, or that leak in.
	// +listType=atomic
	// +optional
	InUse []string `json:"inUse,omitempty"`

	// members counts the routers known here, with those excluded and those remembered.
	Members int32 `json:"members"`

	// excluded counts the routers whose exclusion is in force.
	// +optional
	Excluded int32 `json:"excluded,omitempty"`

	// gates are the codepoints that matter here, grouped where they fare alike.
	// +listType=atomic
	// +optional
	Gates []GateStatus `json:"gates,omitempty"`

	// blockers are the first routers that have not shown support for all that is
	// wanted or in use, worst first.
	// +listType=atomic
	// +optional
	Blockers []Blocker `json:"blockers,omitempty"`

	// unnamedBlockers counts the blockers that did not fit, less those that only went quiet.
	// +optional
	UnnamedBlockers int32 `json:"unnamedBlockers,omitempty"`

	// missing is never set. Every blocker that has left is among the blockers.
	// +optional
	Missing int32 `json:"missing,omitempty"`

	// missingSince is never set.
	// +optional
	MissingSince *metav1.Time `json:"missingSince,omitempty"`

	// multiPartCount counts the objects that are sent in parts.
	// +optional
	MultiPartCount int32 `json:"multiPartCount,omitempty"`

	// multiPart lists the first of those objects.
	// +listType=atomic
	// +optional
	MultiPart []MultiPartObject `json:"multiPart,omitempty"`

	// nearLimitCount counts the objects that are close to needing parts, and reach
	// a router that has not shown support.
	// +optional
	NearLimitCount int32 `json:"nearLimitCount,omitempty"`

	// nearLimit lists the first of those objects, the least headroom first.
	// +listType=atomic
	// +optional
	NearLimit []CrowdedObject `json:"nearLimit,omitempty"`

	// findingCount counts what is wrong or worth knowing in the LSDB.
	// +optional
	FindingCount int32 `json:"findingCount,omitempty"`

	// findings lists the first of those findings.
	// +listType=atomic
	// +optional
	Findings []Finding `json:"findings,omitempty"`
}

// GateStatus is the gate of some codepoints in one scope.
type GateStatus struct {
	// codepoints share these counts. Those not listed in the spec are here
	// because a wanted switch covers them, or another scope leaks them.
	// +listType=atomic
	Codepoints []string `json:"codepoints"`

	// open is true when generation may be turned on. A leaked codepoint can be
	// closed here by another scope.
	Open bool `json:"open"`

	// supported counts the members that support the codepoints.
	Supported int32 `json:"supported"`

	// unsupported counts the members that do not.
	// +optional
	Unsupported int32 `json:"unsupported,omitempty"`

	// unknown counts the members of which it cannot be told.
	// +optional
	Unknown int32 `json:"unknown,omitempty"`
}

// Blocker is a router that keeps a gate closed.
type Blocker struct {
	// systemID is absent for a declared router that was never read.
	// +optional
	SystemID string `json:"systemID,omitempty"`

	// hostname is the one in its LSP.
	// +optional
	Hostname string `json:"hostname,omitempty"`

	// router is its IsisRouter, if it has one.
	// +optional
	Router string `json:"router,omitempty"`

	// Ruling's codepoints are those that it lacks; without them, all.
	Ruling `json:",inline"`

	// denied are the codepoints for which its PICS says false.
	// +listType=atomic
	// +optional
	Denied []string `json:"denied,omitempty"`

	// lapsed is true if it was Supported until it went quiet. It pauses a
	// rollout, and raises no alarm.
	// +optional
	Lapsed bool `json:"lapsed,omitempty"`

	// neverSeen is true if it is declared, but has neither answered nor been in the LSDB.
	// +optional
	NeverSeen bool `json:"neverSeen,omitempty"`

	// goneSince is when it left the LSDB. It blocks until forgetAfter has passed.
	// +optional
	GoneSince *metav1.Time `json:"goneSince,omitempty"`
}

// Ruling is a verdict and its grounds.
type Ruling struct {
	// codepoints are those that it is about. Without it: all.
	// +listType=atomic
	// +optional
	Codepoints []string `json:"codepoints,omitempty"`

	// verdict is Supported, Unsupported or Unknown.
	Verdict Verdict `json:"verdict"`

	// source is the rule that decided: PICS, Attestation, Unreadable, Vanished,
	// MissingLSP, Unreachable, Advertised, Hidden or NoEvidence.
	Source string `json:"source"`

	// reason says it in words.
	Reason string `json:"reason"`
}

// MultiPartObject is a link, prefix or other object that is sent in parts.
type MultiPartObject struct {
	// systemID is the sender.
	SystemID string `json:"systemID"`

	// hostname is the sender's.
	// +optional
	Hostname string `json:"hostname,omitempty"`

	// codepoint is the TLV or sub-TLV.
	Codepoint string `json:"codepoint"`

	// key identifies the object.
	// +optional
	Key string `json:"key,omitempty"`

	// farEnd is the system ID at the other end of a link.
	// +optional
	FarEnd string `json:"farEnd,omitempty"`

	// octets is the object's size, with its parts joined.
	// +optional
	Octets int32 `json:"octets,omitempty"`

	// parts is how many there are.
	Parts int32 `json:"parts"`

	// atRisk is set while the parts reach a router that has not shown support. It
	// names the attributes that a receiver which keeps only the first part loses.
	// +optional
	AtRisk string `json:"atRisk,omitempty"`
}

// CrowdedObject is a link, prefix or other object that still fits one TLV, but only just.
type CrowdedObject struct {
	// systemID is the sender.
	SystemID string `json:"systemID"`

	// hostname is the sender's.
	// +optional
	Hostname string `json:"hostname,omitempty"`

	// codepoint is the TLV or sub-TLV.
	Codepoint string `json:"codepoint"`

	// key identifies the object.
	// +optional
	Key string `json:"key,omitempty"`

	// farEnd is the system ID at the other end of a link.
	// +optional
	FarEnd string `json:"farEnd,omitempty"`

	// headroom is how many more octets fit.
	Headroom int32 `json:"headroom"`

	// sidKind is the kind of SID by which the object is likely to grow, if it holds any.
	// +optional
	SIDKind string `json:"sidKind,omitempty"`

	// moreSIDs is how many more of those fit.
	// +optional
	MoreSIDs int32 `json:"moreSIDs,omitempty"`
}

// Finding is something wrong or worth knowing in a router's LSPs.
type Finding struct {
	// systemID is the router.
	SystemID string `json:"systemID"`

	// kind is the class of finding.
	Kind string `json:"kind"`

	// message gives the particulars.
	Message string `json:"message"`
}

// HeldSwitch is a switch that is not moved, on one or more routers.
type HeldSwitch struct {
	// switch is its name and level, such as neighbor/level-2.
	Switch string `json:"switch"`

	// hold is Blocked, Contradiction, WouldTruncate, Conflict, Paused or Suspended.
	Hold string `json:"hold"`

	// reason says it in words.
	Reason string `json:"reason"`

	// count is the number of routers.
	Count int32 `json:"count"`

	// routers names the first of them.
	// +listType=atomic
	Routers []string `json:"routers"`
}

// RolloutStatus shows a rollout that is under way or halted.
type RolloutStatus struct {
	// phase is Applying, Soaking, Waiting, Reverting or Halted.
	Phase string `json:"phase"`

	// generation is that of the spec under which it began, or halted.
	Generation int64 `json:"generation"`

	// reconcile is the isisfabric.io/reconcile annotation of that time.
	// +optional
	Reconcile string `json:"reconcile,omitempty"`

	// wave counts from 1, the canary.
	Wave int32 `json:"wave"`

	// done counts the routers that have been changed and have soaked.
	Done int32 `json:"done"`

	// total counts the routers to change.
	Total int32 `json:"total"`

	// started is when the wave was recorded.
	// +optional
	Started *metav1.MicroTime `json:"started,omitempty"`

	// since is when the phase began.
	// +optional
	Since *metav1.MicroTime `json:"since,omitempty"`

	// failure says which router halted the rollout, and why.
	// +optional
	Failure string `json:"failure,omitempty"`

	// passedOver names the first adjacencies near the wave whose loss does not fail it, and why.
	// +listType=atomic
	// +optional
	PassedOver []string `json:"passedOver,omitempty"`

	// changes are the wave's. Once halted, they are those not reverted.
	// +listType=atomic
	// +optional
	Changes []WaveChange `json:"changes,omitempty"`
}

// WaveChange is one change that a wave makes on some routers.
type WaveChange struct {
	// turnOn names the switches turned on, such as neighbor/level-2.
	// +listType=atomic
	// +optional
	TurnOn []string `json:"turnOn,omitempty"`

	// turnOff names the switches turned off.
	// +listType=atomic
	// +optional
	TurnOff []string `json:"turnOff,omitempty"`

	// routers get this change.
	// +listType=atomic
	Routers []WaveRouter `json:"routers"`
}

// WaveRouter is a router of a wave.
type WaveRouter struct {
	// systemID is the router.
	SystemID string `json:"systemID"`

	// adjacencies counts its own before the wave.
	Adjacencies int32 `json:"adjacencies"`

	// nearby counts those of its neighbors before the wave.
	Nearby int32 `json:"nearby"`
}

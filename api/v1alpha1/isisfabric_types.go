package v1alpha1

import (
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/util/intstr"
)

// IsisFabric describes one IS-IS network, and says which TLVs its routers may
// send in parts. A TLV holds at most 255 octets. RFC 9885 lets a router split
// a larger one into several, called a multi-part TLV (MP-TLV), but a receiver
// without support keeps only one part and may compute wrong routes.
//
// The setting that lets a router send parts is called its multi-part switch
// here; on Cisco and Nokia routers it is multi-part-tlv. The operator turns it
// on only once every router in the level or area has shown that it can receive
// parts. That check is called the gate.
// +kubebuilder:object:root=true
// +kubebuilder:subresource:status
// +kubebuilder:resource:categories=isis
// +kubebuilder:printcolumn:name="Ready",type=string,JSONPath=`.status.conditions[?(@.type=="Ready")].status`
// +kubebuilder:printcolumn:name="Supported",type=string,JSONPath=`.status.supported`
// +kubebuilder:printcolumn:name="Applied",type=string,JSONPath=`.status.applied`
// +kubebuilder:printcolumn:name="Exposed",type=string,JSONPath=`.status.conditions[?(@.type=="Exposed")].status`
// +kubebuilder:printcolumn:name="Age",type=date,JSONPath=`.metadata.creationTimestamp`
// +kubebuilder:printcolumn:name="Message",type=string,JSONPath=`.status.conditions[?(@.type=="Ready")].message`
type IsisFabric struct {
	metav1.TypeMeta   `json:",inline"`
	metav1.ObjectMeta `json:"metadata,omitempty"`

	// spec is what you want. The operator never changes it.
	// +required
	Spec IsisFabricSpec `json:"spec"`

	// status is what the operator found in the network. It changes only when a
	// fact does, so it holds no times of readings.
	// +kubebuilder:default={"observedGeneration":-1}
	// +optional
	Status IsisFabricStatus `json:"status,omitzero"`
}

// IsisFabricList is a list of fabrics.
// +kubebuilder:object:root=true
type IsisFabricList struct {
	metav1.TypeMeta `json:",inline"`
	metav1.ListMeta `json:"metadata,omitempty"`
	Items           []IsisFabric `json:"items"`
}

// What a field that is left out means. The schema has no defaults, so the
// stored spec is exactly what was applied.
const (
	DefaultInterval       = 30 * time.Second
	DefaultResyncInterval = 10 * time.Minute
	DefaultForgetAfter    = 24 * time.Hour
	DefaultSoak           = 30 * time.Second
	DefaultCanary         = 1
	DefaultBatchSize      = "25%"
)

// The values of the spec's enumerations.
const (
	EvidenceAdvertised   = "Advertised"
	EvidencePerCodepoint = "PerCodepoint"

	MembershipLSDB     = "LSDB"
	MembershipDeclared = "Declared"

	WhenUnsupportedHold    = "Hold"
	WhenUnsupportedDisable = "Disable"

	DeletionOrphan  = "Orphan"
	DeletionRestore = "Restore"

	BigTLVEnabled  = "Enabled"
	BigTLVDisabled = "Disabled"
)

// IsisFabricSpec says which TLVs may be sent in parts, what counts as proof
// that a router can receive them, and how changes are rolled out.
// +kubebuilder:validation:XValidation:rule="has(self.bigTLVCodepoints) || self.levels.all(l, !has(l.bigTLV))",message="bigTLV has no assigned codepoints: add spec.bigTLVCodepoints with the container and capability values that your routers use"
type IsisFabricSpec struct {
	// levels lists which TLVs may be sent in parts at level 2 and in the level-1
	// areas, as in [{level: 2, enable: [22]}]. An entry with only a level watches
	// it and changes nothing. An entry for one area overrides the entry for all
	// areas, for the TLVs that it lists.
	// +kubebuilder:validation:MinItems=1
	// +kubebuilder:validation:MaxItems=128
	// +kubebuilder:validation:XValidation:rule="self.all(a, self.exists_one(b, a.level == b.level && (has(a.area) ? has(b.area) && a.area == b.area : !has(b.area))))",message="a level or area is listed twice: merge the two entries"
	// +listType=atomic
	// +required
	Levels []Level `json:"levels"`

	// bigTLVCodepoints is needed only with Big-TLV, an IETF draft that wraps a
	// large TLV in container TLVs instead of repeating it. IANA has assigned it no
	// type numbers, so write here the two that your routers use.
	// +optional
	BigTLVCodepoints *BigTLVCodepoints `json:"bigTLVCodepoints,omitempty"`

	// connection says how to log in to the routers over gNMI. An IsisRouter may
	// override any of its fields.
	// +required
	Connection Connection `json:"connection"`

	// evidence says what proves that a router can receive parts. With Advertised,
	// the default, it is enough that the router advertises sub-TLV 30 in its
	// Router Capability TLV, although that names no particular TLV. With
	// PerCodepoint, only two things count: your attestations, and the router's
	// PICS, a statement that it gives over gNMI of what it implements, TLV by TLV.
	// +kubebuilder:validation:Enum=Advertised;PerCodepoint
	// +optional
	Evidence string `json:"evidence,omitempty"`

	// membership says where the list of routers comes from. With LSDB, the
	// default, it is the link-state database, so a router is noticed even if it
	// has no IsisRouter. Write Declared only if no router can show its database
	// over gNMI. The IsisRouters are then taken for the whole network, and any
	// other router goes unnoticed.
	// +kubebuilder:validation:Enum=LSDB;Declared
	// +optional
	Membership string `json:"membership,omitempty"`

	// attestations are your word that some routers can receive parts although they
	// do not report it, for example because their software release passed a test
	// in your lab. No vendor is known to report support yet, so on a real network
	// nothing is turned on without them.
	// +kubebuilder:validation:MaxItems=256
	// +listType=atomic
	// +optional
	Attestations []Attestation `json:"attestations,omitempty"`

	// exclusions name routers that the operator should not wait for, such as one
	// that is powered off for good.
	// +kubebuilder:validation:MaxItems=2048
	// +listType=atomic
	// +optional
	Exclusions []Exclusion `json:"exclusions,omitempty"`

	// rollout sets the pace of changes. Routers are changed in groups, called
	// waves, and each wave is watched before the next begins.
	// +optional
	Rollout Rollout `json:"rollout,omitzero"`

	// whenUnsupported says what happens if a TLV under enable is already turned
	// on, and a router without support appears. Hold, the default, changes nothing
	// and raises the Exposed condition. Disable turns the TLV off again, once two
	// readings agree.
	// +kubebuilder:validation:Enum=Hold;Disable
	// +optional
	WhenUnsupported string `json:"whenUnsupported,omitempty"`

	// allowTruncation lets the operator turn parts off on a router that is sending
	// some, or might be. The router then leaves out whatever does not fit in 255
	// octets, such as some of a link's SIDs. The default is false.
	// +optional
	AllowTruncation bool `json:"allowTruncation,omitempty"`

	// forgetAfter is how long the operator keeps waiting for a router without
	// support after it has left the link-state database, since it may only be
	// rebooting. The default is 24h.
	// +optional
	ForgetAfter Duration `json:"forgetAfter,omitempty"`

	// deletionPolicy says what happens to the routers when this object is deleted.
	// Orphan, the default, leaves them as they are. Restore puts every setting
	// that the operator changed back as it was.
	// +kubebuilder:validation:Enum=Orphan;Restore
	// +optional
	DeletionPolicy string `json:"deletionPolicy,omitempty"`

	// interval is the time between two readings of the link-state database. The
	// default is 30s, and the least is 1s.
	// +kubebuilder:validation:XValidation:rule="!self.matches('^(0|([0-9.]+(ms|s|m|h))+)$') || duration(self) >= duration('1s')",message="too short: write 1s or more"
	// +optional
	Interval Duration `json:"interval,omitempty"`

	// resyncInterval is the time between two readings of each router's own state:
	// its system ID, software release, support and multi-part settings. The
	// default is 10m, and the least is 1s.
	// +kubebuilder:validation:XValidation:rule="!self.matches('^(0|([0-9.]+(ms|s|m|h))+)$') || duration(self) >= duration('1s')",message="too short: write 1s or more"
	// +optional
	ResyncInterval Duration `json:"resyncInterval,omitempty"`

	// dryRun lets you review changes before they are made. No router is written,
	// and kubectl isis plan shows what each would get.
	// +optional
	DryRun bool `json:"dryRun,omitempty"`

	// suspend stops all writes to routers, as during a change freeze. Reading and
	// reporting go on.
	// +optional
	Suspend bool `json:"suspend,omitempty"`
}

// Level says which TLVs may be sent in parts at one IS-IS level, or in one
// level-1 area.
// +kubebuilder:validation:XValidation:rule="self.level != 2 || !has(self.area)",message="level 2 has no areas: remove area, or write level: 1"
type Level struct {
	// level is the IS-IS level: 1 or 2, without quotes.
	// ---
	// The schema lets a string through to the rule, so that the refusal is in our words.
	// +kubebuilder:validation:Schemaless
	// +kubebuilder:validation:XIntOrString
	// +kubebuilder:validation:MaxLength=16
	// +kubebuilder:validation:XValidation:rule="type(self) == int && self in [1, 2]",message="write level: 1 or level: 2, without quotes; for both levels, write an entry for each"
	// +required
	Level int32 `json:"level"`

	// area is the address of one level-1 area, such as "49.0001". Put it in
	// quotes, or YAML takes it for a number and it is refused with "must be of
	// type string". Write only the area, not a router's whole NET. Without area,
	// the entry holds for every level-1 area, and each is checked on its own.
	// +kubebuilder:validation:MaxLength=64
	// +kubebuilder:validation:XValidation:rule=`self.matches('^[0-9a-fA-F]{2}([.]?[0-9a-fA-F]{2}){0,12}$') && !self.matches('([.][0-9a-fA-F]{4}){3}[.]00$')`,messageExpression=`self.matches('^[0-9a-fA-F.]{2,}([.][0-9a-fA-F]{4}){3}[.]00$') ? 'this is a NET, which ends in a system ID and 00: write only its area, "' + self.substring(0, self.size() - 18) + '"' : 'not an area address: write 1 to 13 octets of hex in quotes, as in "49.0001"'`
	// +optional
	Area string `json:"area,omitempty"`

	CodepointLists `json:",inline"`

	// bigTLV turns Big-TLV on (Enabled) or off (Disabled). Big-TLV is an IETF
	// draft that wraps a large TLV in container TLVs instead of repeating it.
	// Support for it is checked separately, and it needs spec.bigTLVCodepoints.
	// Without this field it is left as it is.
	// +kubebuilder:validation:Enum=Enabled;Disabled
	// +optional
	BigTLV string `json:"bigTLV,omitempty"`
}

// Attestation is your word that some routers can receive multi-part TLVs. Say
// which routers with software, systemIDs or selector. Only a router's own
// statement that it cannot receive a TLV in parts overrules it.
// +kubebuilder:validation:XValidation:rule="has(self.systemIDs) || has(self.selector) || has(self.software)",message="an attestation must say whom it covers: add systemIDs or a selector, or software to vouch for a release"
type Attestation struct {
	// software covers the routers that run one of these releases, as in {os:
	// iosxr, from: "7.9.1"}. Only a router with an IsisRouter can be asked for its
	// release, and one that is downgraded is no longer covered. Add systemIDs or
	// selector to cover only some of them.
	// +optional
	Software *SoftwareRange `json:"software,omitempty"`

	// systemIDs names routers by their IS-IS system IDs, as in ["0000.0000.0007"].
	// They need no IsisRouter.
	// +kubebuilder:validation:MinItems=1
	// +kubebuilder:validation:MaxItems=256
	// +listType=atomic
	// +optional
	SystemIDs []SystemID `json:"systemIDs,omitempty"`

	// selector chooses among this fabric's IsisRouters by their labels, as in
	// {matchLabels: {role: core}}. An empty selector, {}, chooses all of them.
	// ---
	// The API server refuses a rule over a list of unlimited length, so the rule takes the
	// first eight expressions. A fault in a later one makes the fabric InvalidSpec.
	// +kubebuilder:validation:XValidation:rule="!has(self.matchExpressions) || [0, 1, 2, 3, 4, 5, 6, 7].all(i, i >= size(self.matchExpressions) || self.matchExpressions[i].operator in (has(self.matchExpressions[i].values) && size(self.matchExpressions[i].values) > 0 ? ['In', 'NotIn'] : ['Exists', 'DoesNotExist']))",message="write the operator In or NotIn with values, or Exists or DoesNotExist without, as in {key: role, operator: In, values: [core]}"
	// +optional
	Selector *metav1.LabelSelector `json:"selector,omitempty"`

	// codepoints limits the attestation to some TLVs, written as in
	// levels[].enable. Without it, it covers every TLV that RFC 9885 allows in
	// parts. It never covers the Big-TLV draft.
	// +kubebuilder:validation:MinItems=1
	// +optional
	Codepoints Codepoints `json:"codepoints,omitempty"`

	// reason records why you vouch for these routers, such as "passed the lab test
	// of change 4711".
	// +kubebuilder:validation:MinLength=1
	// +kubebuilder:validation:MaxLength=1024
	// +required
	Reason string `json:"reason"`

	// expires is when the attestation stops counting. Write a date, such as
	// 2027-06-30, which means the start of that day in UTC, or a time such as
	// 2027-06-30T18:00:00+02:00. After it nothing more is turned on, and nothing
	// is turned off. Without it the attestation never expires.
	// +kubebuilder:validation:Schemaless
	// +kubebuilder:validation:Type=string
	// +kubebuilder:validation:MaxLength=64
	// +kubebuilder:validation:XValidation:rule=`self.matches('^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])(T([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]([.][0-9]+)?(Z|[+-](0[0-9]|1[0-4]):[0-5][0-9]))?$') && timestamp(self.substring(0, 10) + 'T00:00:00Z') >= timestamp('0001-01-01T00:00:00Z')`,message="not a date: write year, month and day, as in 2027-06-30, or a time with its zone, as in 2027-06-30T18:00:00Z"
	// +optional
	Expires *metav1.Time `json:"expires,omitempty"`
}

// Exclusion names one router that the operator should not wait for.
type Exclusion struct {
	// systemID is the router's IS-IS system ID, in quotes, such as
	// "0000.0000.0009".
	// +required
	SystemID SystemID `json:"systemID"`

	// reason records why the router may be left out, such as "powered off, see
	// change 4712".
	// +kubebuilder:validation:MinLength=1
	// +kubebuilder:validation:MaxLength=1024
	// +required
	Reason string `json:"reason"`

	// evenIfLive keeps the exclusion in force even while the router is up and
	// connected, so that it will receive parts. Without it, the exclusion stops
	// counting as soon as the router is back.
	// +optional
	EvenIfLive bool `json:"evenIfLive,omitempty"`
}

// Rollout sets the pace of changes. Routers are changed in groups, called
// waves, in the order of their names.
type Rollout struct {
	// canary is the number of routers in the first wave, which tries the change
	// before the others get it. The default is 1. With 0, the first wave is as
	// large as the others.
	// +kubebuilder:validation:Minimum=0
	// +kubebuilder:validation:Maximum=500
	// +optional
	Canary *int32 `json:"canary,omitempty"`

	// canarySelector chooses the routers that go first by the labels of their
	// IsisRouters, as in {matchLabels: {role: lab}}. The first wave takes every
	// chosen router that needs a change, or at most canary of them if that is set.
	// The rollout waits if the selector matches no router.
	// +kubebuilder:validation:XValidation:rule="!has(self.matchExpressions) || [0, 1, 2, 3, 4, 5, 6, 7].all(i, i >= size(self.matchExpressions) || self.matchExpressions[i].operator in (has(self.matchExpressions[i].values) && size(self.matchExpressions[i].values) > 0 ? ['In', 'NotIn'] : ['Exists', 'DoesNotExist']))",message="write the operator In or NotIn with values, or Exists or DoesNotExist without, as in {key: role, operator: In, values: [core]}"
	// +optional
	CanarySelector *metav1.LabelSelector `json:"canarySelector,omitempty"`

	// batchSize is the number of routers in each later wave. Write a count, such
	// as 10, or a percentage of the routers to change, such as 25%, which is
	// rounded up. The default is 25%. No wave takes more than 500.
	// +kubebuilder:validation:XIntOrString
	// +kubebuilder:validation:MaxLength=8
	// +kubebuilder:validation:XValidation:rule="type(self) == int ? self >= 1 && self <= 999999 : self.matches('^((100|[1-9][0-9]?)%|[1-9][0-9]{0,5})$')",message="write a count of at least 1, or a percentage from 1% to 100%"
	// +optional
	BatchSize *intstr.IntOrString `json:"batchSize,omitempty"`

	// soak is how long each wave is watched for lost adjacencies before the next
	// begins. The default is 30s, and 0s is allowed.
	// +optional
	Soak Duration `json:"soak,omitempty"`
}

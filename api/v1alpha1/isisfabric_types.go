package v1alpha1

import (
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/util/intstr"
)

// IsisFabric says which codepoints one IS-IS instance may send as multi-part
// TLVs (RFC 9885). Generation is turned on only once every router of a level
// supports it.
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

	// spec is what is wanted. The operator never writes it.
	// +required
	Spec IsisFabricSpec `json:"spec"`

	// status is what was found. It changes only when a fact does.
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

// IsisFabricSpec is what is wanted of a fabric.
// +kubebuilder:validation:XValidation:rule="has(self.bigTLVCodepoints) || self.levels.all(l, !has(l.bigTLV))",message="bigTLV has no assigned codepoints: add spec.bigTLVCodepoints with the container and capability values that your routers use"
type IsisFabricSpec struct {
	// levels lists what is wanted at level 2 and in the level-1 areas. An entry
	// for one area overrides, codepoint by codepoint, the entry for all areas.
	// +kubebuilder:validation:MinItems=1
	// +kubebuilder:validation:MaxItems=128
	// +kubebuilder:validation:XValidation:rule="self.all(a, self.exists_one(b, a.level == b.level && (has(a.area) ? has(b.area) && a.area == b.area : !has(b.area))))",message="a level or area is listed twice: merge the two entries"
	// +listType=atomic
	// +required
	Levels []Level `json:"levels"`

	// bigTLVCodepoints are the values that the routers use for the Big-TLV
	// draft. None is assigned, so there is no default.
	// +optional
	BigTLVCodepoints *BigTLVCodepoints `json:"bigTLVCodepoints,omitempty"`

	// connection says how to reach the routers. An IsisRouter may override any field.
	// +required
	Connection Connection `json:"connection"`

	// evidence is what counts as support. Advertised, the default, accepts
	// sub-TLV 30 for every codepoint. PerCodepoint accepts only PICS and attestations.
	// +kubebuilder:validation:Enum=Advertised;PerCodepoint
	// +optional
	Evidence string `json:"evidence,omitempty"`

	// membership is where the list of routers comes from: the LSDB, the default,
	// or Declared, when none of the routers can show its LSDB. With Declared, a
	// router that has no IsisRouter is not noticed.
	// +kubebuilder:validation:Enum=LSDB;Declared
	// +optional
	Membership string `json:"membership,omitempty"`

	// attestations vouch for routers that support multi-part TLVs without reporting it.
	// +kubebuilder:validation:MaxItems=256
	// +listType=atomic
	// +optional
	Attestations []Attestation `json:"attestations,omitempty"`

	// exclusions take routers out of the gate.
	// +kubebuilder:validation:MaxItems=2048
	// +listType=atomic
	// +optional
	Exclusions []Exclusion `json:"exclusions,omitempty"`

	// rollout says how changes are cut into waves.
	// +optional
	Rollout Rollout `json:"rollout,omitzero"`

	// whenUnsupported says what to do with an enabled switch that is on while a
	// router is Unsupported. Hold, the default, changes nothing. Disable turns it
	// off once two readings agree.
	// +kubebuilder:validation:Enum=Hold;Disable
	// +optional
	WhenUnsupported string `json:"whenUnsupported,omitempty"`

	// allowTruncation lets a switch be turned off although its router has, or
	// might have, an object that needs parts. The router then cuts that short.
	// +optional
	AllowTruncation bool `json:"allowTruncation,omitempty"`

	// forgetAfter is how long a blocker that left the LSDB keeps blocking, since
	// it may only be rebooting. The default is 24h.
	// +optional
	ForgetAfter Duration `json:"forgetAfter,omitempty"`

	// deletionPolicy says what deleting the fabric does. Orphan, the default,
	// leaves the routers alone. Restore puts back what each switch was before
	// it was first written.
	// +kubebuilder:validation:Enum=Orphan;Restore
	// +optional
	DeletionPolicy string `json:"deletionPolicy,omitempty"`

	// interval is the time between readings of the LSDB: 30s by default, 1s at the least.
	// +kubebuilder:validation:XValidation:rule="!self.matches('^(0|([0-9.]+(ms|s|m|h))+)$') || duration(self) >= duration('1s')",message="too short: write 1s or more"
	// +optional
	Interval Duration `json:"interval,omitempty"`

	// resyncInterval is the time between readings of each router's identity, PICS
	// and switches: 10m by default, 1s at the least.
	// +kubebuilder:validation:XValidation:rule="!self.matches('^(0|([0-9.]+(ms|s|m|h))+)$') || duration(self) >= duration('1s')",message="too short: write 1s or more"
	// +optional
	ResyncInterval Duration `json:"resyncInterval,omitempty"`

	// dryRun writes to no router. Each IsisRouter's status shows the change that it would get.
	// +optional
	DryRun bool `json:"dryRun,omitempty"`

	// suspend stops all writes to routers. Reading and reporting go on.
	// +optional
	Suspend bool `json:"suspend,omitempty"`
}

// Level is what is wanted at one level, or in one level-1 area.
// +kubebuilder:validation:XValidation:rule="self.level != 2 || !has(self.area)",message="level 2 has no areas: remove area, or write level: 1"
type Level struct {
	// level is 1 or 2.
	// +kubebuilder:validation:Enum=1;2
	// +required
	Level int32 `json:"level"`

	// area is one level-1 area, in quotes, such as "49.0001". Without it the
	// entry holds for every area, each gated alone.
	// +kubebuilder:validation:MaxLength=40
	// +kubebuilder:validation:XValidation:rule=`self.matches('^[0-9a-fA-F]{2}([.]?[0-9a-fA-F]{2}){0,12}$')`,message=`not an area address: write 1 to 13 octets of hex in quotes, as in "49.0001"`
	// +optional
	Area string `json:"area,omitempty"`

	CodepointLists `json:",inline"`

	// bigTLV turns the Big-TLV draft's containers on or off. It has a gate of its
	// own and needs bigTLVCodepoints. Without it they are not managed.
	// +kubebuilder:validation:Enum=Enabled;Disabled
	// +optional
	BigTLV string `json:"bigTLV,omitempty"`
}

// Attestation is a person's word that some routers support multi-part TLVs.
// It outranks everything but a PICS that says false.
// +kubebuilder:validation:XValidation:rule="has(self.systemIDs) || has(self.selector) || has(self.software)",message="an attestation must say whom it covers: add software, systemIDs or a selector"
type Attestation struct {
	// software covers the declared routers that run one of these releases, for as
	// long as they do. With systemIDs or a selector, it covers only those of them.
	// +optional
	Software *SoftwareRange `json:"software,omitempty"`

	// systemIDs are the routers covered, declared or not.
	// +kubebuilder:validation:MinItems=1
	// +kubebuilder:validation:MaxItems=256
	// +listType=atomic
	// +optional
	SystemIDs []SystemID `json:"systemIDs,omitempty"`

	// selector covers this fabric's IsisRouters by their labels.
	// +optional
	Selector *metav1.LabelSelector `json:"selector,omitempty"`

	// codepoints are those vouched for. Without it: all. Big-TLV is never covered.
	// +kubebuilder:validation:MinItems=1
	// +optional
	Codepoints Codepoints `json:"codepoints,omitempty"`

	// reason records why, such as a test or a change number.
	// +kubebuilder:validation:MinLength=1
	// +kubebuilder:validation:MaxLength=1024
	// +required
	Reason string `json:"reason"`

	// expires is when the attestation stops counting, such as
	// "2027-06-30T00:00:00Z". That closes the gate, and turns nothing off.
	// +kubebuilder:validation:Type=string
	// +kubebuilder:validation:Format=date-time
	// +kubebuilder:validation:Pattern=`^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-5][0-9]([.][0-9]+)?(Z|[+-](0[0-9]|1[0-4]):[0-5][0-9])$`
	// +optional
	Expires *metav1.Time `json:"expires,omitempty"`
}

// SoftwareRange is a range of releases of one operating system.
type SoftwareRange struct {
	// os is the operating system, as the SOFTWARE column of kubectl get isisrouters shows it.
	// +kubebuilder:validation:Enum=iosxr;iosxe;sros;junos;junos-evolved;eos;srlinux
	// +required
	OS string `json:"os"`

	// from is the first release that is covered, in quotes, such as "7.9.1".
	// +kubebuilder:validation:MinLength=1
	// +kubebuilder:validation:MaxLength=64
	// +required
	From string `json:"from"`

	// before is the first release that is no longer covered. Without it, every later release is.
	// +kubebuilder:validation:MaxLength=64
	// +optional
	Before string `json:"before,omitempty"`
}

// Exclusion takes one router out of the gate.
type Exclusion struct {
	// systemID is the router.
	// +required
	SystemID SystemID `json:"systemID"`

	// reason records why.
	// +kubebuilder:validation:MinLength=1
	// +kubebuilder:validation:MaxLength=1024
	// +required
	Reason string `json:"reason"`

	// evenIfLive keeps the exclusion in force while the router is reachable.
	// Without it, it is void then.
	// +optional
	EvenIfLive bool `json:"evenIfLive,omitempty"`
}

// Rollout says how changes are cut into waves. Routers go in order of name.
type Rollout struct {
	// canary is how many routers the first wave takes. The default is 1; 0 means no canary.
	// +kubebuilder:validation:Minimum=0
	// +kubebuilder:validation:Maximum=500
	// +optional
	Canary *int32 `json:"canary,omitempty"`

	// canarySelector chooses the first wave by the labels of the IsisRouters. The
	// wave takes every chosen router that needs a change, or at most canary of them
	// if that is set. The rollout waits if the selector matches no router.
	// +optional
	CanarySelector *metav1.LabelSelector `json:"canarySelector,omitempty"`

	// batchSize is how many routers each later wave takes: a count, or a
	// percentage of the routers to change, rounded up. The default is 25%. No
	// wave takes more than 500.
	// +kubebuilder:validation:XIntOrString
	// +kubebuilder:validation:MaxLength=8
	// +kubebuilder:validation:XValidation:rule="type(self) == int ? self >= 1 && self <= 999999 : self.matches('^((100|[1-9][0-9]?)%|[1-9][0-9]{0,5})$')",message="write a count of at least 1, or a percentage from 1% to 100%"
	// +optional
	BatchSize *intstr.IntOrString `json:"batchSize,omitempty"`

	// soak is how long each wave is watched before the next. The default is 30s; 0s is valid.
	// +optional
	Soak Duration `json:"soak,omitempty"`
}

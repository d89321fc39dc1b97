package v1alpha1

import (
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/types"
)

// IsisRouter tells the operator where to reach one router over gNMI. A router
// that has one is called declared. Declare the routers that the operator
// should configure, or whose software release it should know. It finds all
// others in the link-state database, and takes them into account too.
// +kubebuilder:object:root=true
// +kubebuilder:subresource:status
// +kubebuilder:resource:categories=isis
// +kubebuilder:selectablefield:JSONPath=`.spec.fabric`
// +kubebuilder:printcolumn:name="Fabric",type=string,JSONPath=`.spec.fabric`
// +kubebuilder:printcolumn:name="System-ID",type=string,JSONPath=`.status.systemID`
// +kubebuilder:printcolumn:name="Levels",type=string,JSONPath=`.status.levels`
// +kubebuilder:printcolumn:name="Platform",type=string,JSONPath=`.status.platform`
// +kubebuilder:printcolumn:name="Support",type=string,JSONPath=`.status.support`
// +kubebuilder:printcolumn:name="Generation",type=string,JSONPath=`.status.generation`
// +kubebuilder:printcolumn:name="Status",type=string,JSONPath=`.status.conditions[?(@.type=="Ready")].reason`
// +kubebuilder:printcolumn:name="Software",type=string,JSONPath=`.status.software.summary`
// +kubebuilder:printcolumn:name="Age",type=date,JSONPath=`.metadata.creationTimestamp`
// +kubebuilder:printcolumn:name="Transport",type=string,JSONPath=`.status.transport`,priority=1
// +kubebuilder:printcolumn:name="Message",type=string,JSONPath=`.status.conditions[?(@.type=="Ready")].message`,priority=1
type IsisRouter struct {
	metav1.TypeMeta   `json:",inline"`
	metav1.ObjectMeta `json:"metadata,omitempty"`

	// spec says where the router is. The operator never changes it.
	// +required
	Spec IsisRouterSpec `json:"spec"`

	// status is what the operator found on the router. It changes only when a fact
	// does.
	// +kubebuilder:default={"observedGeneration":-1}
	// +optional
	Status IsisRouterStatus `json:"status,omitzero"`
}

// IsisRouterList is a list of routers.
// +kubebuilder:object:root=true
type IsisRouterList struct {
	metav1.TypeMeta `json:",inline"`
	metav1.ListMeta `json:"metadata,omitempty"`
	Items           []IsisRouter `json:"items"`
}

// IsisRouterSpec says where a router is. Only fabric and address are required;
// the operator finds out the rest.
type IsisRouterSpec struct {
	// fabric is the name of the IsisFabric that this router belongs to, in the
	// same namespace.
	// +required
	Fabric ObjectName `json:"fabric"`

	// address is the host and port of the router's gNMI server, as in
	// r1.example.net:57400, 192.0.2.1:57400 or "[2001:db8::1]:57400".
	// +kubebuilder:validation:MaxLength=260
	// +kubebuilder:validation:XValidation:rule=`self.matches('^([a-zA-Z0-9]([-a-zA-Z0-9_]*[a-zA-Z0-9])?([.][a-zA-Z0-9]([-a-zA-Z0-9_]*[a-zA-Z0-9])?)*[.]?|\\[[0-9a-fA-F.]*:[0-9a-fA-F:.]+\\]):[1-9][0-9]{0,4}$') && int(self.substring(self.lastIndexOf(':') + 1)) <= 65535 && (self.startsWith('[') ? isIP(self.substring(1, self.lastIndexOf(']'))) : !self.matches('^[0-9.]+:') || isIP(self.substring(0, self.indexOf(':'))))`,message=`not an address: write HOST:PORT, as in r1.example.net:57400, 192.0.2.1:57400 or "[2001:db8::1]:57400"`
	// +required
	Address string `json:"address"`

	// systemID is the IS-IS system ID that you expect at this address, in quotes,
	// such as "0000.0000.0007". If the router reports another, it is not written.
	// +optional
	SystemID SystemID `json:"systemID,omitempty"`

	// platform says which vendor's YANG models to use. Leave it out unless the
	// operator cannot tell from the router's gNMI capabilities. junos,
	// junos-evolved, eos and srlinux all mean openconfig.
	// +kubebuilder:validation:Enum=iosxr;iosxe;sros;ietf;openconfig;junos;junos-evolved;eos;srlinux
	// +optional
	Platform string `json:"platform,omitempty"`

	// instance is the name of the IS-IS instance, and is needed only on a router
	// that runs several. Put a number in quotes, as in "0".
	// ---
	// The schema lets a number through to the rule, so that the refusal is in our words.
	// +kubebuilder:validation:Schemaless
	// +kubebuilder:validation:XIntOrString
	// +kubebuilder:validation:XValidation:rule="type(self) == string",message=`put a number in quotes, as in instance: "0"`
	// +kubebuilder:validation:MaxLength=255
	// +optional
	Instance string `json:"instance,omitempty"`

	// networkInstance is the routing instance (VRF) in which IS-IS runs, on SR OS
	// and OpenConfig routers. Leave it out for the default one.
	// +kubebuilder:validation:MaxLength=255
	// +optional
	NetworkInstance string `json:"networkInstance,omitempty"`

	// connection overrides the fabric's connection for this router, field by
	// field.
	// +optional
	Connection Connection `json:"connection,omitzero"`

	// suspend keeps the operator from writing to this router, as during
	// maintenance. The router is still read, and must still show support before
	// parts are turned on anywhere in its level or area.
	// +optional
	Suspend bool `json:"suspend,omitempty"`
}

// IsisRouterStatus is what the operator found on a router. While the router
// cannot be read, its identity and settings are those of the last reading.
type IsisRouterStatus struct {
	// observedGeneration is the metadata.generation that this status describes. If
	// it is lower, the operator has not yet seen your last change.
	// +optional
	ObservedGeneration int64 `json:"observedGeneration,omitempty"`

	// conditions has Ready, which is True when the router can be read and belongs
	// to this fabric alone. Otherwise Reconciling says that the operator keeps
	// trying, or Stalled that a person is needed. The reason WriteFailed means
	// that the router refused a change, which halted the rollout.
	// +listType=map
	// +listMapKey=type
	// +optional
	Conditions []metav1.Condition `json:"conditions,omitempty"`

	// fabricUID identifies the IsisFabric that wrote this status. The original
	// settings under switches belong to that fabric.
	// +optional
	FabricUID types.UID `json:"fabricUID,omitempty"`

	// systemID is the IS-IS system ID that the router reports.
	// +optional
	SystemID string `json:"systemID,omitempty"`

	// hostname is the name that the router advertises in its LSP.
	// +optional
	Hostname string `json:"hostname,omitempty"`

	// platform says which vendor's YANG models the operator uses for this router.
	// +optional
	Platform string `json:"platform,omitempty"`

	// software is the operating system and release that the router ran when it was
	// last read. Attestations by release are compared with it.
	// +optional
	Software Software `json:"software,omitzero"`

	// instance is the name of the IS-IS instance that the operator reads.
	// +optional
	Instance string `json:"instance,omitempty"`

	// levels are the IS-IS levels that the router runs.
	// +listType=atomic
	// +optional
	Levels []int32 `json:"levels,omitempty"`

	// areas are the router's area addresses.
	// +listType=atomic
	// +optional
	Areas []string `json:"areas,omitempty"`

	// transport says how the gNMI session is secured. TLS and PinnedTLS are
	// secure. RSAKeyExchangeTLS, UnverifiedTLS and Plaintext are not.
	// +optional
	Transport string `json:"transport,omitempty"`

	// support says whether the router has shown that it can receive, in parts,
	// every TLV that is wanted, turned on or sent around it. Unsupported means
	// that it has not shown support, and Unknown that it cannot be told now.
	// +optional
	Support Verdict `json:"support,omitempty"`

	// generation says whether the router may generate parts of the TLVs that the
	// fabric lists: On, Off or Mixed. Unmanaged means that the fabric lists none
	// that the router has a setting for, and NoSwitch that it has no such setting
	// at all.
	// +optional
	Generation string `json:"generation,omitempty"`

	// evidence gives the grounds for support, level by level.
	// +listType=atomic
	// +optional
	Evidence []Evidence `json:"evidence,omitempty"`

	// switches are the router's multi-part switches: the settings, such as
	// multi-part-tlv on Cisco and Nokia, that let it send some TLVs in parts.
	// +listType=atomic
	// +optional
	Switches []SwitchStatus `json:"switches,omitempty"`

	// plannedChange is the gNMI Set that the router is due to get. kubectl isis
	// plan shows it beside the vendor's CLI.
	// +listType=atomic
	// +optional
	PlannedChange []Operation `json:"plannedChange,omitempty"`

	// neighbors are the first 64 routers with which this one has a two-way
	// adjacency.
	// +listType=atomic
	// +optional
	Neighbors []Neighbor `json:"neighbors,omitempty"`

	// sends lists the TLVs that the router is sending in parts now.
	// +listType=atomic
	// +optional
	Sends []string `json:"sends,omitempty"`

	// fragments is how many of its 256 LSP fragments the router uses, at the level
	// where it uses more.
	// +optional
	Fragments int32 `json:"fragments,omitempty"`
}

// Software is an operating system and its release.
type Software struct {
	// os is iosxr, iosxe, sros, junos, junos-evolved, eos or srlinux. It is absent
	// for any other operating system.
	// +optional
	OS string `json:"os,omitempty"`

	// release is in its short spelling, such as 7.9.2. If the operator does not
	// know the spelling, it is shown as the router gave it, and no attestation by
	// release covers it. It is absent if it could not be read.
	// +optional
	Release string `json:"release,omitempty"`

	// summary is os and release together, as kubectl get shows them. It also says
	// if the release could not be read, or cannot be compared with others.
	// +optional
	Summary string `json:"summary,omitempty"`
}

// Evidence says whether a router can receive some TLVs in parts at one level,
// and how that is known.
type Evidence struct {
	// level is the IS-IS level: 1 or 2.
	Level int32 `json:"level"`

	Ruling `json:",inline"`
}

// SwitchStatus is one multi-part switch: a setting that lets a router send
// some TLVs in parts.
type SwitchStatus struct {
	// name is the setting and its level, such as neighbor/level-2. One without a
	// level acts on both.
	Name string `json:"name"`

	// covers lists the TLVs that the setting controls.
	// +listType=atomic
	Covers []string `json:"covers"`

	// state is On if the router may send these TLVs in parts, and Off if not.
	State string `json:"state"`

	// wanted is what the fabric asks for: On or Off, or Contradictory if the
	// setting covers both an enabled and a disabled TLV. If it is absent, the
	// operator leaves the setting alone.
	// +optional
	Wanted string `json:"wanted,omitempty"`

	// original is the state before the operator first changed it. deletionPolicy:
	// Restore puts it back.
	// +optional
	Original string `json:"original,omitempty"`

	// reason says why the operator is not changing the setting to what is wanted.
	// +optional
	Reason string `json:"reason,omitempty"`
}

// Operation is one part of a gNMI Set.
type Operation struct {
	// op is update or delete.
	Op string `json:"op"`

	// path is the gNMI path, with its origin.
	Path string `json:"path"`

	// value is what an update writes, in JSON.
	// +optional
	Value string `json:"value,omitempty"`
}

// Neighbor is an adjacent router.
type Neighbor struct {
	// level is the IS-IS level of the adjacency: 1 or 2.
	Level int32 `json:"level"`

	// systemID is the neighbor's IS-IS system ID.
	SystemID string `json:"systemID"`

	// hostname is the name that the neighbor advertises in its LSP.
	// +optional
	Hostname string `json:"hostname,omitempty"`
}

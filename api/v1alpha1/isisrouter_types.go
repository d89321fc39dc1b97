package v1alpha1

import (
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/types"
)

// IsisRouter says where to reach one router of a fabric over gNMI. Only
// routers that are read or written need one: the gate finds the rest in the LSDB.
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

	// spec says where the router is. The operator never writes it.
	// +required
	Spec IsisRouterSpec `json:"spec"`

	// status is what was found. It changes only when a fact does.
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

// IsisRouterSpec says where a router is. What is left out is discovered.
type IsisRouterSpec struct {
	// fabric names the IsisFabric, in the same namespace.
	// +required
	Fabric ObjectName `json:"fabric"`

	// address is the gNMI server: a name, an IPv4 address or an IPv6 address in brackets, and a port.
	// +kubebuilder:validation:MaxLength=260
	// +kubebuilder:validation:XValidation:rule=`self.matches('^([a-zA-Z0-9]([-a-zA-Z0-9_]*[a-zA-Z0-9])?([.][a-zA-Z0-9]([-a-zA-Z0-9_]*[a-zA-Z0-9])?)*[.]?|\\[[0-9a-fA-F.]*:[0-9a-fA-F:.]+\\]):[1-9][0-9]{0,4}$') && int(self.substring(self.lastIndexOf(':') + 1)) <= 65535 && (self.startsWith('[') ? isIP(self.substring(1, self.lastIndexOf(']'))) : !self.matches('^[0-9.]+:') || isIP(self.substring(0, self.indexOf(':'))))`,message=`not an address: write HOST:PORT, as in r1.example.net:57400, 192.0.2.1:57400 or "[2001:db8::1]:57400"`
	// +required
	Address string `json:"address"`

	// systemID is checked against the router, which is not written if it has another.
	// +optional
	SystemID SystemID `json:"systemID,omitempty"`

	// platform picks the driver. Without it, gNMI Capabilities does. junos,
	// junos-evolved, eos and srlinux all pick the openconfig driver.
	// +kubebuilder:validation:Enum=iosxr;iosxe;sros;ietf;openconfig;junos;junos-evolved;eos;srlinux
	// +optional
	Platform string `json:"platform,omitempty"`

	// instance names the IS-IS instance, on a router that has several. Quote a number.
	// +kubebuilder:validation:MaxLength=255
	// +optional
	Instance string `json:"instance,omitempty"`

	// networkInstance names the network instance, on SR OS and OpenConfig, if not the default one.
	// +kubebuilder:validation:MaxLength=255
	// +optional
	NetworkInstance string `json:"networkInstance,omitempty"`

	// connection overrides the fabric's, field by field.
	// +optional
	Connection Connection `json:"connection,omitzero"`

	// suspend keeps this router from being written, as during maintenance. It is
	// still read, and still counts in the gate.
	// +optional
	Suspend bool `json:"suspend,omitempty"`
}

// IsisRouterStatus is what was found of a router. While it cannot be read,
// its identity and switches are those of the last reading.
type IsisRouterStatus struct {
	// observedGeneration is the generation of the spec that this status describes.
	// +optional
	ObservedGeneration int64 `json:"observedGeneration,omitempty"`

	// conditions are Ready, which is true when the router can be read and is
	// this fabric's, and while they hold, Reconciling or Stalled.
	// +listType=map
	// +listMapKey=type
	// +optional
	Conditions []metav1.Condition `json:"conditions,omitempty"`

	// fabricUID is the fabric that wrote this status, to which the switches' originals belong.
	// +optional
	FabricUID types.UID `json:"fabricUID,omitempty"`

	// systemID is the one that the router reports.
	// +optional
	SystemID string `json:"systemID,omitempty"`

	// hostname is the one in its LSP.
	// +optional
	Hostname string `json:"hostname,omitempty"`

	// platform is the driver in use.
	// +optional
	Platform string `json:"platform,omitempty"`

	// software is what the router ran when it was last read.
	// +optional
	Software Software `json:"software,omitzero"`

	// instance is the IS-IS instance in use.
	// +optional
	Instance string `json:"instance,omitempty"`

	// levels are those that it runs.
	// +listType=atomic
	// +optional
	Levels []int32 `json:"levels,omitempty"`

	// areas are its area addresses.
	// +listType=atomic
	// +optional
	Areas []string `json:"areas,omitempty"`

	// transport is TLS or PinnedTLS, or one of the insecure RSAKeyExchangeTLS, UnverifiedTLS and Plaintext.
	// +optional
	Transport string `json:"transport,omitempty"`

	// support is its worst verdict on the codepoints that are wanted, switched on or sent.
	// +optional
	Support Verdict `json:"support,omitempty"`

	// generation sums up its managed switches: On, Off, Mixed, Unmanaged, or NoSwitch.
	// +optional
	Generation string `json:"generation,omitempty"`

	// evidence gives its verdicts, level by level.
	// +listType=atomic
	// +optional
	Evidence []Evidence `json:"evidence,omitempty"`

	// switches are those that the platform offers.
	// +listType=atomic
	// +optional
	Switches []SwitchStatus `json:"switches,omitempty"`

	// plannedChange is the one gNMI Set that the router is due to get.
	// +listType=atomic
	// +optional
	PlannedChange []Operation `json:"plannedChange,omitempty"`

	// neighbors are the first 64 routers with which it has a two-way adjacency.
	// +listType=atomic
	// +optional
	Neighbors []Neighbor `json:"neighbors,omitempty"`

	// sends are the codepoints that it sends in parts.
	// +listType=atomic
	// +optional
	Sends []string `json:"sends,omitempty"`

	// fragments is how many of its 256 LSP fragments it uses, at its fuller level.
	// +optional
	Fragments int32 `json:"fragments,omitempty"`
}

// Software is an operating system and its release.
type Software struct {
	// os is iosxr, iosxe, sros, junos, junos-evolved, eos or srlinux. It is absent for any other.
	// +optional
	OS string `json:"os,omitempty"`

	// release is in its short spelling, such as 7.9.2. One that cannot be ordered
	// is as the router gave it, and one that could not be read is absent.
	// +optional
	Release string `json:"release,omitempty"`

	// summary is both together. It also says if the release could not be read or ordered.
	// +optional
	Summary string `json:"summary,omitempty"`
}

// Evidence is a router's verdict on some codepoints at one level.
type Evidence struct {
	// level is 1 or 2.
	Level int32 `json:"level"`

	Ruling `json:",inline"`
}

// SwitchStatus is one control over generation.
type SwitchStatus struct {
	// name is the switch and its level, such as neighbor/level-2; one with no level covers both.
	Name string `json:"name"`

	// covers are the codepoints that it controls.
	// +listType=atomic
	Covers []string `json:"covers"`

	// state is On or Off.
	State string `json:"state"`

	// wanted is On, Off or Contradictory. Without it the switch is not managed.
	// +optional
	Wanted string `json:"wanted,omitempty"`

	// original is the state before the operator first wrote it, which Restore puts back.
	// +optional
	Original string `json:"original,omitempty"`

	// reason says why the switch is held where it is.
	// +optional
	Reason string `json:"reason,omitempty"`
}

// Operation is one part of a gNMI Set.
type Operation struct {
	// op is update or delete.
	Op string `json:"op"`

	// path is the gNMI path, with its origin.
	Path string `json:"path"`

	// value is JSON.
	// +optional
	Value string `json:"value,omitempty"`
}

// Neighbor is an adjacent router.
type Neighbor struct {
	// level is 1 or 2.
	Level int32 `json:"level"`

	// systemID is the neighbor's.
	SystemID string `json:"systemID"`

	// hostname is the one in its LSP.
	// +optional
	Hostname string `json:"hostname,omitempty"`
}

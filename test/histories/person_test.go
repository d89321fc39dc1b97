package histories

import (
	"encoding/json"
	"slices"
	"strconv"
	"time"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/util/intstr"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// This file is what people do in the cluster.

// asJSON shows a value in the trace.
type asJSON struct{ value any }

func (a asJSON) String() string {
	text, _ := json.Marshal(a.value)
	return string(text)
}

func (w *world) drawFabric(c climate) {
	d := w.dice
	w.interval = oneOf(d, 30*time.Second, 2*time.Minute, 5*time.Minute, 5*time.Minute, 10*time.Minute, 10*time.Minute)
	w.resync = w.interval * time.Duration(oneOf(d, 2, 5, 20))
	w.soak = oneOf(d, 0, 30*time.Second, 30*time.Second, w.interval+10*time.Second)
	w.forgetAfter = oneOf(d, 5*time.Minute, 24*time.Hour, 24*time.Hour)
	duration := func(d time.Duration) v1alpha1.Duration { return v1alpha1.Duration(d.String()) }
	spec := v1alpha1.IsisFabricSpec{
		Interval: duration(w.interval), ResyncInterval: duration(w.resync), ForgetAfter: duration(w.forgetAfter),
		Rollout: v1alpha1.Rollout{
			Soak: duration(w.soak), Canary: new(oneOf[int32](d, 0, 1, 1)),
			BatchSize: new(intstr.FromString(oneOf(d, "25%", "50%", "100%", "100%"))),
		},
		WhenUnsupported: oneOf(d, "", "", v1alpha1.WhenUnsupportedDisable),
		DeletionPolicy:  oneOf(d, "", v1alpha1.DeletionRestore),
		AllowTruncation: d.percent(10),
	}
	w.drawLevels(&spec)
	if d.percent(3) {
		spec.Membership = v1alpha1.MembershipDeclared
	}
	if d.percent(10) || (c.silent > 0 || spec.Membership != "") && d.percent(80) {
		spec.Attestations = w.drawAttestations()
	}
	if d.percent(8) {
		spec.Exclusions = append(spec.Exclusions, exclusionOf(w.pick(0), d.percent(70)))
	}
	for _, r := range w.routers {
		if w.flapper != nil && r.index == w.flapper.members.last() {
			spec.Exclusions = slices.Insert(spec.Exclusions, 0, exclusionOf(r, true))
		} else if !w.overlooked.has(r.index) && !d.percent(c.undeclared) && (r.powered || d.percent(20)) || r.index == 0 {
			w.declare(r)
		}
	}
	w.fabric = &v1alpha1.IsisFabric{ObjectMeta: w.newMeta(fabricKey.Name), Spec: spec}
	w.fabric.Status.ObservedGeneration = -1
	w.log("spec: %s", asJSON{spec})
}

func (w *world) drawLevels(spec *v1alpha1.IsisFabricSpec) {
	d := w.dice
	spec.Levels, spec.BigTLVCodepoints = nil, nil
	withBigTLV := slices.ContainsFunc(w.routers, func(r *router) bool { return r.pics }) && d.percent(25)
	if withBigTLV {
		spec.BigTLVCodepoints = &v1alpha1.BigTLVCodepoints{Container: bigContainer, Capability: bigCapability}
	}
	add := func(level isis.Level, area isis.Area) {
		entry := v1alpha1.Level{Level: int32(level), Area: string(area)}
		entry.Enable = listOf(oneOf(d, []int32{22}, []int32{22}, []int32{22}, []int32{22, 135}, []int32{22, 138}, []int32{242}, []int32{22, 242}, nil)...)
		if off := oneOf[int32](d, 22, 22, 135, 135, 222, 242); d.percent(20) {
			entry.Enable = slices.DeleteFunc(entry.Enable, func(c intstr.IntOrString) bool { return c.IntVal == off })
			entry.Disable = listOf(off)
		}
		if withBigTLV {
			entry.BigTLV = oneOf(d, v1alpha1.BigTLVEnabled, v1alpha1.BigTLVEnabled, v1alpha1.BigTLVDisabled, "")
		}
		spec.Levels = append(spec.Levels, entry)
	}
	for len(spec.Levels) == 0 {
		for _, level := range levels {
			running := w.those(func(r *router) bool { return r.runs(level) })
			if running != 0 && d.percent(70) {
				add(level, "")
			}
			if running != 0 && level == isis.Level1 && d.percent(15) {
				add(level, w.pick(running).area)
			}
		}
	}
}

func (w *world) drawAttestations() []v1alpha1.Attestation {
	d := w.dice
	a := v1alpha1.Attestation{Reason: "tested"}
	switch d.IntN(5) {
	case 0, 1:
		return w.attestNewerReleases()
	case 2:
		a.Selector = &metav1.LabelSelector{}
	default:
		// People vouch for the routers on the newer release, and now and then for another.
		a.SystemIDs = w.systemIDs(w.those(func(r *router) bool { return r.modern }) | only(w.pick(0).index))
	}
	if d.percent(15) {
		a.Codepoints = listOf(oneOf(d, []int32{22}, []int32{22, 23, 222, 223})...)
	}
	if d.percent(10) {
		a.Expires = &metav1.Time{Time: time.Now().Add(d.upTo(3 * w.interval)).Truncate(time.Second)}
		w.after(time.Until(a.Expires.Time), func() { w.change(func() {}) })
	}
	return []v1alpha1.Attestation{a}
}

func (w *world) attestNewerReleases() (all []v1alpha1.Attestation) {
	for _, m := range []*model{iosxr, iosxe, sros, junos, eos} {
		if slices.ContainsFunc(w.routers, func(r *router) bool { return r.model == m }) {
			all = append(all, v1alpha1.Attestation{Software: &v1alpha1.SoftwareRange{OS: m.os, From: m.newer}, Reason: "tested"})
		}
	}
	return all
}

func (w *world) systemIDs(routers set) (ids []v1alpha1.SystemID) {
	for i := range routers.all() {
		ids = append(ids, w.routers[i].specID)
	}
	return ids
}

func exclusionOf(r *router, evenIfLive bool) v1alpha1.Exclusion {
	return v1alpha1.Exclusion{SystemID: r.specID, Reason: "listens only", EvenIfLive: evenIfLive}
}

func (w *world) declare(r *router) {
	object := &v1alpha1.IsisRouter{ObjectMeta: w.newMeta(r.name)}
	object.Spec = v1alpha1.IsisRouterSpec{Fabric: v1alpha1.ObjectName(fabricKey.Name), Address: r.name + ".invalid:57400"}
	object.Status.ObservedGeneration = -1
	if w.dice.percent(30) {
		object.Spec.SystemID = r.specID
	}
	w.isisRouters[r.index], w.declaredAt[r.index] = object, time.Now()
	w.declared.put(r.index, true)
	w.everDeclared.put(r.index, true)
}

func (w *world) undeclare(routers set) {
	w.log("the IsisRouters %s are deleted", routers)
	w.apply(func() {
		for i := range routers.all() {
			w.isisRouters[i] = nil
			w.shown[i].denied, w.pass.shown[i].denied = w.recorded[i].denied, w.recorded[i].denied
		}
		w.declared &^= routers
	})
}

func (w *world) suspendRouter(r *router, suspend bool) {
	if stored := w.isisRouters[r.index]; stored != nil && stored.Spec.Suspend != suspend {
		w.log("the IsisRouter %s gets suspend: %t", r.name, suspend)
		w.apply(func() {
			next := *stored
			next.Spec.Suspend = suspend
			next.Generation++
			w.stamp(&next.ObjectMeta)
			w.isisRouters[r.index] = &next
		})
	}
}

// apply makes a change in the cluster, which the operator's watches see.
func (w *world) apply(f func()) {
	w.change(f)
	w.operator.enqueue(debounce)
}

func (w *world) editFabric(edit func(*v1alpha1.IsisFabric)) {
	if w.fabric == nil {
		return
	}
	w.apply(func() {
		next := w.fabric.DeepCopy()
		edit(next)
		w.storeFabric(next)
	})
}

func (w *world) editSpec(edit func(*v1alpha1.IsisFabricSpec)) {
	w.editFabric(func(fabric *v1alpha1.IsisFabric) {
		edit(&fabric.Spec)
		fabric.Generation++
		w.log("spec: %s", asJSON{fabric.Spec})
	})
}

func (w *world) askToReconcile() {
	w.log("a person changes the reconcile annotation")
	w.editFabric(func(fabric *v1alpha1.IsisFabric) {
		fabric.Annotations = map[string]string{v1alpha1.ReconcileAnnotation: strconv.Itoa(w.version)}
	})
}

func (w *world) deleteFabric() {
	w.log("the fabric is deleted")
	w.editFabric(func(fabric *v1alpha1.IsisFabric) {
		fabric.DeletionTimestamp = new(metav1.Now().Rfc3339Copy())
		fabric.Generation++
	})
}

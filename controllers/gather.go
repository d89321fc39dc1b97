package controllers

import (
	"context"
	"fmt"
	"time"

	"k8s.io/apimachinery/pkg/types"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/record"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

// declarations are the IsisRouters of a fabric, and those of the others. They
// belong to the cache and must not be changed.
type declarations struct {
	routers map[string]*v1alpha1.IsisRouter
	rivals  *rivals
}

// gather reads the fabric's IsisRouters and Secrets from the cache, and hands them to the fleet.
func (p *pass) gather(ctx context.Context) error {
	cache := p.reconciler.client
	var routers v1alpha1.IsisRouterList
	var fabrics v1alpha1.IsisFabricList
	for _, list := range []client.ObjectList{&routers, &fabrics} {
		if err := cache.List(ctx, list, client.UnsafeDisableDeepCopy); err != nil {
			return fmt.Errorf("listing %T: %w", list, err)
		}
	}
	secrets, err := listSecrets(ctx, cache, p.fabric.Namespace)
	if err != nil {
		return err
	}
	exists := map[types.NamespacedName]bool{}
	for i := range fabrics.Items {
		exists[client.ObjectKeyFromObject(&fabrics.Items[i])] = true
	}

	p.declared = declarations{make(map[string]*v1alpha1.IsisRouter, len(routers.Items)), newRivals(p.fabric.Namespace)}
	for i := range routers.Items {
		router := &routers.Items[i]
		if key := fabricKey(router); key == client.ObjectKeyFromObject(p.fabric) {
			p.declared.routers[router.Name] = router
		} else if exists[key] {
			p.declared.rivals.add(router)
		}
	}
	targets := func(yield func(string, survey.Target) bool) {
		for name, router := range p.declared.routers {
			if !yield(name, secrets.target(p.fabric.Spec.Connection, router.Spec)) {
				return
			}
		}
	}
	cadence := survey.Cadence{
		Resync: p.spec.Resync, Retry: min(p.spec.Interval, v1alpha1.DefaultInterval),
		Interval: p.spec.Interval, Soak: p.spec.Pace.Soak, EveryLSP: p.spec.Policy.GoesByRelease(),
	}
	if added := p.kept.fleet.Declare(targets, cadence, p.recall); added {
		p.kept.declaredAt = time.Now()
	}
	return nil
}

// recall returns the last reading that an earlier process took of a router for
// this fabric. It says where a router that does not answer runs. Nothing is
// written on it, and without it every gate stays closed until the router is read.
func (p *pass) recall(name string) platform.State {
	stored := p.declared.routers[name].Status
	id, err := isis.ParseSystemID(stored.SystemID)
	if err != nil || stored.FabricUID != p.fabric.UID {
		return platform.State{}
	}
	last := platform.State{
		SystemID: id, Platform: stored.Platform, Instance: stored.Instance,
		Software: software.Software{OS: software.OS(stored.Software.OS), Release: stored.Software.Release},
	}
	for _, level := range stored.Levels {
		last.Levels = append(last.Levels, isis.Level(level))
	}
	for _, area := range stored.Areas {
		last.Areas = append(last.Areas, isis.Area(area))
	}
	for _, shown := range stored.Switches {
		sw := isis.SwitchLabeled(shown.Name)
		sw.Covers, sw.On = record.SetOrAll(shown.Covers), shown.State == isis.Switch{On: true}.Position()
		last.Switches = append(last.Switches, sw)
	}
	if p.kept.positions[id] == nil {
		p.kept.positions[id] = last.Switches
	}
	return last
}

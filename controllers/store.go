package controllers

import (
	"bytes"
	"context"
	"errors"
	"time"

	"k8s.io/apimachinery/pkg/api/equality"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
)

var errOldCRD = errors.New("the API server dropped status.record, so nothing can be written safely: apply the CRDs of this release")

// store writes the record, with the status that shows it, if either has changed.
// The write names the fabric's resourceVersion, so it fails if a person or
// another leader got there first.
func (p *pass) store(ctx context.Context) error {
	next, figures := p.view().Fabric(p.fabric.Status)
	next.RoutersLag = !p.published
	p.kept.metrics.ShowFigures(figures, p.spec.Interval)
	return p.storeWith(ctx, next)
}

// storeFirstRecord adds a record to a status that has none, and changes nothing
// else. The first release kept its memory in the rest of the status, so that
// must not be rewritten until the API server is known to keep the record.
func (p *pass) storeFirstRecord(ctx context.Context) error {
	if old := p.fabric.Status; len(old.Record) == 0 && len(old.Conditions) > 0 {
		return p.storeWith(ctx, old)
	}
	return nil
}

func (p *pass) storeWith(ctx context.Context, next v1alpha1.IsisFabricStatus) (err error) {
	if next.Record, err = p.kept.journal.encode(); err != nil {
		return unstorable{err}
	}
	if err := p.writeStatus(ctx, next); err != nil {
		return err
	}
	if p.kept.journal.stored = p.fabric.Status.Record; len(p.fabric.Status.Record) == 0 {
		return unstorable{errOldCRD}
	}
	return nil
}

// unstorable is a fault that trying again at once will not mend.
type unstorable struct{ error }

// refuse reports a fabric that cannot be run at all.
func (p *pass) refuse(ctx context.Context, fault error) (time.Time, error) {
	if !p.fabric.DeletionTimestamp.IsZero() {
		return time.Time{}, p.giveUpRestore(ctx, "nothing was restored: "+fault.Error())
	}
	return time.Now().Add(v1alpha1.DefaultInterval), p.writeStatus(ctx, status.Invalid(p.fabric, fault, time.Now()))
}

func (p *pass) writeStatus(ctx context.Context, next v1alpha1.IsisFabricStatus) error {
	p.kept.metrics.ShowStatus(next)
	before := p.fabric.Status
	if sameStatus(before, next) {
		return nil
	}
	updated := p.fabric.DeepCopy()
	updated.Status = *next.DeepCopy()
	if err := p.reconciler.client.Status().Update(ctx, updated); err != nil {
		return err
	}
	p.fabric = updated
	p.announceConditions(before.Conditions, next.Conditions)
	return nil
}

// sameStatus keeps the record from a comparison that would take it byte by byte.
func sameStatus(a, b v1alpha1.IsisFabricStatus) bool {
	if !bytes.Equal(a.Record, b.Record) {
		return false
	}
	a.Record, b.Record = nil, nil
	return equality.Semantic.DeepEqual(a, b)
}

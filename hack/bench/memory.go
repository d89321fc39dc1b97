package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/prometheus/procfs"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

const mib = 1 << 20

func (s *site) memory() (procfs.ProcStatus, error) {
	process, err := procfs.NewProc(s.manager.Process.Pid)
	if err != nil {
		return procfs.ProcStatus{}, err
	}
	return process.NewStatus()
}

// peakMemory reports the most that was resident over all the steps before it.
func peakMemory(limit uint64) step {
	return func(_ context.Context, s *site) error {
		status, err := s.memory()
		if err != nil {
			return err
		}
		peak := max(status.VmHWM, s.earlierPeak)
		s.report(peak <= limit*mib, "peak memory, "+s.size(), fmt.Sprintf("%d MiB at most", limit), "%d MiB", peak/mib)
		return nil
	}
}

// churn compares what is resident early and late in 200 busy intervals.
func churn(ctx context.Context, s *site) error {
	const intervals, window = 200, 40
	if err := s.setInterval(ctx, time.Second); err != nil {
		return err
	}
	var resident []uint64
	for i := range intervals {
		if err := errors.Join(s.disturb(ctx, i), s.afterReading(ctx)); err != nil {
			return err
		}
		status, err := s.memory()
		if err != nil {
			return err
		}
		resident = append(resident, status.VmRSS)
	}
	median := func(samples []uint64) uint64 { return slices.Sorted(slices.Values(samples))[len(samples)/2] }
	early, late := median(resident[window:2*window]), median(resident[intervals-window:])
	s.report(late <= early+early/10, "memory over 200 intervals with churn", "flat within 10%", "%d MiB early, %d MiB late", early/mib, late/mib)
	return nil
}

// disturb refreshes every LSP, drops one router's connection, and replaces a
// declared router with one that has never been seen.
func (s *site) disturb(ctx context.Context, round int) error {
	s.network.Refresh()
	dropped := s.network.Routers()[round%s.routers]
	dropped.Stop()
	errs := []error{dropped.Start()}
	if old := s.network.Router(fmt.Sprint("passing", round-1)); old != nil {
		errs = append(errs, s.Client.Delete(ctx, lab.Router(namespace, "core", old)))
		s.network.Remove(old.Name())
	}
	router, err := s.join(sim.Spec{Name: fmt.Sprint("passing", round), Platform: sim.IOSXR, Supports: true})
	if err != nil {
		return err
	}
	return errors.Join(append(errs, s.Client.Create(ctx, lab.Router(namespace, "core", router)))...)
}

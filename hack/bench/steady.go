package main

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"time"

	"k8s.io/apimachinery/pkg/types"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// usage counts what the operator has done.
type usage struct {
	sim.Calls
	apiWrites int
	cpu, took time.Duration
}

// during returns what the operator did while something was going on.
func (s *site) during(something func() error) (usage, error) {
	const cpu = "process_cpu_seconds_total"
	first, err := s.manager.Scrape()
	if err != nil {
		return usage{}, err
	}
	before, start := s.network.Calls(), time.Now()
	if err := something(); err != nil {
		return usage{}, err
	}
	after, took := s.network.Calls(), time.Since(start)
	last, err := s.manager.Scrape()
	return usage{
		Calls:     sim.Calls{Connections: after.Connections - before.Connections, Sets: after.Sets - before.Sets, LSDBReads: after.LSDBReads - before.LSDBReads},
		apiWrites: last.APIWrites() - first.APIWrites(),
		cpu:       time.Duration((last.Sum(cpu) - first.Sum(cpu)) * float64(time.Second)), took: took,
	}, err
}

// afterReading waits until the operator has just read the LSDB, which is the
// worst moment for something to change.
func (s *site) afterReading(ctx context.Context) error {
	for reads := s.network.Calls().LSDBReads; s.network.Calls().LSDBReads < reads+2; {
		if err := sleep(ctx, 20*time.Millisecond); err != nil {
			return err
		}
	}
	return nil
}

// idle watches a converged fabric at the default intervals, with every LSP refreshed in each.
func idle(ctx context.Context, s *site) error {
	const intervals = 2
	if err := s.afterReading(ctx); err != nil {
		return err
	}
	if err := sleep(ctx, 5*time.Second); err != nil { // out of step with the readings
		return err
	}
	u, err := s.during(func() error {
		for range intervals {
			s.network.Refresh()
			if err := sleep(ctx, v1alpha1.DefaultInterval); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	s.report(u.LSDBReads > 0 && u.LSDBReads <= 2*intervals, "LSDB reads, "+s.size(), "2 an interval at most", "%d in %d intervals", u.LSDBReads, intervals)
	share := 100 * u.cpu.Seconds() / u.took.Seconds()
	s.report(u.Sets+u.apiWrites == 0 && share <= 5, "converged, "+s.size(), "no write; 5% at most",
		"%d Sets, %d API writes, %.1f%% of a core, %.1f logins an hour for each router", u.Sets, u.apiWrites, share,
		float64(u.Connections)/float64(s.routers)/u.took.Hours())
	return nil
}

func editOne(ctx context.Context, s *site) error {
	u, err := s.during(func() error {
		router := lab.Router(namespace, "core", s.network.Routers()[s.routers/2])
		if err := s.Client.Patch(ctx, router, client.RawPatch(types.MergePatchType, []byte(`{"spec": {"platform": "iosxr"}}`))); err != nil {
			return err
		}
		return sleep(ctx, 5*time.Second)
	})
	if err != nil {
		return err
	}
	s.report(u.Sets == 0 && u.apiWrites == 1, "editing one IsisRouter", "its own status alone", "%d Sets, %d API writes", u.Sets, u.apiWrites)
	return nil
}

// expose has a legacy router join just after a reading, and waits for Exposed.
func (s *site) expose(ctx context.Context, meanwhile func()) (took time.Duration, err error) {
	if err := s.afterReading(ctx); err != nil {
		return 0, err
	}
	meanwhile()
	if _, err := s.join(sim.Spec{Name: "legacy"}); err != nil {
		return 0, err
	}
	start := time.Now()
	_, err = s.await(ctx, v1alpha1.ConditionExposed, v1alpha1.ReasonCanSend)
	return time.Since(start), err
}

func legacyJoins(ctx context.Context, s *site) error {
	var took time.Duration
	u, err := s.during(func() (err error) {
		if took, err = s.expose(ctx, func() {}); err != nil {
			return err
		}
		return sleep(ctx, 5*time.Second)
	})
	if err != nil {
		return err
	}
	s.report(took <= v1alpha1.DefaultInterval+2*time.Second && u.apiWrites <= 4, "a legacy router joins "+s.size(),
		"30 s plus 2 s; the 4 writes of a small fabric", "Exposed after %.1f s, %d API writes", took.Seconds(), u.apiWrites)
	return nil
}

// hang takes the routers that the LSDB is read from most, which is the worst choice.
func hang(ctx context.Context, s *site) error {
	took, err := s.expose(ctx, func() {
		routers := s.network.Routers()
		slices.SortStableFunc(routers, func(a, b *sim.Router) int { return cmp.Compare(b.Calls().LSDBReads, a.Calls().LSDBReads) })
		for _, r := range routers[:s.routers/20] {
			r.Hang(true)
		}
	})
	if err != nil {
		return err
	}
	late := took - v1alpha1.DefaultInterval
	s.report(late <= 2*gnmiclient.DefaultTimeout, "5% of "+s.size()+" hang", "two deadlines of 10 s at most", "Exposed %.1f s after the interval", late.Seconds())
	return nil
}

func statusSize(ctx context.Context, s *site) error {
	if err := s.startManager(); err != nil {
		return err
	}
	fabric, err := s.await(ctx, v1alpha1.ConditionReady, v1alpha1.ReasonBlocked)
	if err != nil {
		return err
	}
	stored, err := json.Marshal(fabric.Status)
	counted := int(fabric.Status.Scopes[0].Gates[0].Unsupported)
	s.report(len(stored) < 64<<10 && counted == s.blockers, fmt.Sprintf("status with %d blockers", s.blockers), "under 64 KiB, with true counts",
		"%.1f KiB, counting %d", float64(len(stored))/1024, counted)
	return err
}

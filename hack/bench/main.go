// Command bench holds the performance targets and measures them, on loopback and
// on Linux, with the operator as its own process. Its arguments, if any, name
// the measurements to make. It exits 1 if a target is missed.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"syscall"
	"time"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
)

type measurement struct {
	name string
	run  func(context.Context, *bench) error
}

var measurements = []measurement{
	// First, since a child's peak memory starts from its parent's.
	{"check", measureCheck},
	{"pass", measurePass},
	{"1000", onBackbone(backbone{routers: 1000}, rollOut(2), idle, editOne, hang, peakMemory(200))},
	{"latency", onBackbone(backbone{routers: 1000, latency: 20 * time.Millisecond}, rollOut(2))},
	{"10000", onBackbone(backbone{routers: 10000}, rollOut(1.4), idle, restart, legacyJoins, peakMemory(500))},
	{"churn", onBackbone(backbone{routers: 1000}, converge, churn, peakMemory(200))},
	{"blockers", onBackbone(backbone{routers: 2, blockers: 5000}, statusSize)},
}

// bench keeps the score.
type bench struct {
	// profiler is the manager's --pprof-bind-address.
	profiler string
	missed   int
}

func (b *bench) report(met bool, what, target, format string, args ...any) {
	verdict := "met"
	if !met {
		verdict = "MISSED"
		b.missed++
	}
	fmt.Printf("%-6s  %s: %s (target: %s)\n", verdict, what, fmt.Sprintf(format, args...), target)
}

func main() {
	var b bench
	flag.StringVar(&b.profiler, "pprof", "0", "Serve the manager's profiler at this `address`.")
	bare := flag.Bool("bare", false, "Be the bare client of another bench process.")
	flag.Parse()
	signal.Ignore(syscall.SIGPIPE) // or a reader that goes away would skip the clean-up
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	var err error
	if *bare {
		err = runBare(ctx)
	} else {
		err = b.run(ctx, flag.Args())
	}
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(ctx context.Context, chosen []string) error {
	var names []string
	for _, m := range measurements {
		names = append(names, m.name)
	}
	for _, name := range chosen {
		if !slices.Contains(names, name) {
			return fmt.Errorf("there is no measurement %q: write some of %v", name, names)
		}
	}
	if _, err := os.Stat(lab.Path("bin", "manager")); err != nil {
		return errors.Join(err, errors.New("run make build"))
	}
	fmt.Printf("%s/%s, %d cores, %s\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	for _, m := range measurements {
		if len(chosen) > 0 && !slices.Contains(chosen, m.name) {
			continue
		}
		if err := m.run(ctx, b); err != nil {
			return fmt.Errorf("%s: %w", m.name, err)
		}
	}
	if b.missed > 0 {
		return fmt.Errorf("targets missed: %d", b.missed)
	}
	return nil
}

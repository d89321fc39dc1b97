package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"syscall"
	"time"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
)

// cost is what a whole process took.
type cost struct {
	time time.Duration
	mib  float64
}

func measureCheck(ctx context.Context, b *bench) error {
	dir, err := os.MkdirTemp("", "isis-bench-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	var commands [][]string
	for _, routers := range []string{"10000", "100000"} {
		file := filepath.Join(dir, routers)
		record := exec.CommandContext(ctx, "go", "run", "./hack/samplecapture", "-routers", routers, "-o", file)
		record.Dir, record.Stderr = lab.Path(), os.Stderr
		if err := record.Run(); err != nil {
			return err
		}
		commands = append(commands, []string{lab.Path("bin", "kubectl-isis"), "check", "-o", "json", file})
	}
	commands = append(commands, []string{"tshark", "-r", filepath.Join(dir, "10000"), "-T", "fields", "-e", "isis.lsp.lsp_id"})
	costs, err := medianCosts(ctx, commands)
	if err != nil {
		return err
	}

	small, large, tshark := costs[0], costs[1], costs[2]
	speed := tshark.time.Seconds() / small.time.Seconds()
	b.report(speed >= 8, "check, 10,000 routers", "8 times as fast as tshark", "%.2f s against %.2f s, %.1f times as fast", small.time.Seconds(), tshark.time.Seconds(), speed)
	slower, larger := large.time.Seconds()/small.time.Seconds(), large.mib/small.mib
	b.report(max(slower, larger) <= 12, "check, 100,000 routers", "12 times at most",
		"%.2f s, %.1f times the time; %.0f MiB, %.1f times the memory", large.time.Seconds(), slower, large.mib, larger)
	return nil
}

// medianCosts runs the commands in turn, nine times over, so that a slow spell
// of the machine falls on all alike. Their output is discarded.
func medianCosts(ctx context.Context, commands [][]string) ([]cost, error) {
	const rounds = 9
	runs := make([][]cost, len(commands))
	for range rounds {
		for i, command := range commands {
			cmd, start := exec.CommandContext(ctx, command[0], command[1:]...), time.Now()
			// 1 is check's word for a closed gate.
			if err := cmd.Run(); err != nil && (cmd.ProcessState.ExitCode() != 1 || command[0] == "tshark") {
				return nil, fmt.Errorf("%s: %w", command[0], err)
			}
			runs[i] = append(runs[i], cost{time.Since(start), float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024})
		}
	}
	medians := make([]cost, len(commands))
	for i, costs := range runs {
		slices.SortFunc(costs, func(a, b cost) int { return cmp.Compare(a.time, b.time) })
		medians[i] = costs[rounds/2]
	}
	return medians, nil
}

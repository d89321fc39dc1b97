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
	var sizes []float64
	for _, flags := range [][]string{{"-routers=10000"}, {"-routers=100000"}, {"-routers=10000", "-text"}} {
		file := filepath.Join(dir, fmt.Sprint(len(commands)))
		record := exec.CommandContext(ctx, "go", append([]string{"run", "./hack/samplecapture", "-o", file}, flags...)...)
		record.Dir, record.Stderr = lab.Path(), os.Stderr
		if err := record.Run(); err != nil {
			return err
		}
		info, err := os.Stat(file)
		if err != nil {
			return err
		}
		sizes = append(sizes, float64(info.Size()))
		commands = append(commands, []string{lab.Path("bin", "kubectl-isis"), "check", "-o", "json", file})
	}
	commands = append(commands, []string{"tshark", "-r", filepath.Join(dir, "0"), "-T", "fields", "-e", "isis.lsp.lsp_id"})
	costs, err := medianCosts(ctx, commands)
	if err != nil {
		return err
	}

	small, large, text, tshark := costs[0], costs[1], costs[2], costs[3]
	speed := tshark.time.Seconds() / small.time.Seconds()
	b.report(speed >= 8, "check, 10,000 routers", "8 times as fast as tshark", "%.2f s against %.2f s, %.1f times as fast", small.time.Seconds(), tshark.time.Seconds(), speed)
	slower, larger := large.time.Seconds()/small.time.Seconds(), large.mib/small.mib
	b.report(max(slower, larger) <= 12, "check, 100,000 routers", "12 times at most",
		"%.2f s, %.1f times the time; %.0f MiB, %.1f times the memory", large.time.Seconds(), slower, large.mib, larger)
	perByte := text.time.Seconds() / sizes[2] / (small.time.Seconds() / sizes[0])
	b.report(perByte < 3, "check, the text of 10,000 routers", "under 3 times",
		"%.2f s for %.0f MB, %.2f times a capture's time for each byte", text.time.Seconds(), sizes[2]/1e6, perByte)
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

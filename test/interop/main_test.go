//go:build interop

// Package interop puts real routers before the operator: holo, which serves
// gNMI itself, and FRR, which has none.
package interop

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"syscall"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

func TestMain(m *testing.M) {
	step := isolate
	if os.Getpid() == 1 && os.Getenv(isolatedVariable) != "" {
		step = furnish
	}
	if err := step(); err != nil {
		fmt.Fprintf(os.Stderr, "The tests with real routers cannot run here:\n%v\n", err)
		os.Exit(1)
	}
	rig.Main(m)
}

const isolatedVariable = "ISIS_INTEROP_ISOLATED"

// isolate starts this program again with a network, mounts and processes of its
// own. However it ends, the kernel then takes every daemon, link and file with it.
// It returns only if it fails.
func isolate() error {
	if err := prerequisites(); err != nil {
		return err
	}
	// The programs are built inside, where nothing can be downloaded.
	download := exec.Command("go", "list", "-deps", "./cmd/...")
	download.Dir, download.Stderr = lab.Path(), os.Stderr
	if err := download.Run(); err != nil {
		return err
	}
	unshare, err := exec.LookPath("unshare")
	if err != nil {
		return err
	}
	args := append([]string{"unshare", "--net", "--mount", "--pid", "--fork", "--kill-child", "--mount-proc"}, os.Args...)
	return syscall.Exec(unshare, args, append(os.Environ(), isolatedVariable+"=1"))
}

// prerequisites says all that this machine lacks.
func prerequisites() error {
	var missing []error
	if os.Geteuid() != 0 {
		missing = append(missing, errors.New("network namespaces need root: run it with sudo"))
	}
	for _, need := range [][2]string{{daemons + "/isisd", "frr"}, {"ip", "iproute2"}, {"dumpcap", "tshark"}, {"unshare", "util-linux"}} {
		if _, err := exec.LookPath(need[0]); err != nil {
			missing = append(missing, fmt.Errorf("%s is missing: apt-get install %s", need[0], need[1]))
		}
	}
	return errors.Join(missing...)
}

// furnish covers the places to which ip, FRR and the tests write, and brings loopback up.
func furnish() error {
	for _, dir := range []string{"/run", "/var/tmp", "/var/lib/frr"} {
		if err := syscall.Mount("tmpfs", dir, "tmpfs", 0, "mode=1777"); err != nil && !errors.Is(err, os.ErrNotExist) {
			return fmt.Errorf("mounting %s: %w", dir, err)
		}
	}
	return errors.Join(os.Setenv("TMPDIR", "/var/tmp"), exec.Command("ip", "link", "set", "lo", "up").Run())
}

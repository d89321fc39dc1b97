//go:build interop

package interop

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

const daemons = "/usr/lib/frr"

// prerequisites says all that this machine lacks.
func prerequisites() error {
	var missing []error
	if os.Geteuid() != 0 {
		missing = append(missing, errors.New("network namespaces need root: run it with sudo"))
	}
	for _, need := range [][2]string{{daemons + "/isisd", "frr"}, {"ip", "iproute2"}, {"dumpcap", "tshark"}} {
		if _, err := exec.LookPath(need[0]); err != nil {
			missing = append(missing, fmt.Errorf("%s is missing: apt-get install %s", need[0], need[1]))
		}
	}
	return errors.Join(missing...)
}

// frr is one real router, in a network namespace of its own.
type frr struct {
	t                   *testing.T
	name, namespace, id string
	interfaces          []string
	// extra is more configuration for isisd, and zebra all of zebra's.
	extra, zebra string
	// dir is where the running daemons have their sockets.
	dir string
}

func newFRR(t *testing.T, number int) *frr {
	t.Helper()
	r := &frr{t: t, name: fmt.Sprint("frr", number), id: fmt.Sprintf("0000.0000.%04d", number)}
	r.namespace = fmt.Sprintf("isis-interop-%d-%s", os.Getpid(), r.name)
	ip(t, "netns add "+r.namespace)
	t.Cleanup(func() { ip(t, "netns delete "+r.namespace) })
	return r
}

func ip(t *testing.T, command string) {
	t.Helper()
	if out, err := exec.Command("ip", strings.Fields(command)...).CombinedOutput(); err != nil {
		t.Fatalf("ip %s: %v: %s", command, err, out)
	}
}

// connect joins two routers by a veth pair that touches no other namespace.
func connect(a, b *frr, subnet int) {
	ip(a.t, fmt.Sprintf("-n %s link add to-%s type veth peer name to-%s netns %s", a.namespace, b.name, a.name, b.namespace))
	for host, ends := range [][2]*frr{{a, b}, {b, a}} {
		near, device := ends[0], "to-"+ends[1].name
		ip(a.t, fmt.Sprintf("-n %s address add 192.0.2.%d/30 dev %s", near.namespace, 4*subnet+host+1, device))
		ip(a.t, fmt.Sprintf("-n %s link set %s up", near.namespace, device))
		near.interfaces = append(near.interfaces, device)
	}
}

func (r *frr) config() string {
	var config strings.Builder
	fmt.Fprintf(&config, "hostname %s\nrouter isis core\n lsp-gen-interval 1\n is-type level-2-only\n net 49.0001.%s.00\n", r.name, r.id)
	for _, device := range r.interfaces {
		fmt.Fprintf(&config, "interface %s\n ip router isis core\n isis network point-to-point\n isis hello-interval 1\n", device)
	}
	return config.String() + r.extra
}

func (r *frr) start() {
	// The daemons give up root, and still need their directory.
	dir, err := os.MkdirTemp("", r.namespace)
	rig.Must(r.t, err)
	r.t.Cleanup(func() { os.RemoveAll(dir) })
	rig.Must(r.t, os.Chmod(dir, 0o777))
	r.dir = dir
	zserv := filepath.Join(dir, "zserv")
	daemon := func(name, config string) {
		file := filepath.Join(dir, name)
		rig.Must(r.t, os.WriteFile(file+".conf", []byte(config), 0o644))
		r.run(nil, filepath.Join(daemons, name), "-P", "0", "-f", file+".conf", "-i", file+".pid", "-z", zserv, "--vty_socket", dir)
	}
	daemon("zebra", r.zebra)
	rig.Eventually(r.t, func() error {
		_, err := os.Stat(zserv)
		return err
	})
	daemon("isisd", r.config())
}

// record captures all of the router's links into a file, until the test ends.
func (r *frr) record() string {
	file, err := os.Create(filepath.Join(r.t.TempDir(), "frr.pcapng"))
	rig.Must(r.t, err)
	defer file.Close()
	args := []string{"dumpcap", "-q", "-w", "-"}
	for _, device := range r.interfaces {
		args = append(args, "-i", device)
	}
	r.run(file, args...)
	rig.Eventually(r.t, func() error {
		if info, err := file.Stat(); err != nil || info.Size() == 0 {
			return errors.Join(err, errors.New("dumpcap has not started"))
		}
		return nil
	})
	return file.Name()
}

// run starts a program in the router's namespace, and ends it with the test.
func (r *frr) run(stdout *os.File, args ...string) {
	var complaints strings.Builder
	cmd := exec.Command("ip", append([]string{"netns", "exec", r.namespace}, args...)...)
	cmd.Stderr = &complaints
	if stdout != nil {
		cmd.Stdout = stdout
	}
	rig.Must(r.t, cmd.Start())
	r.t.Cleanup(func() {
		_ = cmd.Process.Signal(os.Interrupt) // Wait tells how it ended
		if err := cmd.Wait(); r.t.Failed() {
			r.t.Logf("%s on %s: %v\n%s", args[0], r.name, err, &complaints)
		}
	})
}

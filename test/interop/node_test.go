//go:build interop

package interop

import (
	"fmt"
	"os"
	"os/exec"
	"strings"
	"sync"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// node is the network namespace of one router. It has the router's name.
type node struct {
	t        *testing.T
	name, id string
	number   int
	ports    []port
}

// port is an interface that runs IS-IS.
type port struct {
	device string
	lan    bool
}

func newNode(t *testing.T, kind string, number int) *node {
	t.Helper()
	n := &node{t: t, name: fmt.Sprint(kind, number), id: fmt.Sprintf("0000.0000.%04d", number), number: number}
	ip(t, "netns add %s", n.name)
	t.Cleanup(func() { ip(t, "netns delete %s", n.name) })
	return n
}

func ip(t *testing.T, format string, args ...any) {
	t.Helper()
	command := fmt.Sprintf(format, args...)
	if out, err := exec.Command("ip", strings.Fields(command)...).CombinedOutput(); err != nil {
		t.Fatalf("ip %s: %v: %s", command, err, out)
	}
}

func (n *node) bringUp(device, address string) {
	ip(n.t, "-n %s address add %s dev %s", n.name, address, device)
	ip(n.t, "-n %s link set %s up", n.name, device)
}

// connect joins two routers by a point-to-point link.
func connect(a, b *node, subnet int) {
	ip(a.t, "-n %s link add to-%s type veth peer name to-%s netns %s", a.name, b.name, a.name, b.name)
	for host, ends := range [][2]*node{{a, b}, {b, a}} {
		near, device := ends[0], "to-"+ends[1].name
		near.bringUp(device, fmt.Sprintf("192.0.2.%d/30", 4*subnet+host+1))
		near.ports = append(near.ports, port{device: device})
	}
}

// bridge joins routers by a switch in the test's own namespace. On it the test
// is host 254 of the /24 that starts with network, and each router has its number.
func bridge(name, network string, nodes ...*node) {
	t := nodes[0].t
	ip(t, "link add name %s up type bridge", name)
	t.Cleanup(func() { ip(t, "link delete %s", name) })
	ip(t, "address add %s.254/24 dev %s", network, name)
	for _, n := range nodes {
		ip(t, "link add name %s-%s master %[1]s up type veth peer name %[1]s netns %[2]s", name, n.name)
		n.bringUp(name, fmt.Sprintf("%s.%d/24", network, n.number))
	}
}

// lan joins routers by a broadcast link.
func lan(nodes ...*node) {
	bridge("lan", "198.51.100", nodes...)
	for _, n := range nodes {
		n.ports = append(n.ports, port{device: "lan", lan: true})
	}
}

// openDir returns a directory that a daemon can still use after it gives up root.
func openDir(t *testing.T) string {
	dir, err := os.MkdirTemp("", "router")
	rig.Must(t, err)
	t.Cleanup(func() { os.RemoveAll(dir) })
	rig.Must(t, os.Chmod(dir, 0o777))
	return dir
}

// run starts a program in the namespace. It is killed when the test ends, or by kill.
func (n *node) run(stdout *os.File, args ...string) (kill func()) {
	var said strings.Builder
	cmd := exec.Command("ip", append([]string{"netns", "exec", n.name}, args...)...)
	cmd.Stdout, cmd.Stderr = &said, &said
	if stdout != nil {
		cmd.Stdout = stdout
	}
	rig.Must(n.t, cmd.Start())
	kill = sync.OnceFunc(func() {
		_ = cmd.Process.Kill() // it may have ended by itself, which its words will show
		_ = cmd.Wait()
	})
	n.t.Cleanup(func() {
		if kill(); n.t.Failed() {
			n.t.Logf("%s on %s ended with:\n%s", args[0], n.name, said.String()[max(0, said.Len()-4000):])
		}
	})
	return kill
}

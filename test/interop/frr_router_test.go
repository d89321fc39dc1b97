//go:build interop

package interop

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

const daemons = "/usr/lib/frr"

// frr is one real router of level 2.
type frr struct {
	*node
	// extra is more configuration for isisd, and zebra all of zebra's.
	extra, zebra string
	// dir is where the running daemons have their sockets.
	dir string
}

func newFRR(t *testing.T, number int) *frr { return &frr{node: newNode(t, "frr", number)} }

func (r *frr) config() string {
	var config strings.Builder
	fmt.Fprintf(&config, "hostname %s\nrouter isis core\n lsp-gen-interval 1\n is-type level-2-only\n net 49.0001.%s.00\n", r.name, r.id)
	for _, p := range r.ports {
		fmt.Fprintf(&config, "interface %s\n ip router isis core\n isis hello-interval 1\n", p.device)
		if !p.lan {
			config.WriteString(" isis network point-to-point\n")
		}
	}
	return config.String() + r.extra
}

func (r *frr) start() {
	r.dir = openDir(r.t)
	zserv := filepath.Join(r.dir, "zserv")
	daemon := func(name, config string) {
		file := filepath.Join(r.dir, name)
		rig.Must(r.t, os.WriteFile(file+".conf", []byte(config), 0o644))
		r.run(nil, filepath.Join(daemons, name), "-P", "0", "-f", file+".conf", "-i", file+".pid", "-z", zserv, "--vty_socket", r.dir)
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
	for _, p := range r.ports {
		args = append(args, "-i", p.device)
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

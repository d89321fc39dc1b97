//go:build interop

package interop

import (
	"cmp"
	"fmt"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"
	"github.com/openconfig/ygot/ygot"
	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials"
	"k8s.io/client-go/util/cert"

	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// management is the network on which the test and the operator reach holo's gNMI servers.
const management = "203.0.113"

// holoLab is what the holo routers of one test share.
type holoLab struct {
	holod string
	// certificate holds the routers' own and its CA's. Both are files in PEM.
	certificate, privateKey string
}

func newHoloLab(t *testing.T) holoLab {
	t.Helper()
	named := os.Getenv("HOLOD")
	holod, err := exec.LookPath(cmp.Or(named, "holod"))
	if err != nil && named == "" {
		t.Skip("skipping the holo routers: there is no holod on the PATH, and HOLOD does not name one")
	}
	rig.Must(t, err)
	var addresses []net.IP
	for number := range 9 {
		addresses = append(addresses, net.ParseIP(fmt.Sprintf("%s.%d", management, number+1)))
	}
	certificate, privateKey, err := cert.GenerateSelfSignedCertKey("holo.test", addresses, nil)
	rig.Must(t, err)
	dir := openDir(t)
	l := holoLab{holod, filepath.Join(dir, "tls.crt"), filepath.Join(dir, "tls.key")}
	rig.Must(t, os.WriteFile(l.certificate, certificate, 0o644))
	rig.Must(t, os.WriteFile(l.privateKey, privateKey, 0o644))
	return l
}

// holo is one real router.
type holo struct {
	*node
	holoLab
	// level is level-1 or level-2. Empty leaves the router at its default, which is both.
	level, area string
	kill        func()
}

func (l holoLab) router(t *testing.T, number int, level, area string) *holo {
	return &holo{node: newNode(t, "holo", number), holoLab: l, level: level, area: area}
}

func (r *holo) address() string { return fmt.Sprintf("%s.%d:10161", management, r.number) }

func (r *holo) start() {
	r.boot()
	r.configure()
}

// boot runs the daemon, which always starts with no configuration.
func (r *holo) boot() {
	dir := openDir(r.t)
	// Left to its defaults it would log to /var/log, and serve its own gRPC API without a login.
	settings := fmt.Sprintf(`user = "nobody"
database_path = %q
logging.file.enabled = false
logging.stdout.enabled = true
plugins.grpc.enabled = false
plugins.gnmi.address = %q
plugins.gnmi.tls = {enabled = true, certificate = %q, key = %q}
`, filepath.Join(dir, "holo.db"), r.address(), r.certificate, r.privateKey)
	file := filepath.Join(dir, "holod.toml")
	rig.Must(r.t, os.WriteFile(file, []byte(settings), 0o644))
	// Its lock file has a fixed path, so each router gets a /var/opt of its own, as in a container.
	const withOwnState = `mount -t tmpfs tmpfs /var/opt && mkdir /var/opt/holo && exec "$@"`
	r.kill = r.run(nil, "unshare", "--mount", "sh", "-c", withOwnState, "sh", r.holod, "--config", file)
	rig.Eventually(r.t, func() error {
		conn, err := new(net.Dialer).DialContext(r.t.Context(), "tcp", r.address())
		if err == nil {
			err = conn.Close()
		}
		return err
	})
}

// stub is a bare gNMI client, so that the lab owes nothing to the one under test.
func (r *holo) stub() gnmi.GNMIClient {
	transport, err := credentials.NewClientTLSFromFile(r.certificate, "")
	rig.Must(r.t, err)
	channel, err := grpc.NewClient("passthrough:///"+r.address(), grpc.WithTransportCredentials(transport), grpc.WithNoProxy())
	rig.Must(r.t, err)
	r.t.Cleanup(func() { channel.Close() })
	return gnmi.NewGNMIClient(channel)
}

func (r *holo) configure() {
	request := &gnmi.SetRequest{}
	for _, leaf := range r.leaves() {
		path, err := ygot.StringToStructuredPath(leaf[0])
		rig.Must(r.t, err)
		request.Update = append(request.Update, &gnmi.Update{Path: path, Val: &gnmi.TypedValue{Value: &gnmi.TypedValue_StringVal{StringVal: leaf[1]}}})
	}
	_, err := r.stub().Set(r.t.Context(), request)
	rig.Must(r.t, err)
}

// leaves lists each path and its value, because holo sets nothing larger than a leaf.
func (r *holo) leaves() [][2]string {
	const instance = "/ietf-routing:routing/control-plane-protocols/control-plane-protocol[type=ietf-isis:isis][name=core]/ietf-isis:isis"
	leaves := [][2]string{
		{"/ietf-system:system/hostname", r.name},
		{instance + "/system-id", r.id},
		{instance + "/area-address", r.area},
		{instance + "/authentication/key", isisKey},
		{instance + "/authentication/crypto-algorithm", "ietf-key-chain:cleartext"},
	}
	if r.level != "" {
		leaves = append(leaves, [2]string{instance + "/level-type", r.level})
	}
	for _, p := range r.ports {
		device := fmt.Sprintf("/ietf-interfaces:interfaces/interface[name=%s]", p.device)
		circuit := fmt.Sprintf("%s/interfaces/interface[name=%s]", instance, p.device)
		leaves = append(leaves, [][2]string{
			{device + "/type", "iana-if-type:ethernetCsmacd"},
			{device + "/ietf-ip:ipv4/enabled", "true"},
			{circuit + "/address-families/address-family-list[address-family=ipv4]/address-family", "ipv4"},
			{circuit + "/hello-interval/value", "1"},
			{circuit + "/hello-multiplier/value", "10"}, // for a loaded machine
		}...)
		if !p.lan {
			leaves = append(leaves, [2]string{circuit + "/interface-type", "point-to-point"})
		}
	}
	return leaves
}

//go:build interop

package interop

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/probe"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/recording"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// isisKey is in every LSP, in clear text.
const isisKey = "open-sesame-4711"

// holoNetwork has two levels and a LAN. Only holo1 runs both levels.
//
//	holo3 ──level 1── holo1 ──┬── holo2 ──── sender5
//	                         LAN, level 2
//	                          └── frr4
type holoNetwork struct {
	routers []*holo
	// sender is silent until it is started.
	sender sender
}

func startHoloNetwork(t *testing.T) holoNetwork {
	l := newHoloLab(t)
	both, backbone, leaf := l.router(t, 1, "", "49.0001"), l.router(t, 2, "level-2", "49.0002"), l.router(t, 3, "level-1", "49.0001")
	undeclared := newFRR(t, 4)
	undeclared.extra = "router isis core\n domain-password clear " + isisKey + " authenticate snp validate\n"
	bridge("mgmt", management, both.node, backbone.node, leaf.node)
	lan(both.node, backbone.node, undeclared.node)
	connect(both.node, leaf.node, 0)
	n := holoNetwork{[]*holo{both, backbone, leaf}, newSender(backbone.node)}
	undeclared.start()
	for _, r := range n.routers {
		r.start()
	}
	return n
}

func (r *holo) ca() string {
	pem, err := os.ReadFile(r.certificate)
	rig.Must(r.t, err)
	return string(pem)
}

func (r *holo) client() *gnmiclient.Client {
	client, err := gnmiclient.New(gnmiclient.Config{Address: r.address(), TLS: gnmiclient.TLS{CA: r.ca()}}, gnmiclient.Options{})
	rig.Must(r.t, err)
	r.t.Cleanup(func() { client.Close() })
	return client
}

func TestTheOperatorOnHoloRouters(t *testing.T) {
	n := startHoloNetwork(t)
	s := rig.Shared.NewSite(t)
	s.Create(lab.Secret(s.Namespace, "holo-ca", map[string]string{"ca.crt": n.routers[0].ca()}))
	for _, r := range n.routers {
		s.Create(&v1alpha1.IsisRouter{
			ObjectMeta: metav1.ObjectMeta{Namespace: s.Namespace, Name: r.name},
			Spec:       v1alpha1.IsisRouterSpec{Fabric: v1alpha1.ObjectName(s.Name), Address: r.address()},
		})
	}
	s.Apply(`connection: {tls: {caSecret: holo-ca}}, levels: [{level: 1, enable: [22]}, {level: 2, enable: [22]}]`)
	s.StartManager() // with only the rights of config/rbac
	step := func(what string) { t.Logf("%s\n%s", what, s.Run("get", "isisfabrics")) }

	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonBlocked, "holo1", "holo2", "holo3", "frr4")
	for _, r := range n.routers {
		if got := s.AwaitRouter(r.name, v1alpha1.ReasonRead).Status; got.Platform != "ietf" || got.SystemID != r.id {
			t.Errorf("%s was read as %+v", r.name, got)
		}
	}
	awaitSupported(s, "0/4")
	s.Await(v1alpha1.ConditionExposed, v1alpha1.ReasonNotExposed)
	step("It finds every member, the undeclared FRR router among them, and blocks by name.")

	n.sender.start()
	s.Await(v1alpha1.ConditionExposed, v1alpha1.ReasonSending, senderName)
	awaitSupported(s, "0/5")
	step("It names the router that floods a multi-part TLV.")

	s.Edit(fmt.Sprintf(`attestations: [{selector: {}, reason: tested}, {systemIDs: ["0000.0000.0004", %q], reason: tested}]`, senderID))
	s.AwaitReady()
	awaitSupported(s, "5/5")
	step("It is Ready under an attestation.")

	victim := n.routers[0]
	victim.kill()
	s.AwaitRouter(victim.name, v1alpha1.ReasonRouterUnreachable)
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonRouterUnreachable, victim.name)
	step("It is not Ready while a router is dead.")

	victim.boot()
	s.AwaitRouter(victim.name, v1alpha1.ReasonInstanceUnclear) // holo comes back with no configuration
	victim.configure()
	s.AwaitRouter(victim.name, v1alpha1.ReasonRead)
	s.AwaitReady()
	awaitSupported(s, "5/5")
	step("It recovers by itself.")
}

func awaitSupported(s *rig.Site, want string) {
	s.T.Helper()
	rig.Eventually(s.T, func() error {
		if got := s.Fabric().Status.Supported; got != want {
			return fmt.Errorf("%s routers are supported, want %s", got, want)
		}
		return nil
	})
}

func TestHoloTakesOneSetAndRejectsAnother(t *testing.T) {
	r := newHoloLab(t).router(t, 6, "level-2", "49.0001")
	bridge("mgmt", management, r.node)
	r.start()
	client := r.client()
	instance := gnmiclient.Root("").To("ietf-routing:routing", "control-plane-protocols", "control-plane-protocol").
		Key("type", "ietf-isis:isis").Key("name", "core").To("ietf-isis:isis")
	lifetime := instance.To("lsp-lifetime")
	set := func(value string) error {
		return client.Set(t.Context(), []gnmiclient.Operation{{Kind: gnmiclient.Update, Path: lifetime, Value: value}})
	}
	wantLifetime := func(want string) {
		t.Helper()
		tree, err := client.Read(t.Context(), gnmiclient.Query{Data: gnmiclient.ConfigData, Required: []gnmiclient.Path{lifetime}})
		if got := tree.At(lifetime).Text(); err != nil || got != want {
			t.Fatalf("lsp-lifetime reads back as %q (%v), want %s", got, err, want)
		}
	}
	rig.Must(t, set("1800"))
	wantLifetime("1800")

	err := set("70000") // more than the 16 bits of the field
	if gnmiclient.Classify(err) != gnmiclient.FaultRefused {
		t.Errorf("the rejection is %s: %v", gnmiclient.Classify(err), err)
	}
	t.Log(err)
	wantLifetime("1800")

	// Asked for configuration that it does not have, holo resets the stream. That says nothing of the data.
	unset := instance.To("maximum-paths")
	_, err = client.Read(t.Context(), gnmiclient.Query{Data: gnmiclient.ConfigData, Optional: []gnmiclient.Path{unset}})
	if err != nil && !strings.Contains(err.Error(), "the router broke off") {
		t.Errorf("the router is not blamed: %v", err)
	}
	wantLifetime("1800")
}

func TestARecordingOfHoloReplaysWithoutItsKey(t *testing.T) {
	n := startHoloNetwork(t)
	n.sender.start()
	r, file := n.routers[0], filepath.Join(t.TempDir(), "holo1.gnmi")
	check := func(args ...string) ([]byte, error) {
		var stderr strings.Builder
		cmd := exec.Command(rig.Program(t, "kubectl-isis"), append([]string{"check", "--all"}, args...)...)
		cmd.Stderr = &stderr
		out, err := cmd.Output()
		if exit, ok := errors.AsType[*exec.ExitError](err); !ok || exit.ExitCode() != 1 || strings.Contains(stderr.String(), "Warning") {
			return nil, fmt.Errorf("check ended with %v, want exit code 1: %s", err, &stderr) //nolint:errorlint // it may be nil
		}
		return out, nil
	}
	for _, output := range []string{"-otext", "-ojson"} {
		var live []byte
		rig.Eventually(t, func() (err error) {
			live, err = check("gnmi://"+r.address(), "--ca", r.certificate, "--record", file, output)
			for _, word := range []string{"holo2", "holo3", "frr4", senderName, "End.X"} {
				if err == nil && (!bytes.Contains(live, []byte(word)) || bytes.Contains(live, []byte("Unknown"))) {
					err = fmt.Errorf("the network has not converged:\n%s", live)
				}
			}
			return err
		})
		replayed, err := check(file, output)
		if err != nil || !bytes.Equal(replayed, live) {
			t.Fatalf("live:\n%s\nreplayed (%v):\n%s", live, err, replayed)
		}
		if output == "-otext" {
			t.Logf("\n%s", live)
			continue
		}
		var report audit.Report
		rig.Must(t, json.Unmarshal(live, &report))
		if got := report.Router; got.Platform != "ietf" || got.Instance != "core" || !slices.Equal(got.Levels, []int{1, 2}) || len(report.Scopes) != 2 {
			t.Errorf("%d scopes, from %+v", len(report.Scopes), got)
		}
	}

	saved, err := os.ReadFile(file)
	rig.Must(t, err)
	if bare := strings.ToLower(strings.ReplaceAll(string(saved), ":", "")); strings.Contains(bare, isisKey) || strings.Contains(bare, hex.EncodeToString([]byte(isisKey))) {
		t.Error("the key is in the recording")
	}
	loaded, err := recording.Read(bytes.NewReader(saved))
	rig.Must(t, err)
	// The first shows that there was a key to leave out.
	live, replayed := probe.Read(t.Context(), r.client(), platform.Target{}), loaded.Replay(t.Context())
	if withKey(live.LSPs) < 6 || len(replayed.LSPs) < 6 || withKey(replayed.LSPs) > 0 {
		t.Errorf("the key is in %d of %d live LSPs, and in %d of %d replayed", withKey(live.LSPs), len(live.LSPs), withKey(replayed.LSPs), len(replayed.LSPs))
	}
}

func withKey(lsps []isis.LSP) (count int) {
	for _, lsp := range lsps {
		if bytes.Contains(lsp.Body, []byte(isisKey)) {
			count++
		}
	}
	return count
}

package platform_test

import (
	"strings"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials/insecure"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

const username, password = "operator", "correct horse"

var bothLevels = []isis.Level{isis.Level1, isis.Level2}

// lab is a simulated router, reached over gRPC with verified TLS.
type lab struct {
	t       testing.TB
	network *sim.Network
	router  *sim.Router
	client  *gnmiclient.Client
	driver  platform.Driver
}

// newLab starts a network of one router, named dut, and opens its driver.
func newLab(t testing.TB, spec sim.Spec) *lab {
	t.Helper()
	network := newNetwork(t)
	spec.Name = "dut"
	must(network.Add(spec))(t)
	return attach(t, network, spec.Name)
}

func newNetwork(t testing.TB) *sim.Network {
	t.Helper()
	network := must(sim.New(sim.Options{Username: username, Password: password}))(t)
	t.Cleanup(network.Close)
	return network
}

func attach(t testing.TB, network *sim.Network, name string) *lab {
	t.Helper()
	l := &lab{t: t, network: network, router: network.Router(name)}
	config := gnmiclient.Config{Address: l.router.Address(), Username: username, Password: password, TLS: gnmiclient.TLS{CA: string(network.CA())}}
	l.client = must(gnmiclient.New(config, gnmiclient.Options{}))(t)
	t.Cleanup(func() { _ = l.client.Close() })
	return l.aim(platform.Target{})
}

// aim opens the driver again, for another target.
func (l *lab) aim(target platform.Target) *lab {
	l.t.Helper()
	l.driver = must(platform.Open(l.t.Context(), l.client, target))(l.t)
	return l
}

func (l *lab) read() platform.State {
	l.t.Helper()
	return must(l.driver.Read(l.t.Context()))(l.t)
}

func (l *lab) level2() []isis.LSP {
	l.t.Helper()
	return must(l.driver.LSDB(l.t.Context(), l.read(), isis.Level2))(l.t)
}

// move plans and sends one Set, as the operator would.
func (l *lab) move(from platform.State, want ...isis.Switch) {
	l.t.Helper()
	check(l.t, l.client.Set(l.t.Context(), must(l.driver.Plan(from, want))(l.t)))
}

func on(label string) isis.Switch {
	s := isis.SwitchLabeled(label)
	s.On = true
	return s
}

func off(label string) isis.Switch { return isis.SwitchLabeled(label) }

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func must[T any](value T, err error) func(testing.TB) T {
	return func(t testing.TB) T {
		t.Helper()
		check(t, err)
		return value
	}
}

// scripted opens a driver on a target that a test has written.
func scripted(t testing.TB, target *gnmitest.Target) *lab {
	t.Helper()
	return (&lab{t: t, client: plaintextClient(t, target)}).aim(platform.Target{})
}

func plaintextClient(t testing.TB, target *gnmitest.Target) *gnmiclient.Client {
	t.Helper()
	config := gnmiclient.Config{Address: target.Serve(t, gnmitest.Listen(t)), TLS: gnmiclient.TLS{Plaintext: true}}
	client := must(gnmiclient.New(config, gnmiclient.Options{}))(t)
	t.Cleanup(func() { _ = client.Close() })
	return client
}

// relay returns a target that passes each call on to a simulated router, for a test to listen in on or alter.
func relay(t testing.TB, spec sim.Spec) (*gnmitest.Target, *sim.Router) {
	t.Helper()
	network := must(sim.New(sim.Options{}))(t)
	t.Cleanup(network.Close)
	spec.Name, spec.Certificate = "dut", sim.Plaintext
	router := must(network.Add(spec))(t)
	channel := must(grpc.NewClient("passthrough:///"+router.Address(), grpc.WithTransportCredentials(insecure.NewCredentials()), grpc.WithNoProxy()))(t)
	t.Cleanup(func() { _ = channel.Close() })
	stub := gnmi.NewGNMIClient(channel)
	capabilities := must(stub.Capabilities(t.Context(), &gnmi.CapabilityRequest{}))(t)
	return &gnmitest.Target{
		Models:    capabilities.GetSupportedModels(),
		Encodings: capabilities.GetSupportedEncodings(),
		OnGet:     func(r *gnmi.GetRequest) (*gnmi.GetResponse, error) { return stub.Get(t.Context(), r) },
		OnSet:     func(r *gnmi.SetRequest) (*gnmi.SetResponse, error) { return stub.Set(t.Context(), r) },
	}, router
}

// serving returns a target with one module, which answers every Get with all of a document.
func serving(module, document string) *gnmitest.Target {
	return &gnmitest.Target{
		Models: []*gnmi.ModelData{{Name: module}},
		OnGet: func(*gnmi.GetRequest) (*gnmi.GetResponse, error) {
			return gnmitest.Reply(gnmitest.JSON(nil, document)), nil
		},
	}
}

func wantError(t testing.TB, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got %v, want an error with %q", err, words)
	}
}

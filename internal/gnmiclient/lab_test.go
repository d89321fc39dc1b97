package gnmiclient_test

import (
	"strings"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

const username, password = "netops", "correct horse"

var (
	box      = gnmiclient.Root("").To("shelf", "box")
	boxQuery = gnmiclient.Query{Optional: []gnmiclient.Path{box}}
)

// simulated starts a router, and returns the settings that reach it.
func simulated(t *testing.T) (*sim.Network, *sim.Router, gnmiclient.Config) {
	t.Helper()
	network, err := sim.New(sim.Options{Username: username, Password: password})
	check(t, err)
	t.Cleanup(network.Close)
	router, err := network.Add(sim.Spec{Name: "r1", Platform: sim.IETF})
	check(t, err)
	return network, router, gnmiclient.Config{Address: router.Address(), Username: username, Password: password, TLS: gnmiclient.TLS{CA: string(network.CA())}}
}

func scripted(t *testing.T, target *gnmitest.Target, options gnmiclient.Options) *gnmiclient.Client {
	t.Helper()
	address := target.Serve(t, gnmitest.Listen(t))
	return dial(t, gnmiclient.Config{Address: address, Username: username, Password: password, TLS: gnmiclient.TLS{Plaintext: true}}, options)
}

// failing returns a client of a router that answers every Get with the next of errs, in a circle.
func failing(t *testing.T, errs ...error) *gnmiclient.Client {
	t.Helper()
	next := make(chan error, len(errs))
	for _, err := range errs {
		next <- err
	}
	return scripted(t, &gnmitest.Target{OnGet: func(*gnmi.GetRequest) (*gnmi.GetResponse, error) {
		err := <-next
		next <- err
		return nil, err
	}}, gnmiclient.Options{})
}

func dial(t *testing.T, config gnmiclient.Config, options gnmiclient.Options) *gnmiclient.Client {
	t.Helper()
	client, err := gnmiclient.New(config, options)
	check(t, err)
	t.Cleanup(func() { _ = client.Close() })
	return client
}

func ping(t *testing.T, client *gnmiclient.Client) error {
	_, err := client.Capabilities(t.Context())
	return err
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantFault(t *testing.T, err error, kind gnmiclient.Fault, words string) {
	t.Helper()
	if err == nil || gnmiclient.Classify(err) != kind || !strings.Contains(err.Error(), words) {
		t.Fatalf("got %s: %v\nwant %s with %q", gnmiclient.Classify(err), err, kind, words)
	}
}

// wantSteadyFault also tries again: the text goes into status, which must not churn.
func wantSteadyFault(t *testing.T, client *gnmiclient.Client, kind gnmiclient.Fault, words string) {
	t.Helper()
	first := ping(t, client)
	wantFault(t, first, kind, words)
	for range 3 {
		client.RetryNow()
		if again := ping(t, client); again == nil || again.Error() != first.Error() {
			t.Fatalf("the error changed from\n%v\nto\n%v", first, again)
		}
	}
}

// pathOf reads a/b[key=value]/c.
func pathOf(text string) *gnmi.Path {
	path := &gnmi.Path{}
	for step := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '/' }) {
		name, key, _ := strings.Cut(strings.TrimSuffix(step, "]"), "[")
		e := &gnmi.PathElem{Name: name}
		if key, value, ok := strings.Cut(key, "="); ok {
			e.Key = map[string]string{key: value}
		}
		path.Elem = append(path.Elem, e)
	}
	return path
}

func document(path, json string) *gnmi.Update { return gnmitest.JSON(pathOf(path), json) }

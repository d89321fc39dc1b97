package sim_test

import (
	"crypto/tls"
	"crypto/x509"
	"strings"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

var bigTLVCodepoints = &isis.BigTLVCodepoints{Container: 252, Capability: 251}

func network(t *testing.T, specs ...sim.Spec) *sim.Network {
	t.Helper()
	n, err := sim.New(sim.Options{BigTLV: bigTLVCodepoints})
	check(t, err)
	t.Cleanup(n.Close)
	for _, spec := range specs {
		_, err := n.Add(spec)
		check(t, err)
	}
	return n
}

// connect dials router a with gRPC's own TLS and the bare stub, so that nothing of the product is in the way.
func connect(t *testing.T, n *sim.Network) gnmi.GNMIClient {
	t.Helper()
	roots := x509.NewCertPool()
	roots.AppendCertsFromPEM(n.CA())
	channel, err := grpc.NewClient("passthrough:///"+n.Router("a").Address(),
		grpc.WithTransportCredentials(credentials.NewTLS(&tls.Config{RootCAs: roots})), grpc.WithNoProxy())
	check(t, err)
	t.Cleanup(func() { _ = channel.Close() })
	return gnmi.NewGNMIClient(channel)
}

// pathOf reads "origin /a/b[key=value]".
func pathOf(text string) *gnmi.Path {
	origin, steps, _ := strings.Cut(text, " /")
	path := &gnmi.Path{Origin: origin}
	for step := range strings.SplitSeq(steps, "/") {
		words := strings.FieldsFunc(step, func(r rune) bool { return r == '[' || r == ']' })
		e := &gnmi.PathElem{Name: words[0], Key: map[string]string{}}
		for _, word := range words[1:] {
			key, value, _ := strings.Cut(word, "=")
			e.Key[key] = value
		}
		path.Elem = append(path.Elem, e)
	}
	return path
}

func update(path, json string) *gnmi.Update {
	return &gnmi.Update{Path: pathOf(path), Val: &gnmi.TypedValue{Value: &gnmi.TypedValue_JsonIetfVal{JsonIetfVal: []byte(json)}}}
}

// database is level 2 as one router has it.
func database(n *sim.Network, seenFrom string) *lsdb.Database {
	return lsdb.New(n.LSPs(isis.Level2, seenFrom), lsdb.Options{BigTLV: bigTLVCodepoints})
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

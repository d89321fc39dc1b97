package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestRoutersBehindABastionAndOneBesideIt(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(2, sim.IOSXR)
	bastion := &gnmitest.Bastion{Username: "jump", Password: lab.Password, Routes: map[string]string{routers[0].Address(): routers[0].Address()}}
	login := lab.Secret(s.Namespace, "jump", map[string]string{"username": "jump", "password": "wrong"})
	s.Create(login)
	s.Apply(fmt.Sprintf(`connection: {credentialsSecret: login, tls: {caSecret: ca}, proxy: {url: %q, credentialsSecret: jump}}`, bastion.Serve(t, "http")))
	s.StartManager()
	s.AwaitRouter("r1", v1alpha1.ReasonLoginRefused, "the proxy")

	s.Patch(login, fmt.Sprintf(`stringData: {password: %q}`, lab.Password))
	s.Patch(s.AwaitRouter("r2", v1alpha1.ReasonRouterUnreachable, "the proxy", "502"), `spec: {connection: {proxy: {url: direct}}}`)
	s.AwaitReady()
	wantEqual(t, "the connections to r1 that went around the bastion", routers[0].Calls().Connections-int(bastion.Tunnels.Load()), 0)

	_, err := s.Kubectl(nil, "patch", "isisrouter", "r1", "-n", s.Namespace, "--type=merge", "-p", `{"spec":{"connection":{"proxy":{"url":"http://jump:s3cret@127.0.0.1:1"}}}}`)
	if _, said, _ := strings.Cut(fmt.Sprint(err), "is invalid"); !strings.Contains(said, "credentialsSecret") || strings.Contains(said, "s3cret") {
		t.Errorf("a login in the URL must be refused and not repeated: %v", err)
	}
}

func TestASecretsBindingTakesEffectAsItIsEdited(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	bind := func(annotation string) { s.Run("annotate", "--overwrite", "secret", "login", annotation) }
	bind(v1alpha1.BindHostsAnnotation + "=192.0.2.0/24")
	// With no reading due, only the edit itself can wake the operator.
	s.Apply(`interval: 1h`)
	s.StartManager()
	s.AwaitRouter("r1", v1alpha1.ReasonSecretUnavailable, "login", "127.0.0.1")
	wantEqual(t, "the connections made against the binding", s.Network.Calls().Connections, 0)

	bind(v1alpha1.BindHostsAnnotation + "=127.0.0.0/8")
	s.AwaitRouter("r1", v1alpha1.ReasonRead)
	bind(v1alpha1.BindTLSAnnotation + "=caSecret=another")
	s.AwaitRouter("r1", v1alpha1.ReasonSecretUnavailable, "caSecret ca")
	bind(v1alpha1.BindTLSAnnotation + "=caSecret=ca")
	s.Patch(s.AwaitRouter("r1", v1alpha1.ReasonRead), `spec: {connection: {tls: {insecureSkipVerify: true}}}`)
	s.AwaitRouter("r1", v1alpha1.ReasonSecretUnavailable, "insecureSkipVerify")
	bind(v1alpha1.BindTLSAnnotation + "-")
	s.AwaitRouter("r1", v1alpha1.ReasonRead)
}

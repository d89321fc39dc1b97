package e2e

import (
	"fmt"
	"testing"

	corev1 "k8s.io/api/core/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestARouterThatIsDownIsNamedAndRecovers(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(3, sim.IOSXR)
	routers[2].Stop()
	s.Apply(``)
	s.StartManager()

	s.Await(ready, v1alpha1.ReasonRouterUnreachable, "r3", "refused")
	wantEqual(t, "supported", s.Await(supported, v1alpha1.ReasonRouterUnreachable, "r3").Status.Supported, "2/3")
	s.AwaitRouter("r3", v1alpha1.ReasonRouterUnreachable)
	wantSets(s, 0)
	rig.Must(t, routers[2].Start())
	s.AwaitReady()
	wantGenerating(t, routers, "r1", "r2", "r3")
}

func TestAWrongPasswordIsNamedTriedSlowlyAndMendedAtOnce(t *testing.T) {
	s := newSite(t)
	routers := s.Ring(2, sim.IOSXR)
	login := lab.Secret(s.Namespace, "login", nil)
	s.Patch(login, `stringData: {password: wrong}`)
	s.Apply(``)
	s.StartManager()

	s.Await(ready, v1alpha1.ReasonLoginRefused, "r1")
	wantSets(s, 0)
	if got := routers[0].Calls().RefusedLogins; got > 2 {
		t.Errorf("r1 refused %d logins, which could lock the account", got)
	}
	// As echo leaves it.
	s.Patch(login, fmt.Sprintf(`stringData: {password: "%s\n"}`, lab.Password))
	s.AwaitReady()
}

func TestAMissingOrUnlabeledSecretIsNamedAndRecovers(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(`connection: {credentialsSecret: later}`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonSecretUnavailable, "later", "does not exist")

	secret := lab.Secret(s.Namespace, "later", map[string]string{"username": lab.Username, "password": lab.Password})
	secret.Labels = nil
	s.Create(secret)
	s.AwaitPasses(3)
	s.Await(ready, v1alpha1.ReasonSecretUnavailable, "later", v1alpha1.SecretLabel)
	wantEqual(t, "the connections made without a labeled Secret", s.Network.Calls().Connections, 0)

	s.Run("label", "secret", "later", v1alpha1.SecretLabel+"=true")
	s.AwaitReady()
}

func TestEachWayToSecureAConnection(t *testing.T) {
	s := newSite(t)
	s.Ring(1, sim.IOSXR)
	cert, key := s.Network.ClientCertificate()
	s.Create(lab.Secret(s.Namespace, "client", map[string]string{corev1.TLSCertKey: string(cert), corev1.TLSPrivateKeyKey: string(key)}))
	add := func(name string, certificate sim.Certificate) *sim.Router {
		r := s.Add(sim.Spec{Name: name, Platform: sim.IOSXR, Supports: true, Certificate: certificate}, "r1")
		s.Declare(r)
		return r
	}
	cases := []struct {
		router         *sim.Router
		tls, transport string
	}{
		{add("pinned", sim.NoSAN), "pinSHA256: " + s.Network.Router("pinned").Fingerprint(), "PinnedTLS"},
		{add("unverified", sim.NoSAN), "insecureSkipVerify: true", "UnverifiedTLS"},
		{add("plain", sim.Plaintext), "plaintext: true", "Plaintext"},
		{add("mutual", sim.ClientCertificateRequired), "clientCertSecret: client, serverName: localhost", "TLS"},
	}
	s.Apply(``)
	s.StartManager()

	for _, c := range cases {
		router := s.AwaitRouter(c.router.Name(), v1alpha1.ReasonTLSFailed)
		s.Patch(router, "spec: {connection: {tls: {"+c.tls+"}}}")
		router = s.AwaitRouter(c.router.Name(), v1alpha1.ReasonRead)
		wantEqual(t, "the transport of "+router.Name, router.Status.Transport, c.transport)
	}
	s.AwaitReady("2 routers reached without secure TLS")
}

func TestARouterThatHangsDelaysNoOtherFabric(t *testing.T) {
	s := newSite(t)
	stuck := *s
	stuck.Name = "stuck"
	hanging := s.Add(sim.Spec{Name: "hanging", Platform: sim.IOSXR})
	hanging.Hang(true)
	stuck.Declare(hanging)
	stuck.Apply(``)
	// With one lane and no deadline in reach, any sharing would stop the other for good.
	s.StartManager("--gnmi-concurrency=1", "--gnmi-timeout=1h")
	stuck.Await(ready, v1alpha1.ReasonReading)

	s.Ring(2, sim.IOSXR)
	s.Apply(``)
	s.AwaitReady()
}

func TestAReplyPastTheLimitIsRefusedClearly(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Add(sim.Spec{Name: "wordy", Supports: true, Prefixes: 5000}, "r1")
	s.Apply(``)
	s.StartManager("--gnmi-max-reply-size=16Ki")
	s.Await(ready, v1alpha1.ReasonLSDBUnavailable, "limit")
	wantSets(s, 0)
}

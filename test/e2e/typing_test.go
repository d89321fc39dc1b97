package e2e

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

func TestADateAloneWorksAndIsStoredAsTyped(t *testing.T) {
	const spec = `levels: [{level: 2, enable: [22]}], connection: {credentialsSecret: login, tls: {caSecret: ca}}, interval: 1s, rollout: {soak: 0s},
  deletionPolicy: Restore, attestations: [{systemIDs: [0000.0000.0099], reason: tested, expires: DATE}]`
	for _, mode := range []string{"--server-side=false", "--server-side=true"} {
		t.Run(mode, func(t *testing.T) {
			s := newSite(t)
			kubectl := func(verb, date string) {
				t.Helper()
				file := manifest("IsisFabric", s.Name, strings.Replace(spec, "DATE", date, 1))
				if out, err := s.Kubectl(strings.NewReader(file), verb, mode, "--namespace", s.Namespace, "-f", "-"); err != nil {
					t.Fatalf("%v\n%s", err, out)
				}
			}
			s.Ring(2, sim.IOSXR)
			s.Add(sim.Spec{Name: "legacy", SystemID: isis.SystemID{5: 0x99}}, "r1")
			kubectl("apply", "2020-06-30")
			s.StartManager()
			s.Await(v1alpha1.ConditionAttestationExpiring, v1alpha1.ReasonExpired, "2020-06-30T00:00:00Z")
			wantSets(s, 0)

			// The operator has written a finalizer and a status, and must not have come to own the date.
			kubectl("apply", "2127-06-30")
			s.AwaitReady()
			kubectl("diff", "2127-06-30")
			wantEqual(t, "the stored date", s.Run("get", "isisfabric", s.Name, "-o=jsonpath={.spec.attestations[0].expires}"), "2127-06-30")
		})
	}
}

// An earlier schema let in a NET as an area, and any operator in a selector.
func TestAFabricThatWouldNowBeRefusedCanStillBeRunAndSuspended(t *testing.T) {
	t.Parallel()
	own, err := rig.Start()
	rig.Must(t, err)
	t.Cleanup(func() { rig.Must(t, own.Stop()) })
	s := own.NewSite(t)
	apply := func(name string) error {
		const spec = `connection: {}, levels: [{level: 1, area: 49.0001.0000.0000.0007.00}],
  attestations: [{selector: {matchExpressions: [{key: a, operator: Near}]}, reason: r}]`
		_, err := s.Kubectl(strings.NewReader(manifest("IsisFabric", name, spec)), "apply", "--namespace", s.Namespace, "-f", "-")
		return err
	}
	const remove = `{"op": "remove", "path": "/spec/versions/0/schema/openAPIV3Schema/properties/spec/properties/%s/items/properties/%s/x-kubernetes-validations"}`
	s.Run("patch", "crd", "isisfabrics.isisfabric.io", "--type=json", "-p", fmt.Sprintf("["+remove+","+remove+"]", "levels", "area", "attestations", "selector"))
	rig.Eventually(t, func() error { return apply(s.Name) })

	s.Run("apply", "-k", lab.Path("config", "crd"))
	tries := 0
	rig.Eventually(t, func() error {
		if tries++; apply(fmt.Sprint("new-", tries)) == nil {
			return errors.New("the present rules are not in force")
		}
		return nil
	})
	s.Edit(`suspend: true`)
	s.StartManager()
	s.Await(ready, v1alpha1.ReasonInvalidSpec, "spec.attestations[0]", "Near")
}

func TestSecretsWorkHoweverAnEditorSavedThem(t *testing.T) {
	s := newSite(t)
	for name, saved := range map[string]encoding.Encoding{
		"utf8-bom": unicode.UTF8BOM,
		"utf16-le": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"utf16-be": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
	} {
		secret := lab.Secret(s.Namespace, name, nil)
		secret.Data = map[string][]byte{}
		for key, content := range map[string]string{"username": lab.Username + " \n", "password": "\n" + lab.Password + "\n\n", "ca.crt": string(s.Network.CA())} {
			var err error
			secret.Data[key], err = saved.NewEncoder().Bytes([]byte(strings.ReplaceAll(content, "\n", "\r\n")))
			rig.Must(t, err)
		}
		s.Create(secret)
		router := lab.Router(s.Namespace, s.Name, s.Add(sim.Spec{Name: name, Platform: sim.IOSXR}))
		router.Spec.Connection = v1alpha1.Connection{CredentialsSecret: v1alpha1.ObjectName(name), TLS: v1alpha1.TLS{CASecret: v1alpha1.ObjectName(name)}}
		s.Create(router)
	}
	s.Apply(`levels: [{level: 2}]`)
	s.StartManager()
	for _, router := range s.Network.Routers() {
		s.AwaitRouter(router.Name(), v1alpha1.ReasonRead)
	}
}

func TestALoginThatIsNotSetIsCalledThat(t *testing.T) {
	s := newSite(t)
	s.Ring(1, sim.IOSXR)
	_, err := s.Kubectl(strings.NewReader(manifest("IsisFabric", s.Name, `levels: [{level: 2}], connection: {tls: {caSecret: ca}}`)), "apply", "--namespace", s.Namespace, "-f", "-")
	rig.Must(t, err)
	s.StartManager()
	s.AwaitRouter("r1", v1alpha1.ReasonLoginRefused, "none is set", "connection.credentialsSecret")
	s.Edit(`connection: {credentialsSecret: login}`)
	s.AwaitRouter("r1", v1alpha1.ReasonRead)
}

func TestTheAdviceForAVendorsWordIsWhatThatSwitchCovers(t *testing.T) {
	s := newSite(t)
	s.Declare(s.Add(sim.Spec{Name: "cisco", Platform: sim.IOSXR}), s.Add(sim.Spec{Name: "nokia", Platform: sim.SROS, Release: "26.3.R1"}, "cisco"))
	s.Apply(`levels: [{level: 2}]`)
	s.StartManager()
	for _, router := range s.Network.Routers() {
		switches := s.AwaitRouter(router.Name(), v1alpha1.ReasonRead).Status.Switches
		wantEqual(t, router.Name()+" has switches", len(switches) > 0, true)
		for _, knob := range switches {
			word, _, _ := strings.Cut(knob.Name, "/")
			if _, err := isis.ParseCodepoint(word); err == nil || !strings.HasSuffix(err.Error(), "covers, "+strings.Join(knob.Covers, ", ")) {
				t.Errorf("%s covers %v, but its name gets the advice %v", knob.Name, knob.Covers, err)
			}
		}
	}
}

func TestWhatHasNoEffectIsAWarningInStatus(t *testing.T) {
	s := newSite(t)
	s.Ring(2, sim.IOSXR)
	s.Apply(`attestations: [{selector: {matchLabels: {role: none}}, reason: r}, {systemIDs: [0000.0000.0099], reason: "TODO: say why"}],
		exclusions: [{systemID: 0000.0000.0002, reason: r}]`)
	s.StartManager()
	warnings := s.AwaitReady().Status.Warnings
	for _, phrase := range []string{"matches no IsisRouter", "0000.0000.0099, which no LSDB shows", "still a placeholder", "is void"} {
		if !slices.ContainsFunc(warnings, func(warning string) bool { return strings.Contains(warning, phrase) }) {
			t.Errorf("no warning says %q: %q", phrase, warnings)
		}
	}
}

package install

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	corev1 "k8s.io/api/core/v1"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/apis/meta/v1/unstructured"
	"sigs.k8s.io/controller-runtime/pkg/client"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// The YAML files in testdata/166af52 are what `kubectl get isisfabrics,isisrouters
// -o yaml` printed after the manager of that commit was killed. It had run against
// its own CRDs and simulator, on a ring of four IOS XR routers of which only r4 had
// TLV 22 on. Each test says what else had happened. The files are not edited.

// inherit builds that ring, with TLV 22 on at r4 and the routers named, and stores
// a file's objects again. It changes only what a new cluster and network need: the
// namespace, the UIDs, the addresses, and the times, as if they were just written.
func inherit(s *rig.Site, file string, on ...string) {
	s.T.Helper()
	for i := 1; i <= 4; i++ {
		s.Add(sim.Spec{Name: fmt.Sprintf("r%d", i), Platform: sim.IOSXR, Supports: true, GenerationOff: true})
	}
	for i, r := range s.Network.Routers() {
		rig.Must(s.T, s.Network.Link(r.Name(), fmt.Sprintf("r%d", (i+1)%4+1), sim.LinkSpec{}))
		r.SetGeneration(isis.Level2, 22, r.Name() == "r4" || slices.Contains(on, r.Name()))
	}

	var list unstructured.UnstructuredList
	rig.Must(s.T, yaml.Unmarshal([]byte(asIfRecent(s.T, read(s.T, "test", "install", "testdata", "166af52", file+".yaml"))), &list))
	for _, object := range list.Items {
		status := object.Object["status"].(map[string]any)
		if object.GetKind() == "IsisRouter" {
			rig.Must(s.T, unstructured.SetNestedField(object.Object, s.Network.Router(object.GetName()).Address(), "spec", "address"))
		}
		if status["fabricUID"] != nil {
			status["fabricUID"] = string(s.Fabric().UID)
		}
		object.SetNamespace(s.Namespace)
		object.SetResourceVersion("")
		// Strict validation refuses a field that the CRDs no longer have.
		strict := client.FieldValidation(metav1.FieldValidationStrict)
		rig.Must(s.T, s.Client.Create(s.T.Context(), &object, strict))
		object.Object["status"] = status
		rig.Must(s.T, s.Client.Status().Update(s.T.Context(), &object, strict))
	}
}

var timestamps = regexp.MustCompile(`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d`)

// asIfRecent moves every time alike, so that the latest is now.
func asIfRecent(t testing.TB, stored string) string {
	t.Helper()
	const layout = "2006-01-02T15:04:05"
	parse := func(stamp string) time.Time {
		parsed, err := time.Parse(layout, stamp)
		rig.Must(t, err)
		return parsed
	}
	shift := time.Since(parse(slices.Max(timestamps.FindAllString(stored, -1)))) - time.Second
	return timestamps.ReplaceAllStringFunc(stored, func(stamp string) string { return parse(stamp).Add(shift).Format(layout) })
}

func wantOn(s *rig.Site, want string) {
	s.T.Helper()
	var on []string
	for _, r := range s.Network.Routers()[:4] {
		if r.Generates(isis.Level2, 22) {
			on = append(on, r.Name())
		}
	}
	wantSame(s.T, "the routers with TLV 22 on", strings.Join(on, " "), want)
}

// wantSets lets the operator go round a few more times, and then counts its Sets.
func wantSets(s *rig.Site, want int) {
	s.T.Helper()
	s.AwaitPasses(3)
	wantSame(s.T, "the Sets", s.Network.Calls().Sets, want)
}

// finishAndRestore sees the rollout to its end, and then deletes the fabric.
func finishAndRestore(s *rig.Site) {
	s.T.Helper()
	s.AwaitReady()
	wantOn(s, "r1 r2 r3 r4")
	s.Run("delete", "isisfabric", s.Name, "--timeout=2m")
	s.AwaitEvent(corev1.EventTypeNormal, "Restored")
	wantOn(s, "r4")
}

// The first wave was r1 and r2. r1 had taken its Set and not yet answered.
func TestAnInheritedWaveIsFinishedAndSoaked(t *testing.T) {
	s := newSite(t)
	inherit(s, "applying", "r1")
	s.StartManager()
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonRollingOut, "wave 1 is soaking on r1, r2")
	wantSets(s, 1)
	s.Edit(`rollout: {soak: 0s}`)
	finishAndRestore(s)
}

// The canary, r1, had begun a soak of an hour.
func TestAnInheritedSoakGoesOnAndStillSeesHarm(t *testing.T) {
	s := newSite(t)
	inherit(s, "soaking", "r1")
	before := s.Fabric().Status.Rollout
	s.StartManager()
	wantSets(s, 0)
	wantSame(t, "the rollout", s.Fabric().Status.Rollout, before)
	s.Network.Unlink("r1", "r2")
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonRolloutHalted, "r1 is down to 1 of 2 adjacencies", "the wave was reverted")
	wantOn(s, "r4")
}

// r1 and r2 had been written, and then r3 refused its Set.
func TestAnInheritedHaltStaysUntilAPersonActs(t *testing.T) {
	s := newSite(t)
	inherit(s, "halted", "r1", "r2")
	s.StartManager()
	wantSets(s, 0)
	s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonRolloutHalted, "r3")
	s.Run("annotate", "isisfabric", s.Name, v1alpha1.ReconcileAnnotation+"=again")
	finishAndRestore(s)
}

func TestAnInheritedBlockerStillBlocks(t *testing.T) {
	for file, c := range map[string]struct {
		network func(*rig.Site)
		named   string
	}{
		// A router without support had been seen next to r1, and had left.
		"vanished": {func(*rig.Site) {}, "legacy"},
		// Of 60 such routers, one for which status had no room left. The rest were then upgraded.
		"counted": {func(s *rig.Site) {
			for i := range 59 {
				s.Add(sim.Spec{Name: fmt.Sprintf("old%02d", i+1), Supports: true}, "r1")
			}
		}, "1 unnamed"},
		// A router with sub-TLV 30 had denied TLV 22 in its PICS. Its IsisRouter was then deleted.
		"denied": {func(s *rig.Site) { s.Add(sim.Spec{Name: "denier", Supports: true}, "r1") }, "denier (its PICS said false"},
	} {
		t.Run(file, func(t *testing.T) {
			s := newSite(t)
			inherit(s, file)
			c.network(s)
			s.StartManager()
			wantSets(s, 0)
			s.Manager.Kill()
			s.StartManager()
			wantSets(s, 0)
			blocker := s.Await(v1alpha1.ConditionReady, v1alpha1.ReasonBlocked, c.named).Status.Scopes[0].Blockers[0]
			s.Edit(fmt.Sprintf(`exclusions: [{systemID: %q, evenIfLive: true, reason: retired}]`, blocker.SystemID))
			finishAndRestore(s)
		})
	}
}

// The fabric had converged, which took turning TLV 135 off at r3.
func TestInheritedOriginalPositionsAreRestored(t *testing.T) {
	s := newSite(t)
	inherit(s, "converged", "r1", "r2", "r3")
	s.StartManager()
	wantSets(s, 0)
	finishAndRestore(s)
	wantSame(t, "TLV 135 at r3", s.Network.Router("r3").Generates(isis.Level2, 135), true)
}

func TestARecordThatCannotBeReadStopsTheFabricUntilItIsRemoved(t *testing.T) {
	s := newSite(t)
	inherit(s, "halted", "r1", "r2")
	setRecord := func(value string) {
		s.Run("patch", "isisfabric", s.Name, "--subresource=status", "--type=merge", `--patch={"status":{"record":`+value+`}}`)
	}
	setRecord(`"ZGFtYWdlZA=="`)
	s.Run("annotate", "isisfabric", s.Name, v1alpha1.ReconcileAnnotation+"=again")
	s.StartManager()
	s.Await(v1alpha1.ConditionStalled, v1alpha1.ReasonInvalidSpec, "status.record cannot be read")
	wantSame(t, "the Sets", s.Network.Calls().Sets, 0)
	setRecord("null")
	finishAndRestore(s)
}

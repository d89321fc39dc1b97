package controllers

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
)

// rivals indexes the IsisRouters of other fabrics. A system ID is unique only
// within one network, and a lab often copies production's, so across
// namespaces only the address identifies a router.
type rivals struct {
	namespace string
	byAddress map[string][]*v1alpha1.IsisRouter
	byID      map[isis.SystemID][]*v1alpha1.IsisRouter
}

func newRivals(namespace string) *rivals {
	return &rivals{namespace, map[string][]*v1alpha1.IsisRouter{}, map[isis.SystemID][]*v1alpha1.IsisRouter{}}
}

func (r *rivals) add(router *v1alpha1.IsisRouter) {
	address := strings.ToLower(router.Spec.Address)
	r.byAddress[address] = append(r.byAddress[address], router)
	id, err := isis.ParseSystemID(cmp.Or(router.Status.SystemID, string(router.Spec.SystemID)))
	if err == nil && router.Namespace == r.namespace {
		r.byID[id] = append(r.byID[id], router)
	}
}

// remedy leaves it to a person to say which side is meant.
const remedy = " manages the same router, so neither changes it: delete one of the two"

// of says which rival manages the same IS-IS instance, the same one each time.
func (r *rivals) of(spec v1alpha1.IsisRouterSpec, router *survey.Router) string {
	if len(r.byAddress) == 0 {
		return ""
	}
	var names []string
	for _, other := range slices.Concat(r.byAddress[strings.ToLower(spec.Address)], r.byID[router.ID()]) {
		if other.Spec.NetworkInstance != spec.NetworkInstance && other.Status.SystemID != router.ID().String() {
			continue // a namesake in another network instance
		}
		if instance := cmp.Or(other.Spec.Instance, other.Status.Instance); instance == "" || instance == router.State.Instance {
			names = append(names, fmt.Sprintf("IsisRouter %s/%s of fabric %s", other.Namespace, other.Name, other.Spec.Fabric))
		}
	}
	if len(names) == 0 {
		return ""
	}
	return slices.Min(names) + remedy
}

// markTwins sets the Conflict of routers that one fabric declares twice.
func markTwins(routers []rollout.Router) {
	first := make(map[isis.SystemID]*rollout.Router, len(routers))
	for i := range routers {
		r := &routers[i]
		if twin := first[r.ID]; twin != nil {
			r.Conflict, twin.Conflict = "IsisRouter "+twin.Name+remedy, "IsisRouter "+r.Name+remedy
		} else if !r.ID.IsZero() {
			first[r.ID] = r
		}
	}
}

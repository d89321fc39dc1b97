package main

import (
	"context"
	"encoding/json"
	"slices"
	"strconv"
	"sync"

	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/util/intstr"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

// memoryAPI answers the calls of a pass as the manager's cache would.
type memoryAPI struct {
	client.Client
	mu      sync.Mutex
	fabric  v1alpha1.IsisFabric
	routers []v1alpha1.IsisRouter
	index   map[string]int
	writes  int
}

func newMemoryAPI(network memoryNetwork) *memoryAPI {
	enable := v1alpha1.CodepointLists{Enable: v1alpha1.Codepoints{intstr.FromInt(22), intstr.FromInt(135), intstr.FromInt(242)}}
	api := &memoryAPI{index: map[string]int{}, fabric: v1alpha1.IsisFabric{
		ObjectMeta: metav1.ObjectMeta{Namespace: namespace, Name: "core", UID: "core", Generation: 1},
		Spec: v1alpha1.IsisFabricSpec{
			Levels:   []v1alpha1.Level{{Level: 1, CodepointLists: enable}, {Level: 2, CodepointLists: enable}},
			Interval: "1h", ResyncInterval: "1000h",
		},
	}}
	for name := range network {
		api.index[name], api.routers = len(api.routers), append(api.routers, v1alpha1.IsisRouter{
			ObjectMeta: metav1.ObjectMeta{Namespace: namespace, Name: name, Generation: 1},
			Spec:       v1alpha1.IsisRouterSpec{Fabric: "core", Address: name},
		})
	}
	return api
}

func (api *memoryAPI) Get(_ context.Context, _ client.ObjectKey, into client.Object, _ ...client.GetOption) error {
	api.fabric.DeepCopyInto(into.(*v1alpha1.IsisFabric))
	return nil
}

func (api *memoryAPI) List(_ context.Context, list client.ObjectList, _ ...client.ListOption) error {
	switch list := list.(type) {
	case *v1alpha1.IsisFabricList:
		list.Items = []v1alpha1.IsisFabric{api.fabric}
	case *v1alpha1.IsisRouterList:
		list.Items = slices.Clone(api.routers)
	}
	return nil
}

func (api *memoryAPI) Status() client.SubResourceWriter { return memoryStatus{api: api} }

type memoryStatus struct {
	client.SubResourceWriter
	api *memoryAPI
}

func (s memoryStatus) Update(_ context.Context, fabric client.Object, _ ...client.SubResourceUpdateOption) error {
	s.api.writes++
	fabric.(*v1alpha1.IsisFabric).DeepCopyInto(&s.api.fabric)
	return nil
}

// Patch takes the status out of the last operation of a JSON patch.
func (s memoryStatus) Patch(_ context.Context, object client.Object, patch client.Patch, _ ...client.SubResourcePatchOption) error {
	data, err := patch.Data(object)
	if err != nil {
		return err
	}
	var operations []struct{ Value json.RawMessage }
	if err := json.Unmarshal(data, &operations); err != nil {
		return err
	}
	s.api.mu.Lock()
	defer s.api.mu.Unlock()
	s.api.writes++
	router := &s.api.routers[s.api.index[object.GetName()]]
	router.Status, router.ResourceVersion = v1alpha1.IsisRouterStatus{}, strconv.Itoa(s.api.writes)
	object.SetResourceVersion(router.ResourceVersion)
	return json.Unmarshal(operations[len(operations)-1].Value, &router.Status)
}

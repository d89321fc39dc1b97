package histories

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"time"

	corev1 "k8s.io/api/core/v1"
	apierrors "k8s.io/apimachinery/pkg/api/errors"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/types"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
)

var (
	fabricKey = types.NamespacedName{Namespace: "network", Name: "backbone"}

	fabricResource = v1alpha1.GroupVersion.WithResource("isisfabrics").GroupResource()
	routerResource = v1alpha1.GroupVersion.WithResource("isisrouters").GroupResource()
	errAPIDown     = apierrors.NewServiceUnavailable("etcd has no leader")
)

// cluster is what the API server stores. A stored object is replaced and never
// changed, so that it can be handed out as a cache would.
type cluster struct {
	// fabric is nil once it is gone.
	fabric *v1alpha1.IsisFabric
	// isisRouters is indexed by router, and nil for one that is not declared.
	isisRouters []*v1alpha1.IsisRouter
	declared    set
	// declaredAt is when each IsisRouter was last created.
	declaredAt   []time.Time
	everDeclared set
	version      int
	// failing makes every write fail. With writesLand, each is stored all the same.
	failing, writesLand bool
}

func (c *cluster) stamp(meta *metav1.ObjectMeta) {
	c.version++
	meta.ResourceVersion = strconv.Itoa(c.version)
}

func (c *cluster) newMeta(name string) metav1.ObjectMeta {
	meta := metav1.ObjectMeta{Namespace: fabricKey.Namespace, Name: name, Generation: 1, CreationTimestamp: metav1.Now().Rfc3339Copy()}
	c.stamp(&meta)
	meta.UID = types.UID("uid-" + meta.ResourceVersion)
	return meta
}

// storeFabric lets a deleted fabric go once it has no finalizer.
func (c *cluster) storeFabric(fabric *v1alpha1.IsisFabric) {
	c.stamp(&fabric.ObjectMeta)
	if c.fabric = fabric; fabric.DeletionTimestamp != nil && len(fabric.Finalizers) == 0 {
		c.fabric = nil
	}
}

// apiClient is one process's way to the cluster. A call that the operator is
// not known to make panics on the nil Client, and so fails the history.
type apiClient struct {
	client.Client
	p *process
}

func (c apiClient) Get(_ context.Context, key client.ObjectKey, into client.Object, _ ...client.GetOption) error {
	c.p.mu.Lock()
	defer c.p.mu.Unlock()
	switch into := into.(type) {
	case *v1alpha1.IsisFabric:
		if c.p.fabric == nil {
			return apierrors.NewNotFound(fabricResource, key.Name)
		}
		c.p.fabric.DeepCopyInto(into)
	case *v1alpha1.IsisRouter:
		i := c.p.isisRouterNamed(key.Name)
		if i < 0 {
			return apierrors.NewNotFound(routerResource, key.Name)
		}
		*into = *c.p.isisRouters[i]
	default:
		panic(fmt.Sprintf("Get of a %T", into))
	}
	return nil
}

func (c *cluster) isisRouterNamed(name string) int {
	return slices.IndexFunc(c.isisRouters, func(r *v1alpha1.IsisRouter) bool { return r != nil && r.Name == name })
}

func (c apiClient) List(_ context.Context, into client.ObjectList, _ ...client.ListOption) error {
	c.p.mu.Lock()
	defer c.p.mu.Unlock()
	switch into := into.(type) {
	case *v1alpha1.IsisFabricList:
		if c.p.fabric != nil {
			into.Items = []v1alpha1.IsisFabric{*c.p.fabric}
		}
	case *v1alpha1.IsisRouterList:
		into.Items = make([]v1alpha1.IsisRouter, 0, c.p.declared.count())
		for i := range c.p.declared.all() {
			into.Items = append(into.Items, *c.p.isisRouters[i])
		}
	case *corev1.SecretList:
	default:
		panic(fmt.Sprintf("List of a %T", into))
	}
	return nil
}

// write makes one write, unless the process or the API server fails it.
func (c apiClient) write(store func() error) (err error) {
	p := c.p
	p.mu.Lock()
	defer p.mu.Unlock()
	p.passCrashPoint(beforeAPIWrite)
	switch {
	case p.dead:
		return errCrashed
	case !p.failing:
		err = store()
	case p.writesLand:
		_ = store()
		fallthrough
	default:
		err = errAPIDown
	}
	p.pass.spoiled = p.pass.spoiled || err != nil
	p.passCrashPoint(afterAPIWrite)
	return err
}

// writeFabric stores a part of the fabric under optimistic locking, and reads the whole back into it.
func (c apiClient) writeFabric(fabric *v1alpha1.IsisFabric, take func(into *v1alpha1.IsisFabric)) error {
	var next v1alpha1.IsisFabric
	err := c.write(func() error {
		switch stored := c.p.fabric; {
		case stored == nil:
			return apierrors.NewNotFound(fabricResource, fabric.Name)
		case stored.ResourceVersion != fabric.ResourceVersion:
			return apierrors.NewConflict(fabricResource, fabric.Name, errors.New("the object has been modified"))
		}
		next = *c.p.fabric
		take(&next)
		c.p.publish(&next)
		return nil
	})
	if err == nil {
		next.DeepCopyInto(fabric)
	}
	return err
}

// Patch takes the finalizers, which are all that the operator patches on a fabric.
func (c apiClient) Patch(_ context.Context, object client.Object, _ client.Patch, _ ...client.PatchOption) error {
	fabric := object.(*v1alpha1.IsisFabric)
	return c.writeFabric(fabric, func(into *v1alpha1.IsisFabric) { into.Finalizers = slices.Clone(fabric.Finalizers) })
}

func (c apiClient) Status() client.SubResourceWriter { return statusClient{api: c} }

type statusClient struct {
	client.SubResourceWriter
	api apiClient
}

func (c statusClient) Update(_ context.Context, object client.Object, _ ...client.SubResourceUpdateOption) error {
	fabric := object.(*v1alpha1.IsisFabric)
	return c.api.writeFabric(fabric, func(into *v1alpha1.IsisFabric) {
		into.Status = *fabric.Status.DeepCopy()
		cutTimestamps(reflect.ValueOf(&into.Status).Elem())
	})
}

// Patch takes the JSON patch that names an IsisRouter's UID and replaces its status.
func (c statusClient) Patch(_ context.Context, object client.Object, patch client.Patch, _ ...client.SubResourcePatchOption) error {
	data, err := patch.Data(object)
	if err != nil {
		return err
	}
	var uid types.UID
	var status v1alpha1.IsisRouterStatus
	if err := json.Unmarshal(data, &[]any{&struct{ Value *types.UID }{&uid}, &struct{ Value *v1alpha1.IsisRouterStatus }{&status}}); err != nil {
		return err
	}
	p := c.api.p
	return c.api.write(func() error {
		i := p.isisRouterNamed(object.GetName())
		if i < 0 {
			return apierrors.NewNotFound(routerResource, object.GetName())
		}
		next := *p.isisRouters[i]
		if next.UID != uid {
			return apierrors.NewBadRequest("metadata.uid: field is immutable")
		}
		next.Status = status
		p.stamp(&next.ObjectMeta)
		p.isisRouters[i] = &next
		object.SetResourceVersion(next.ResourceVersion)
		return nil
	})
}

var timeType, microTimeType = reflect.TypeFor[metav1.Time](), reflect.TypeFor[metav1.MicroTime]()

// cutTimestamps loses what a trip through JSON loses of each time in a value.
func cutTimestamps(v reflect.Value) {
	switch {
	case v.Type() == timeType:
		t := v.Addr().Interface().(*metav1.Time)
		t.Time = t.Truncate(time.Second)
	case v.Type() == microTimeType:
		t := v.Addr().Interface().(*metav1.MicroTime)
		t.Time = t.Truncate(time.Microsecond)
	case v.Kind() == reflect.Pointer && !v.IsNil():
		cutTimestamps(v.Elem())
	case v.Kind() == reflect.Slice:
		for i := range v.Len() {
			cutTimestamps(v.Index(i))
		}
	case v.Kind() == reflect.Struct:
		for _, field := range v.Fields() {
			cutTimestamps(field)
		}
	}
}

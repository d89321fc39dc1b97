// Package cluster is the kubectl plugin's way to the two kinds. It uses no
// discovery, so it needs no right but on them. All text in the statuses that
// it returns is printable, and its errors say what to do.
package cluster

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	apierrors "k8s.io/apimachinery/pkg/api/errors"
	"k8s.io/apimachinery/pkg/runtime"
	"k8s.io/apimachinery/pkg/runtime/serializer"
	"k8s.io/apimachinery/pkg/types"
	"k8s.io/client-go/rest"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

const (
	fabrics  = "isisfabrics"
	routers  = "isisrouters"
	pageSize = "500"
)

// Client reaches one namespace.
type Client struct {
	rest            *rest.RESTClient
	host, namespace string
}

// New makes no request.
func New(config *rest.Config, namespace string) (*Client, error) {
	scheme := runtime.NewScheme()
	if err := v1alpha1.AddToScheme(scheme); err != nil {
		return nil, err
	}
	config = rest.CopyConfig(config)
	config.APIPath, config.GroupVersion = "/apis", &v1alpha1.GroupVersion
	config.NegotiatedSerializer = serializer.NewCodecFactory(scheme).WithoutConversion()
	config.QPS = -1 // requests go one at a time
	client, err := rest.RESTClientFor(config)
	if err != nil {
		return nil, err
	}
	return &Client{client, config.Host, namespace}, nil
}

func (c *Client) get(resource string) *rest.Request {
	return c.rest.Get().NamespaceIfScoped(c.namespace, c.namespace != "").Resource(resource)
}

// Fabric returns one fabric.
func (c *Client) Fabric(ctx context.Context, name string) (*v1alpha1.IsisFabric, error) {
	var fabric v1alpha1.IsisFabric
	if err := c.get(fabrics).Name(name).Do(ctx).Into(&fabric); err != nil {
		return nil, c.explainFor(ctx, name, err)
	}
	makePrintable(&fabric.Status)
	return &fabric, nil
}

// In returns a client for another namespace. metav1.NamespaceAll is for listing fabrics in all of them.
func (c *Client) In(namespace string) *Client { return &Client{c.rest, c.host, namespace} }

// Fabrics returns them in order of namespace and name.
func (c *Client) Fabrics(ctx context.Context) ([]v1alpha1.IsisFabric, error) {
	var list v1alpha1.IsisFabricList
	if err := c.get(fabrics).Do(ctx).Into(&list); err != nil {
		return nil, c.explain(err)
	}
	for i := range list.Items {
		makePrintable(&list.Items[i].Status)
	}
	slices.SortFunc(list.Items, func(a, b v1alpha1.IsisFabric) int {
		return cmp.Or(cmp.Compare(a.Namespace, b.Namespace), cmp.Compare(a.Name, b.Name))
	})
	return list.Items, nil
}

// FabricNames returns them in order.
func (c *Client) FabricNames(ctx context.Context) ([]string, error) {
	all, err := c.Fabrics(ctx)
	names := make([]string, len(all))
	for i, fabric := range all {
		names[i] = fabric.Name
	}
	return names, err
}

// Choose returns name, or if that is empty, the name of the namespace's only fabric.
func (c *Client) Choose(ctx context.Context, name string) (string, error) {
	if name != "" {
		return name, nil
	}
	switch names, err := c.FabricNames(ctx); {
	case err != nil:
		return "", err
	case len(names) == 0:
		return "", fmt.Errorf("there is no IsisFabric in namespace %s; choose the namespace with -n, or see all with kubectl isis status -A", c.namespace)
	case len(names) > 1:
		return "", fmt.Errorf("namespace %s has several fabrics, so name one: %s", c.namespace, text.List(names, 20))
	default:
		return names[0], nil
	}
}

// Routers returns those of one fabric. It filters them itself, since older API
// servers cannot select on spec.fabric.
func (c *Client) Routers(ctx context.Context, fabric string) ([]v1alpha1.IsisRouter, error) {
	var all []v1alpha1.IsisRouter
	for next := ""; ; {
		var page v1alpha1.IsisRouterList
		if err := c.get(routers).Param("limit", pageSize).Param("continue", next).Do(ctx).Into(&page); err != nil {
			return nil, c.explain(err)
		}
		for _, router := range page.Items {
			if string(router.Spec.Fabric) == fabric {
				makePrintable(&router.Status)
				all = append(all, router)
			}
		}
		if next = page.Continue; next == "" {
			return all, nil
		}
	}
}

// Patch merges a JSON patch into a fabric, which leaves all else as it was typed.
func (c *Client) Patch(ctx context.Context, name string, patch []byte) error {
	return c.explainPatch(ctx, name, c.patch(name, patch).Do(ctx).Error())
}

// Suspended reports whether a fabric has spec.suspend. It asks with an empty
// patch in a dry run, so that whoever may suspend a fabric needs no other right.
func (c *Client) Suspended(ctx context.Context, name string) (bool, error) {
	var fabric v1alpha1.IsisFabric
	err := c.patch(name, []byte("{}")).Param("dryRun", "All").Do(ctx).Into(&fabric)
	return fabric.Spec.Suspend, c.explainPatch(ctx, name, err)
}

func (c *Client) patch(name string, body []byte) *rest.Request {
	return c.rest.Patch(types.MergePatchType).Namespace(c.namespace).Resource(fabrics).Name(name).Param("fieldManager", "kubectl-isis").Body(body)
}

func (c *Client) explainPatch(ctx context.Context, name string, err error) error {
	if apierrors.IsForbidden(err) {
		return advised(err, "This needs patch on isisfabrics.")
	}
	return c.explainFor(ctx, name, err)
}

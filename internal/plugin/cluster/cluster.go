// Package cluster is the kubectl plugin's way to the two kinds. It uses no
// discovery, so it needs no right but on them. All text in the statuses that
// it returns is printable, and its errors say what to do.
package cluster

import (
	"context"
	"slices"

	apierrors "k8s.io/apimachinery/pkg/api/errors"
	"k8s.io/apimachinery/pkg/runtime"
	"k8s.io/apimachinery/pkg/runtime/serializer"
	"k8s.io/apimachinery/pkg/types"
	"k8s.io/client-go/rest"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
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
	return c.rest.Get().Namespace(c.namespace).Resource(resource)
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

// FabricNames returns them in order.
func (c *Client) FabricNames(ctx context.Context) ([]string, error) {
	var list v1alpha1.IsisFabricList
	if err := c.get(fabrics).Do(ctx).Into(&list); err != nil {
		return nil, c.explain(err)
	}
	names := make([]string, len(list.Items))
	for i, fabric := range list.Items {
		names[i] = fabric.Name
	}
	slices.Sort(names)
	return names, nil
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
	err := c.rest.Patch(types.MergePatchType).Namespace(c.namespace).Resource(fabrics).Name(name).
		Param("fieldManager", "kubectl-isis").Body(patch).Do(ctx).Error()
	if apierrors.IsForbidden(err) {
		return advised(err, "This needs patch on isisfabrics.")
	}
	return c.explainFor(ctx, name, err)
}

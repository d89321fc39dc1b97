package cluster

import (
	"context"
	"errors"
	"fmt"
	"net/url"

	apierrors "k8s.io/apimachinery/pkg/api/errors"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

var errNoCRDs = errors.New("this cluster has no IsisFabric and IsisRouter kinds: install the operator and its CRDs, or check --context")

func advised(err error, advice string) error { return fmt.Errorf("%w\n%s", err, advice) }

// explain takes the error of a request for a whole collection.
func (c *Client) explain(err error) error {
	switch failed, unanswered := errors.AsType[*url.Error](err); {
	case apierrors.IsNotFound(err):
		return errNoCRDs
	case apierrors.IsForbidden(err):
		return advised(err, "This needs get, list and watch on isisfabrics and isisrouters.")
	case apierrors.IsUnauthorized(err):
		return fmt.Errorf("the cluster refused the login: %w", err)
	case unanswered:
		return advised(fmt.Errorf("cannot reach the cluster at %s: %w", c.host, failed.Err), "Check --kubeconfig and --context.")
	}
	return err
}

// explainFor takes the error of a request for one fabric.
func (c *Client) explainFor(ctx context.Context, name string, err error) error {
	if !apierrors.IsNotFound(err) {
		return c.explain(err)
	}
	missing := fmt.Sprintf("there is no IsisFabric %s in namespace %s", name, c.namespace)
	switch names, err := c.FabricNames(ctx); {
	case errors.Is(err, errNoCRDs):
		return err
	case err != nil:
		return errors.New(missing)
	case len(names) == 0:
		return errors.New(missing + ", nor any other; choose the namespace with -n")
	default:
		return fmt.Errorf("%s; it has %s", missing, text.List(names, 20))
	}
}

package lab

import (
	corev1 "k8s.io/api/core/v1"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// The simulated routers' login.
const (
	Username = "operator"
	Password = "lab-only-password"
)

// Secret returns a Secret with the label that lets the operator use it.
func Secret(namespace, name string, data map[string]string) *corev1.Secret {
	return &corev1.Secret{
		ObjectMeta: metav1.ObjectMeta{Namespace: namespace, Name: name, Labels: map[string]string{v1alpha1.SecretLabel: "true"}},
		StringData: data,
	}
}

// Secrets returns the Secrets named login and ca, which open a simulated network.
func Secrets(namespace string, network *sim.Network) []*corev1.Secret {
	return []*corev1.Secret{
		Secret(namespace, "login", map[string]string{"username": Username, "password": Password}),
		Secret(namespace, "ca", map[string]string{"ca.crt": string(network.CA())}),
	}
}

// Router returns the IsisRouter of a simulated router.
func Router(namespace, fabric string, router *sim.Router) *v1alpha1.IsisRouter {
	return &v1alpha1.IsisRouter{
		ObjectMeta: metav1.ObjectMeta{Namespace: namespace, Name: router.Name()},
		Spec:       v1alpha1.IsisRouterSpec{Fabric: v1alpha1.ObjectName(fabric), Address: router.Address()},
	}
}

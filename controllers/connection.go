package controllers

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"

	corev1 "k8s.io/api/core/v1"
	"k8s.io/utils/ptr"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/binding"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/status"
	"github.com/isisfabric/isis-fabric-operator/internal/survey"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// errSecret marks a router that cannot be dialed for want of a Secret.
var errSecret = errors.New("cannot use Secret")

// secrets holds a namespace's labeled Secrets, read once for all its routers.
type secrets map[v1alpha1.ObjectName]secret

type secret struct {
	values  map[string]string
	binding binding.Binding
}

func listSecrets(ctx context.Context, cache client.Reader, namespace string) (secrets, error) {
	var list corev1.SecretList
	if err := cache.List(ctx, &list, client.InNamespace(namespace), client.UnsafeDisableDeepCopy); err != nil {
		return nil, fmt.Errorf("listing Secrets: %w", err)
	}
	all := secrets{}
	for _, object := range list.Items {
		values := map[string]string{}
		for key, value := range object.Data {
			values[key] = text.FromFile(value)
		}
		all[v1alpha1.ObjectName(object.Name)] = secret{values, binding.Parse(object.Annotations)}
	}
	return all, nil
}

// target resolves how to reach a router.
func (s secrets) target(fabric v1alpha1.Connection, router v1alpha1.IsisRouterSpec) survey.Target {
	target := survey.Target{Platform: platform.Target{Platform: router.Platform, Instance: router.Instance, NetworkInstance: router.NetworkInstance}}
	if router.SystemID != "" {
		target.SystemID, _ = isis.ParseSystemID(string(router.SystemID)) // the API server has validated it
	}
	connection := v1alpha1.Connection{
		CredentialsSecret: cmp.Or(router.Connection.CredentialsSecret, fabric.CredentialsSecret),
		TLS:               mergeTLS(fabric.TLS, router.Connection.TLS),
		// Whole, so that the login of the fabric's proxy never goes to another.
		Proxy: cmp.Or(router.Connection.Proxy, fabric.Proxy),
	}
	target.Client, target.Unusable = s.config(router.Address, connection)
	if target.Unusable == nil {
		target.Client, target.Unusable = s.honorBindings(target.Client, connection)
	}
	return target
}

// config fills in what a connection's Secrets hold.
func (s secrets) config(address string, c v1alpha1.Connection) (config gnmiclient.Config, err error) {
	value := func(name v1alpha1.ObjectName, key string) string {
		secret, found := s[name]
		switch {
		case name == "" || err != nil:
		case !found:
			err = fmt.Errorf("%w %s: it does not exist in this namespace, or lacks the label %s=true", errSecret, name, v1alpha1.SecretLabel)
		case secret.values[key] == "":
			err = fmt.Errorf("%w %s: its key %s is missing or empty", errSecret, name, key)
		}
		return secret.values[key]
	}
	tls := c.TLS
	config = gnmiclient.Config{
		Address:  address,
		Username: strings.TrimSpace(value(c.CredentialsSecret, corev1.BasicAuthUsernameKey)),
		Password: value(c.CredentialsSecret, corev1.BasicAuthPasswordKey),
		TLS: gnmiclient.TLS{
			CA:         value(tls.CASecret, "ca.crt"),
			ClientCert: value(tls.ClientCertSecret, corev1.TLSCertKey),
			ClientKey:  value(tls.ClientCertSecret, corev1.TLSPrivateKeyKey),
			ServerName: tls.ServerName, PinSHA256: tls.PinSHA256,
			InsecureSkipVerify: ptr.Deref(tls.InsecureSkipVerify, false), Plaintext: ptr.Deref(tls.Plaintext, false),
			InsecureRSAKeyExchange: ptr.Deref(tls.InsecureRSAKeyExchange, false),
		},
	}
	if err != nil || c.Proxy.URL == "" || c.Proxy.URL == v1alpha1.ProxyDirect {
		return config, err
	}
	if config.Proxy, err = gnmiclient.ParseProxy(c.Proxy.URL); err != nil {
		return config, fmt.Errorf("%w: %w", survey.ErrSettings, err)
	}
	config.Proxy.Username = strings.TrimSpace(value(c.Proxy.CredentialsSecret, corev1.BasicAuthUsernameKey))
	config.Proxy.Password = value(c.Proxy.CredentialsSecret, corev1.BasicAuthPasswordKey)
	return config, err
}

// honorBindings asks the owner of each Secret that would be sent. A CA is only
// compared with, so it goes nowhere.
func (s secrets) honorBindings(config gnmiclient.Config, c v1alpha1.Connection) (gnmiclient.Config, error) {
	toRouter := binding.Route{Address: config.Address, Via: config.Proxy.Address, TLS: c.TLS}
	toProxy := binding.Route{Address: config.Proxy.Address, ToProxy: true}
	namesMatter := false
	for _, sent := range []struct {
		name  v1alpha1.ObjectName
		route binding.Route
	}{{c.CredentialsSecret, toRouter}, {c.TLS.ClientCertSecret, toRouter}, {c.Proxy.CredentialsSecret, toProxy}} {
		bound := s[sent.name].binding
		if err := bound.Allows(sent.route); err != nil {
			return gnmiclient.Config{Address: config.Address}, fmt.Errorf("%w %s: %w", errSecret, sent.name, err)
		}
		namesMatter = namesMatter || bound.LimitsHosts()
	}
	switch {
	case !namesMatter:
	case config.Proxy.Address != "": // which looks up the router's name itself
		config.Proxy.Address = binding.Absolute(config.Proxy.Address)
	default:
		config.Address = binding.Absolute(config.Address)
	}
	return config, nil
}

// mergeTLS overrides field by field, except that a router which names its own
// way to be verified inherits none of the fabric's: its CA must not be undone
// by the fabric's plaintext, nor its pin by the fabric's CA.
func mergeTLS(fabric, router v1alpha1.TLS) v1alpha1.TLS {
	rsaKeyExchange := cmp.Or(router.InsecureRSAKeyExchange, fabric.InsecureRSAKeyExchange) // it is no way to be verified
	switch {
	case ptr.Deref(router.Plaintext, false):
		return router
	case router.PinSHA256 != "" || ptr.Deref(router.InsecureSkipVerify, false):
		fabric = v1alpha1.TLS{ClientCertSecret: fabric.ClientCertSecret}
	case router.CASecret != "":
		fabric = v1alpha1.TLS{ClientCertSecret: fabric.ClientCertSecret, ServerName: fabric.ServerName}
	case router.ServerName != "" || router.ClientCertSecret != "" || ptr.Deref(router.InsecureRSAKeyExchange, false):
		fabric.Plaintext = nil
	}
	return v1alpha1.TLS{
		CASecret:           cmp.Or(router.CASecret, fabric.CASecret),
		ClientCertSecret:   cmp.Or(router.ClientCertSecret, fabric.ClientCertSecret),
		ServerName:         cmp.Or(router.ServerName, fabric.ServerName),
		PinSHA256:          cmp.Or(router.PinSHA256, fabric.PinSHA256),
		InsecureSkipVerify: cmp.Or(router.InsecureSkipVerify, fabric.InsecureSkipVerify),
		Plaintext:          cmp.Or(router.Plaintext, fabric.Plaintext),

		InsecureRSAKeyExchange: rsaKeyExchange,
	}
}

func transport(fabric, router v1alpha1.Connection) string {
	switch tls := mergeTLS(fabric.TLS, router.TLS); {
	case ptr.Deref(tls.Plaintext, false):
		return status.TransportPlaintext
	case ptr.Deref(tls.InsecureRSAKeyExchange, false) && !ptr.Deref(tls.InsecureSkipVerify, false):
		return status.TransportRSAKeyExchange
	case tls.PinSHA256 != "":
		return status.TransportPinned
	case ptr.Deref(tls.InsecureSkipVerify, false):
		return status.TransportUnverified
	}
	return status.TransportTLS
}

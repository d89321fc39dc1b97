package main

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"k8s.io/apimachinery/pkg/util/validation"
	"k8s.io/client-go/tools/clientcmd"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/cluster"
)

const completionTimeout = 5 * time.Second

var errNoCluster = errors.New("no cluster is configured: set KUBECONFIG, or give --kubeconfig or --context; check and codepoints need none")

// kubeFlags are kubectl's own, for a verb that takes a fabric.
type kubeFlags struct {
	config kubeconfigFlags
}

// addTo also has cmd take a fabric's name, which may be left out, and complete it.
func (f *kubeFlags) addTo(cmd *cobra.Command) {
	f.config.addTo(cmd)
	cmd.Args = optionalFabric
	cmd.ValidArgsFunction = f.completeFabric
	_ = cmd.RegisterFlagCompletionFunc("context", f.completeContext) // fails only for a flag that is not there
}

func optionalFabric(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	return oneFabric(cmd, args)
}

// fabricName is empty if none was given.
func fabricName(args []string) string {
	if len(args) == 0 {
		return ""
	}
	return args[0]
}

func oneFabric(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("give one fabric, as in: %s core; kubectl get isisfabrics lists them", cmd.CommandPath())
	}
	// kubectl get -o name writes isisfabric.isisfabric.io/core.
	if kind, name, ok := strings.Cut(args[0], "/"); ok && isFabricKind(kind) {
		args[0] = name
	}
	if !isObjectName(args[0]) {
		return fmt.Errorf("%.80q is not the name of a fabric: kubectl get isisfabrics lists them", args[0])
	}
	return nil
}

func isFabricKind(kind string) bool {
	kind = strings.TrimSuffix(strings.ToLower(kind), "."+v1alpha1.GroupVersion.Group)
	return kind == "isisfabric" || kind == "isisfabrics"
}

func isObjectName(s string) bool { return len(validation.IsDNS1123Subdomain(s)) == 0 }

func (f *kubeFlags) connect() (*cluster.Client, error) {
	loader := f.config.loader()
	config, err := loader.ClientConfig()
	if clientcmd.IsEmptyConfig(err) {
		return nil, errNoCluster
	} else if err != nil {
		return nil, err
	}
	// With nothing configured, client-go would try localhost:8080.
	raw, err := loader.RawConfig()
	given := &f.config.overrides
	chosen := raw.CurrentContext + given.CurrentContext + given.Context.Cluster + given.ClusterInfo.Server
	if err == nil && chosen == "" && config.Host == clientcmd.ClusterDefaults.Server {
		return nil, errNoCluster
	}
	namespace, _, err := loader.Namespace()
	if err != nil {
		return nil, err
	}
	return cluster.New(config, namespace)
}

// read returns a fabric and its routers. The operator writes them in the other
// order, so the routers' statuses lag only while very many of them change.
func (f *kubeFlags) read(ctx context.Context, name string) (*v1alpha1.IsisFabric, []v1alpha1.IsisRouter, error) {
	client, err := f.connect()
	if err != nil {
		return nil, nil, err
	}
	return readFabric(ctx, client, name)
}

func readFabric(ctx context.Context, client *cluster.Client, name string) (*v1alpha1.IsisFabric, []v1alpha1.IsisRouter, error) {
	name, err := client.Choose(ctx, name)
	if err != nil {
		return nil, nil, err
	}
	fabric, err := client.Fabric(ctx, name)
	if err != nil {
		return nil, nil, err
	}
	routers, err := client.Routers(ctx, name)
	return fabric, routers, err
}

func (f *kubeFlags) completeFabric(cmd *cobra.Command, args []string, prefix string) ([]string, cobra.ShellCompDirective) {
	client, err := f.connect()
	if err != nil || len(args) > 0 {
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	ctx, cancel := context.WithTimeout(cmd.Context(), completionTimeout)
	defer cancel()
	names, _ := client.FabricNames(ctx) // a prompt is no place for an error
	return startingWith(prefix, names), cobra.ShellCompDirectiveNoFileComp
}

func (f *kubeFlags) completeContext(_ *cobra.Command, _ []string, prefix string) ([]string, cobra.ShellCompDirective) {
	raw, _ := f.config.loader().RawConfig() // as in completeFabric
	return startingWith(prefix, slices.Sorted(maps.Keys(raw.Contexts))), cobra.ShellCompDirectiveNoFileComp
}

func startingWith(prefix string, words []string) []string {
	return slices.DeleteFunc(words, func(word string) bool { return !strings.HasPrefix(word, prefix) })
}

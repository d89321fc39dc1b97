package main

import (
	"strings"

	"github.com/spf13/cobra"
	"k8s.io/client-go/tools/clientcmd"
)

// kubeconfigFlags are kubectl's flags that choose a cluster. They are bound with
// client-go alone: k8s.io/cli-runtime would link kustomize and every built-in
// kind, and each run of the plugin would wait for those to register.
type kubeconfigFlags struct {
	path       string
	overrides  clientcmd.ConfigOverrides
	userExtras []string
}

func (f *kubeconfigFlags) addTo(cmd *cobra.Command) {
	flags := cmd.Flags()
	names := clientcmd.RecommendedConfigOverrideFlags("")
	names.ClusterOverrideFlags.APIServer.ShortName = "s"
	// kubectl has no basic authentication, and a password does not belong in a flag.
	names.AuthOverrideFlags.Username, names.AuthOverrideFlags.Password = clientcmd.FlagInfo{}, clientcmd.FlagInfo{}
	clientcmd.BindOverrideFlags(&f.overrides, flags, names)
	flags.StringVar(&f.path, clientcmd.RecommendedConfigPathFlag, "", "The kubeconfig file to use")
	flags.StringArrayVar(&f.userExtras, "as-user-extra", nil, "A key=value of the user to impersonate; it can be repeated")
	flags.String("cache-dir", "", "Accepted as in kubectl, though the plugin caches nothing")
}

func (f *kubeconfigFlags) loader() clientcmd.ClientConfig {
	rules := clientcmd.NewDefaultClientConfigLoadingRules()
	rules.ExplicitPath, rules.DefaultClientConfig = f.path, &clientcmd.DefaultClientConfig
	overrides := f.overrides
	overrides.ClusterDefaults = clientcmd.ClusterDefaults
	extras := map[string][]string{}
	for _, extra := range f.userExtras {
		if key, value, ok := strings.Cut(extra, "="); ok {
			extras[key] = append(extras[key], value)
		}
	}
	if len(extras) > 0 {
		overrides.AuthInfo.ImpersonateUserExtra = extras
	}
	return clientcmd.NewNonInteractiveDeferredLoadingClientConfig(rules, &overrides)
}

package main

import (
	"slices"
	"testing"

	"github.com/spf13/cobra"
)

func TestKubectlsFlagsOverrideTheKubeconfig(t *testing.T) {
	path := fileHolding(t, `{"current-context": "a", "clusters": [{"name": "c", "cluster": {"server": "https://127.0.0.1:1"}}],
		"contexts": [{"name": "a", "context": {"cluster": "c", "namespace": "first"}}, {"name": "b", "context": {"cluster": "c", "namespace": "second"}}]}`)
	var f kubeconfigFlags
	cmd := &cobra.Command{}
	f.addTo(cmd)
	err := cmd.ParseFlags([]string{
		"--kubeconfig", path, "--context", "b", "-s", "https://127.0.0.1:2", "--token", "t", "--cache-dir", "unused",
		"--as", "viewer", "--as-user-extra", "team=core", "--as-user-extra", "team=edge",
	})
	if err != nil {
		t.Fatal(err)
	}
	config, err := f.loader().ClientConfig()
	if err != nil {
		t.Fatal(err)
	}
	namespace, _, err := f.loader().Namespace()
	got := append([]string{config.Host, config.BearerToken, namespace, config.Impersonate.UserName}, config.Impersonate.Extra["team"]...)
	if want := []string{"https://127.0.0.1:2", "t", "second", "viewer", "core", "edge"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
}

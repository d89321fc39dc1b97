package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/cluster"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/explain"
)

type statusCommand struct {
	kube       kubeFlags
	output     format
	all, watch bool
	everywhere bool
	timeout    time.Duration
}

func newStatusCommand() *cobra.Command {
	var c statusCommand
	cmd := &cobra.Command{
		Use:   "status [FABRIC]",
		Short: "Show a fabric's risk, gates and blockers, and what to do next",
		Long: `Show whether a fabric is at risk now, its gates, the routers that block them by
software release, and what to do next. A namespace's only fabric needs no name.

With --watch, follow the waves until the operator has nothing more to do. It then
exits 0 when the fabric is Ready, 1 when it needs a person, and 2 when it could not tell.`,
		Example: `  kubectl isis status
  kubectl isis status -A
  kubectl apply -f fabric.yaml && kubectl isis status core --watch --timeout 30m`,
		RunE: func(cmd *cobra.Command, args []string) error { return c.run(cmd, fabricName(args)) },
	}
	c.kube.addTo(cmd)
	c.output.addTo(cmd, formatHTML)
	cmd.Flags().BoolVar(&c.all, "all", false, "list every blocker, and all else that the status holds")
	cmd.Flags().BoolVarP(&c.everywhere, "all-namespaces", "A", false, "report on the fabrics of every namespace")
	cmd.Flags().BoolVarP(&c.watch, "watch", "w", false, "follow the fabric until it is Ready or needs a person")
	cmd.Flags().DurationVar(&c.timeout, "timeout", 0, "with --watch, give up after this long, such as 30m (default: never)")
	return cmd
}

func (c *statusCommand) run(cmd *cobra.Command, name string) error {
	switch {
	case c.timeout < 0:
		return errors.New("--timeout cannot be negative: write a time such as 30m, or 0 for never")
	case c.timeout > 0 && !c.watch:
		return errors.New("--timeout is for --watch; --request-timeout bounds a single request")
	}
	client, err := c.kube.connect()
	if err != nil {
		return err
	}
	if c.everywhere {
		return c.runEverywhere(cmd, client, name)
	}
	return c.runOne(cmd, client, name)
}

func (c *statusCommand) runOne(cmd *cobra.Command, client *cluster.Client, name string) error {
	if c.watch {
		return c.runWatch(cmd, client, name)
	}
	fabric, routers, err := readFabric(cmd.Context(), client, name)
	if err != nil {
		return err
	}
	return c.print(cmd.OutOrStdout(), fabric, routers)
}

func (c *statusCommand) print(w io.Writer, fabric *v1alpha1.IsisFabric, routers []v1alpha1.IsisRouter) error {
	if c.output == formatHTML {
		return printFabricHTML(w, fabric, routers)
	}
	report := explain.Explain(fabric, routers, time.Now())
	return c.output.print(w, report, func(w io.Writer) error {
		return printPage(w, c.all, func(p page) { statusPage{p, report, c.all}.write() })
	})
}

// runEverywhere reports on the fabrics of all namespaces, or on those of them that have the name.
func (c *statusCommand) runEverywhere(cmd *cobra.Command, client *cluster.Client, name string) error {
	fabrics, err := client.In(metav1.NamespaceAll).Fabrics(cmd.Context())
	fabrics = slices.DeleteFunc(fabrics, func(f v1alpha1.IsisFabric) bool { return name != "" && f.Name != name })
	single := c.watch || c.output == formatHTML
	switch {
	case err != nil:
		return err
	case len(fabrics) == 0:
		return fmt.Errorf("there is no %s in any namespace", strings.TrimSpace("IsisFabric "+name))
	case single && len(fabrics) > 1:
		return fmt.Errorf("--watch and -o html take one fabric, and there are %d: name one, with its namespace in -n", len(fabrics))
	case single:
		return c.runOne(cmd, client.In(fabrics[0].Namespace), fabrics[0].Name)
	}
	var list struct {
		Items []explain.Report `json:"items"`
	}
	for _, fabric := range fabrics {
		routers, err := client.In(fabric.Namespace).Routers(cmd.Context(), fabric.Name)
		if err != nil {
			return err
		}
		list.Items = append(list.Items, explain.Explain(&fabric, routers, time.Now()))
	}
	return c.output.print(cmd.OutOrStdout(), list, func(w io.Writer) error {
		return printPage(w, c.all, func(p page) {
			for i, report := range list.Items {
				if i > 0 {
					p.line("\n%s\n", strings.Repeat("-", proseWidth))
				}
				statusPage{p, report, c.all}.write()
			}
		})
	})
}

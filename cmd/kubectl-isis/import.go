package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"k8s.io/apimachinery/pkg/labels"
	"k8s.io/apimachinery/pkg/util/validation"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/inventory"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

type importCommand struct {
	options                     inventory.Options
	fabric, namespace, selector string
	output                      format
}

func newImportCommand() *cobra.Command {
	var c importCommand
	cmd := &cobra.Command{
		Use:   "import FILE --fabric NAME",
		Short: "Print an IsisRouter for each router of an inventory, with no cluster",
		Long: `Print an IsisRouter for each router of an inventory, as YAML to keep in Git.

FILE is CSV from a spreadsheet or NetBox, an Ansible inventory in YAML, or the
JSON of ansible-inventory --list; - is standard input. Nothing is dialed.

Groups, and columns that describe a router, such as site and role, become labels.
Any other column is copied only if you name it with --label, because it might
hold a password. What was left out is listed on standard error.`,
		Example: `  kubectl isis import routers.csv --fabric core > routers.yaml
  kubectl isis import netbox_devices.csv --fabric core --selector role=Router --label serial_number
  ansible-inventory -i hosts.ini --list | kubectl isis import - --fabric core --port 9339`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) != 1 || args[0] == "" {
				return errors.New("give one inventory file, or - for standard input")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error { return c.run(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.StringVar(&c.fabric, "fabric", "", "the `name` of the IsisFabric that the routers belong to (required)")
	flags.StringVarP(&c.namespace, "namespace", "n", "", "write this `namespace` into each IsisRouter")
	flags.Uint16Var(&c.options.Port, "port", inventory.DefaultPort, "the gNMI `port` of the routers for which the inventory gives none")
	flags.Var(&c.options.Address, "address", "make each address from the router's name, as in {hostname}.mgmt.example.net")
	flags.StringVar(&c.options.NameColumn, "name-column", "", "the `column` that holds the names, if it is not recognized")
	flags.StringVar(&c.options.AddressColumn, "address-column", "", "the `column` or Ansible variable that holds the addresses, if not the usual one")
	flags.StringSliceVar(&c.options.Labels, "label", nil, "also copy these `columns` or Ansible variables as labels")
	flags.StringVarP(&c.selector, "selector", "l", "", "print only the routers whose labels match this `selector`, as in role=core")
	flags.BoolVar(&c.options.SkipInvalid, "skip-invalid", false, "leave out and list the entries that cannot be used, such as those with no address")
	c.output.addTo(cmd)
	flags.Lookup("output").Usage = "print yaml, which is the default, or json, which is a v1 List"
	return cmd
}

func (c *importCommand) run(cmd *cobra.Command, path string) error {
	if err := c.checkFlags(); err != nil {
		return err
	}
	found, err := c.read(path, cmd.InOrStdin())
	if path == "-" {
		path = "standard input"
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot read %s: %w", path, pathErr.Err)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	for _, note := range found.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), text.Printable(note, 2000))
	}
	if c.output == formatJSON {
		return printJSON(cmd.OutOrStdout(), c.list(found.Routers))
	}
	return c.printYAML(cmd.OutOrStdout(), found.Routers)
}

func (c *importCommand) checkFlags() (err error) {
	switch {
	case c.fabric == "":
		return errors.New("say which IsisFabric the routers belong to, as in --fabric core")
	case validation.IsDNS1123Subdomain(c.fabric) != nil:
		return errors.New("--fabric is not the name of an IsisFabric: write lower-case letters, digits, '-' and '.'")
	case c.namespace != "" && validation.IsDNS1123Label(c.namespace) != nil:
		return errors.New("--namespace is not the name of a namespace: write lower-case letters, digits and '-'")
	case c.options.Port == 0:
		return errors.New("--port must be from 1 to 65535")
	case c.options.Address != "" && c.options.AddressColumn != "":
		return errors.New("--address and --address-column both say where the addresses come from: leave out one of them")
	}
	if c.options.Selector, err = labels.Parse(c.selector); err != nil {
		return fmt.Errorf("--selector is not a label selector such as role=core: %w", err)
	}
	return nil
}

func (c *importCommand) read(path string, stdin io.Reader) (*inventory.Inventory, error) {
	if path == "-" {
		if isTerminal(stdin) {
			return nil, errors.New("it is a terminal: pipe an inventory in, or name a file")
		}
		return inventory.Read(stdin, c.options)
	}
	if isDirectory(path) {
		return nil, errors.New("it is a directory: name one file, or pipe in the output of ansible-inventory -i DIRECTORY --list")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	found, err := inventory.Read(file, c.options)
	if err == nil && hasVariablesBeside(path) {
		found.Notes = append(found.Notes, "The host_vars and group_vars beside the file were not read. "+
			"If they set addresses, ports or labels, pipe in the output of ansible-inventory -i FILE --list instead.")
	}
	return found, err
}

// hasVariablesBeside reports whether Ansible would read more than this file.
func hasVariablesBeside(path string) bool {
	dir := filepath.Dir(path)
	return slices.Contains([]string{"", ".yml", ".yaml"}, strings.ToLower(filepath.Ext(path))) &&
		(isDirectory(filepath.Join(dir, "host_vars")) || isDirectory(filepath.Join(dir, "group_vars")))
}

func isDirectory(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

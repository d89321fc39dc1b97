package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"net"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	metav1 "k8s.io/apimachinery/pkg/apis/meta/v1"
	"k8s.io/apimachinery/pkg/util/intstr"
	"sigs.k8s.io/yaml"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/inventory"
)

const starterFabric = "core"

// addressFlag is the template from which --manifests makes addresses.
type addressFlag struct{ inventory.Template }

func (f *addressFlag) addTo(cmd *cobra.Command) {
	cmd.Flags().Var(f, "address", "with --manifests: make each address from the hostname, as in {hostname}.mgmt.example.net:57400")
}

func (f *addressFlag) validate(manifests bool) error {
	switch {
	case f.Template == "":
	case !manifests:
		return errors.New("--address is for --manifests: add that, or leave it out")
	case !f.Confined():
		return errors.New("--address must end in a domain of yours, as in {hostname}.mgmt.example.net: " +
			"any router can claim any hostname, and would otherwise choose where your password is sent")
	}
	return nil
}

// starter is what --manifests makes a first IsisFabric and its IsisRouters from.
type starter struct {
	report *audit.Report
	// source is the router that was read, by config and target.
	source isis.SystemID
	config gnmiclient.Config
	target platform.Target
	bigTLV *isis.BigTLVCodepoints
	// template gives the addresses of the other routers, if it is set.
	template inventory.Template
}

func (s starter) print(out io.Writer) error {
	w := bufio.NewWriter(out)
	fabric := s.fabric()
	fmt.Fprint(w, `# A starting point, in dryRun: the operator reads, and writes to no router.
# Before you apply it:
# - Confirm each address. One under .invalid can never be dialed: put in the
#   real one, or delete that IsisRouter. The gate still counts the router.
# - List under enable the codepoints that you want.
`)
	if s.config.Proxy.Address != "" {
		fmt.Fprintln(w, "# - Confirm that the cluster reaches the proxy at the same address as you do.")
	}
	s.printSecrets(w, fabric.Spec.Connection)
	for _, warning := range s.report.Warnings {
		fmt.Fprintf(w, "# Warning: %s\n", warning)
	}
	if err := printDocument(w, "", fabric); err != nil {
		return err
	}
	hostnames := map[isis.SystemID]string{}
	for _, scope := range s.report.Scopes {
		for _, r := range scope.Routers {
			hostnames[r.LSDB.ID] = cmp.Or(hostnames[r.LSDB.ID], r.Hostname)
		}
	}
	names, addresses := objectNames(hostnames), s.addresses(hostnames)
	for _, id := range slices.SortedFunc(maps.Keys(names), isis.SystemID.Compare) {
		router, note := s.router(id, names[id]), "ADDRESS TO BE CONFIRMED: the one below is a placeholder"
		switch {
		case id == s.source:
			note = "read at this address; confirm that the cluster reaches it too"
		case addresses[id] != "":
			router.Spec.Address, note = addresses[id], "ADDRESS TO BE CONFIRMED: the one below is made from the hostname"
		case s.template != "":
			note += ", because the hostname is missing, shared or not fit for DNS"
		}
		if err := printDocument(w, fmt.Sprintf("# %s: %s.\n", cmp.Or(hostnames[id], id.String()), note), router); err != nil {
			return err
		}
	}
	return w.Flush()
}

// addresses fills in the template. Routers that share a hostname get none, since it can be right for only one.
func (s starter) addresses(hostnames map[isis.SystemID]string) map[isis.SystemID]string {
	_, digits, _ := net.SplitHostPort(s.config.Address)
	port, _ := strconv.ParseUint(digits, 10, 16) // the router has answered there
	addresses, uses := map[isis.SystemID]string{}, map[string]int{}
	for id, hostname := range hostnames {
		addresses[id] = s.template.For(hostname, uint16(port))
		uses[addresses[id]]++
	}
	maps.DeleteFunc(addresses, func(_ isis.SystemID, address string) bool { return uses[address] > 1 })
	return addresses
}

func (starter) printSecrets(w io.Writer, c v1alpha1.Connection) {
	for _, secret := range []struct {
		name v1alpha1.ObjectName
		keys string
	}{
		{c.CredentialsSecret, "username and password"},
		{c.TLS.CASecret, "ca.crt"},
		{c.TLS.ClientCertSecret, "tls.crt and tls.key"},
		{c.Proxy.CredentialsSecret, "the proxy's username and password"},
	} {
		if secret.name != "" {
			fmt.Fprintf(w, "# - Create the Secret %s with %s, labeled %s=true.\n", secret.name, secret.keys, v1alpha1.SecretLabel)
		}
	}
}

func printDocument(w io.Writer, comment string, object any) error {
	b, err := yaml.Marshal(object)
	if err == nil {
		_, err = fmt.Fprintf(w, "---\n%s%s", comment, b)
	}
	return err
}

func typeMeta(kind string) metav1.TypeMeta {
	return metav1.TypeMeta{APIVersion: v1alpha1.GroupVersion.String(), Kind: kind}
}

func (s starter) fabric() *v1alpha1.IsisFabric {
	spec := v1alpha1.IsisFabricSpec{DryRun: true}
	for _, scope := range s.report.Scopes {
		level := v1alpha1.Level{Level: int32(scope.Level)}
		level.Enable = v1alpha1.Codepoints{intstr.FromInt32(int32(isis.TypeNeighbors))}
		if !slices.ContainsFunc(spec.Levels, func(l v1alpha1.Level) bool { return l.Level == level.Level }) {
			spec.Levels = append(spec.Levels, level)
		}
	}
	if s.bigTLV != nil {
		spec.BigTLVCodepoints = &v1alpha1.BigTLVCodepoints{Container: int32(s.bigTLV.Container), Capability: int32(s.bigTLV.Capability)}
	}
	if s.config.Username != "" {
		spec.Connection.CredentialsSecret = starterFabric + "-login"
	}
	if s.config.TLS.CA != "" {
		spec.Connection.TLS.CASecret = starterFabric + "-ca"
	}
	if s.config.TLS.ClientCert != "" {
		spec.Connection.TLS.ClientCertSecret = starterFabric + "-client"
	}
	spec.Connection.Proxy.URL = s.config.Proxy.String()
	if s.config.Proxy.Username != "" {
		spec.Connection.Proxy.CredentialsSecret = starterFabric + "-proxy"
	}
	return &v1alpha1.IsisFabric{TypeMeta: typeMeta("IsisFabric"), ObjectMeta: metav1.ObjectMeta{Name: starterFabric}, Spec: spec}
}

// router never takes an address from the database: whoever can flood an LSP
// would choose where the password is sent.
func (s starter) router(id isis.SystemID, name string) *v1alpha1.IsisRouter {
	_, port, _ := net.SplitHostPort(s.config.Address)
	// The last dot keeps a resolver from trying the name in its search domains.
	spec := v1alpha1.IsisRouterSpec{Fabric: starterFabric, SystemID: v1alpha1.SystemID(id.String()), Address: name + ".invalid.:" + port}
	if id == s.source {
		spec.Address = s.config.Address
		spec.Platform, spec.Instance, spec.NetworkInstance = s.target.Platform, s.target.Instance, s.target.NetworkInstance
		// What was waived for one router is not waived for the fabric.
		tls := &spec.Connection.TLS
		tls.ServerName, tls.PinSHA256 = s.config.TLS.ServerName, s.config.TLS.PinSHA256
		if s.config.TLS.InsecureSkipVerify {
			tls.InsecureSkipVerify = new(true)
		}
		if s.config.TLS.InsecureRSAKeyExchange {
			tls.InsecureRSAKeyExchange = new(true)
		}
		if s.config.TLS.Plaintext {
			tls.Plaintext = new(true)
		}
	}
	return &v1alpha1.IsisRouter{TypeMeta: typeMeta("IsisRouter"), ObjectMeta: metav1.ObjectMeta{Name: name}, Spec: spec}
}

// objectNames gives each router a DNS label of its own. A hostname that is
// shared, missing, or shaped like the way out of that, gets the system ID added.
func objectNames(hostnames map[isis.SystemID]string) map[isis.SystemID]string {
	const maxStem = 63 - len("-000000000000")
	foreign, suffixed := regexp.MustCompile(`[^a-z0-9]+`), regexp.MustCompile(`-[0-9a-f]{12}$`)
	names, uses := map[isis.SystemID]string{}, map[string]int{}
	for id, hostname := range hostnames {
		stem := strings.Trim(foreign.ReplaceAllString(strings.ToLower(hostname), "-"), "-")
		names[id] = strings.TrimRight(stem[:min(len(stem), maxStem)], "-")
		uses[names[id]]++
	}
	for id, stem := range names {
		if stem == "" || uses[stem] > 1 || suffixed.MatchString(stem) {
			names[id] = fmt.Sprintf("%s-%x", cmp.Or(stem, "router"), id[:])
		}
	}
	return names
}

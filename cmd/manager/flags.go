package main

import (
	"errors"
	"flag"
	"fmt"
	"hash/fnv"
	"math"
	"slices"
	"strings"
	"time"

	"k8s.io/apimachinery/pkg/api/resource"
	"k8s.io/apimachinery/pkg/labels"
	"sigs.k8s.io/controller-runtime/pkg/client/config"
	"sigs.k8s.io/controller-runtime/pkg/log/zap"

	"github.com/isisfabric/isis-fabric-operator/controllers"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
)

type settings struct {
	version bool
	log     zap.Options

	metricsAddress, probeAddress, pprofAddress       string
	secureMetrics, http2                             bool
	metricsCertPath, metricsCertName, metricsCertKey string

	leaderElect               bool
	leaseNamespace, leaseName string
	leaseDuration             time.Duration

	namespaces []string
	controller controllers.Options
}

func (s *settings) bind(flags *flag.FlagSet) {
	config.RegisterFlags(flags)
	s.log.BindFlags(flags)
	flags.BoolVar(&s.version, "version", false, "Print the version and exit.")

	flags.StringVar(&s.metricsAddress, "metrics-bind-address", "0", "The address of the metrics endpoint, such as :8443; 0 turns it off.")
	flags.BoolVar(&s.secureMetrics, "metrics-secure", true, "Serve metrics over HTTPS, to clients that Kubernetes authorizes.")
	flags.StringVar(&s.metricsCertPath, "metrics-cert-path", "", "The directory of the metrics certificate. Without it, one is self-signed.")
	flags.StringVar(&s.metricsCertName, "metrics-cert-name", "tls.crt", "The file name of the metrics certificate.")
	flags.StringVar(&s.metricsCertKey, "metrics-cert-key", "tls.key", "The file name of the metrics key.")
	flags.BoolVar(&s.http2, "enable-http2", false, "Offer HTTP/2 on the metrics endpoint.")
	flags.StringVar(&s.probeAddress, "health-probe-bind-address", ":8081", "The address of /healthz and /readyz; 0 turns them off.")
	flags.StringVar(&s.pprofAddress, "pprof-bind-address", "0", "The address of Go's profiler; 0 turns it off.")

	flags.BoolVar(&s.leaderElect, "leader-elect", false, "Act only while holding a lease, so that two replicas never both write.")
	flags.StringVar(&s.leaseNamespace, "leader-election-namespace", "", "The lease's namespace. The default is the pod's.")
	flags.StringVar(&s.leaseName, "leader-election-id", "", "The lease's name. The default differs for each --namespaces and --fabric-selector.")
	flags.DurationVar(&s.leaseDuration, "leader-elect-lease-duration", 15*time.Second, "How long a silent leader keeps its lease.")

	flags.Func("namespaces", "Run only the fabrics in these `namespaces`, separated by commas. The default is all.", func(list string) error {
		s.namespaces = slices.Sorted(strings.FieldsSeq(strings.ReplaceAll(list, ",", " ")))
		return nil
	})
	c := &s.controller
	c.Fabrics = labels.Everything()
	flags.Func("fabric-selector", "Run only the fabrics whose labels match this `selector`.", func(selector string) (err error) {
		c.Fabrics, err = labels.Parse(selector)
		return err
	})
	flags.DurationVar(&c.RestoreTimeout, "restore-timeout", 10*time.Minute, "How long deletionPolicy Restore tries, besides its soaks.")
	flags.IntVar(&c.Survey.Concurrency, "gnmi-concurrency", 64, "How many routers of one fabric are read or written at once.")
	flags.DurationVar(&c.Survey.Client.Timeout, "gnmi-timeout", gnmiclient.DefaultTimeout, "The deadline of each gNMI call.")
	c.Survey.Client.MaxReplyBytes = gnmiclient.DefaultMaxReplyBytes
	flags.Func("gnmi-max-reply-size", "The largest gNMI reply accepted, as a `quantity`. (default 256Mi)", func(size string) error {
		quantity, err := resource.ParseQuantity(size)
		// 512m is a valid quantity, of half a byte, under which no router could be read.
		if err != nil || quantity.CmpInt64(1) < 0 || quantity.CmpInt64(math.MaxInt32) > 0 || strings.HasSuffix(size, "m") {
			return errors.New("write a size below 2Gi, such as 512Mi; a small m means thousandths of a byte")
		}
		c.Survey.Client.MaxReplyBytes = int(quantity.Value())
		return nil
	})
}

func (s *settings) validate(arguments []string) error {
	switch {
	case len(arguments) > 0:
		return fmt.Errorf("unexpected argument %q: the manager takes only flags", arguments[0])
	case s.controller.Survey.Concurrency < 1:
		return errors.New("--gnmi-concurrency must be at least 1")
	case s.controller.Survey.Client.Timeout <= 0:
		return errors.New("--gnmi-timeout must be positive, such as 10s")
	case s.leaseDuration < 2*time.Second:
		return errors.New("--leader-elect-lease-duration must be at least 2s")
	}
	return nil
}

// lease names the lease, so that deployments which split the fabrics between
// them each have their own without being told to.
func (s *settings) lease() string {
	const name = "isis-fabric-operator"
	switch {
	case s.leaseName != "":
		return s.leaseName
	case len(s.namespaces) == 0 && s.controller.Fabrics.Empty():
		return name
	}
	share := fnv.New32a()
	fmt.Fprint(share, s.namespaces, s.controller.Fabrics)
	return fmt.Sprintf("%s-%08x", name, share.Sum32())
}

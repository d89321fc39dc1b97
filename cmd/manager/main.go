// Command manager is the operator.
package main

import (
	"crypto/tls"
	"errors"
	"flag"
	"fmt"
	"net/http"
	"os"
	"runtime/debug"

	corev1 "k8s.io/api/core/v1"
	"k8s.io/apimachinery/pkg/runtime"
	"k8s.io/client-go/rest"
	"k8s.io/klog/v2"
	ctrl "sigs.k8s.io/controller-runtime"
	"sigs.k8s.io/controller-runtime/pkg/healthz"
	"sigs.k8s.io/controller-runtime/pkg/metrics"
	"sigs.k8s.io/controller-runtime/pkg/metrics/filters"
	"sigs.k8s.io/controller-runtime/pkg/metrics/server"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/controllers"
	"github.com/isisfabric/isis-fabric-operator/internal/version"
)

func main() {
	var s settings
	// The global flag set is not used, because libraries add flags to it that do nothing
	// here.
	flags := flag.NewFlagSet("manager", flag.ExitOnError)
	s.bind(flags)
	_ = flags.Parse(os.Args[1:]) // exits on an error
	if s.version {
		fmt.Println(version.String())
		return
	}
	if err := s.validate(flags.Args()); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
	ctrl.SetLogger(newLogger(s.log))
	klog.SetLogger(ctrl.Log)
	if os.Getenv("GOGC") == "" {
		// Go's default would let the heap double between collections, to save CPU that we can spare.
		debug.SetGCPercent(50)
	}
	if err := run(&s); err != nil {
		ctrl.Log.Error(err, "The manager stopped")
		os.Exit(1)
	}
}

func run(s *settings) error {
	config, err := ctrl.GetConfig()
	if err != nil {
		return fmt.Errorf("finding the API server: %w", err)
	}
	mgr, err := newManager(config, s)
	if err != nil {
		return err
	}
	s.controller.Metrics = metrics.Registry
	synced := func(r *http.Request) error {
		if !mgr.GetCache().WaitForCacheSync(r.Context()) {
			return errors.New("the cache has not synced")
		}
		return nil
	}
	if err := errors.Join(
		controllers.Setup(mgr, s.controller),
		mgr.AddHealthzCheck("ping", healthz.Ping),
		mgr.AddReadyzCheck("cache", synced),
	); err != nil {
		return err
	}
	ctrl.Log.Info("Starting", "version", version.String())
	return mgr.Start(ctrl.SetupSignalHandler())
}

func newManager(config *rest.Config, s *settings) (ctrl.Manager, error) {
	scheme := runtime.NewScheme()
	if err := errors.Join(corev1.AddToScheme(scheme), v1alpha1.AddToScheme(scheme)); err != nil {
		return nil, err
	}
	opts := ctrl.Options{
		Scheme:                 scheme,
		Cache:                  controllers.CacheOptions(s.namespaces),
		Metrics:                metricsOptions(s),
		HealthProbeBindAddress: s.probeAddress,
		PprofBindAddress:       s.pprofAddress,
	}
	s.controller.Leading = func() error { return nil }
	if s.leaderElect {
		if err := elect(config, s, &opts); err != nil {
			return nil, err
		}
	}
	return ctrl.NewManager(config, opts)
}

func metricsOptions(s *settings) server.Options {
	opts := server.Options{
		BindAddress: s.metricsAddress, SecureServing: s.secureMetrics,
		CertDir: s.metricsCertPath, CertName: s.metricsCertName, KeyName: s.metricsCertKey,
	}
	if s.secureMetrics {
		opts.FilterProvider = filters.WithAuthenticationAndAuthorization
	}
	if !s.http2 {
		opts.TLSOpts = append(opts.TLSOpts, func(c *tls.Config) { c.NextProtos = []string{"http/1.1"} })
	}
	return opts
}

// Package rig is what end-to-end tests are written with. A test binary has one
// cluster; each test has a Site: its own namespace, network and operator.
package rig

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"sync"
	"testing"
	"time"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
)

// Rig is a cluster with the CRDs and RBAC installed.
type Rig struct {
	*lab.Cluster
	// Operator is a kubeconfig with only the rights of config/rbac.
	Operator string
}

// Shared is the Rig that Main starts.
var Shared *Rig

// programs holds the paths of those that have been built, by name.
var programs = struct {
	sync.Mutex
	paths map[string]string
}{paths: map[string]string{}}

// Main is the whole of a TestMain.
func Main(m *testing.M) {
	// The tests mostly wait, so more of them run at once than there are cores.
	err := flag.Set("test.parallel", "6")
	if flag.Parse(); err == nil {
		Shared, err = Start()
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	code := m.Run()
	if err := Shared.Stop(); err != nil {
		fmt.Fprintln(os.Stderr, err)
	}
	os.Exit(code)
}

// Start starts a Rig, for a test that cannot share one.
func Start() (*Rig, error) {
	cluster, err := lab.StartCluster()
	if err != nil {
		return nil, err
	}
	operator, err := cluster.Install()
	if err != nil {
		return nil, errors.Join(err, cluster.Stop())
	}
	return &Rig{cluster, operator}, nil
}

// Bare starts a cluster that has no CRDs and no RBAC, and stops it when the test ends.
func Bare(t testing.TB) *Rig {
	t.Helper()
	cluster, err := lab.StartCluster()
	Must(t, err)
	t.Cleanup(func() { Must(t, cluster.Stop()) })
	return &Rig{Cluster: cluster}
}

// Program returns the path of one of cmd/, built once for all tests.
func Program(t testing.TB, name string) string {
	t.Helper()
	programs.Lock()
	defer programs.Unlock()
	if programs.paths[name] == "" {
		path, err := lab.Build(Shared.Dir, name)
		Must(t, err)
		programs.paths[name] = path
	}
	return programs.paths[name]
}

// Must ends the test if err is not nil.
func Must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Eventually waits until check returns nil. Its limit only ends a test that
// would hang: it is no measure of speed.
func Eventually(t testing.TB, check func() error) {
	t.Helper()
	deadline := time.Now().Add(2 * time.Minute)
	for err := check(); err != nil; err = check() {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting: %v", err)
		}
		time.Sleep(100 * time.Millisecond)
	}
}

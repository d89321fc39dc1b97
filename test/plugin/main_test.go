// Package plugin tests kubectl-isis as a process, against a real API server
// and the real operator.
package plugin

import (
	"bytes"
	"encoding/json"
	"errors"
	"os/exec"
	"strings"
	"sync"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

func TestMain(m *testing.M) { rig.Main(m) }

const ready = v1alpha1.ConditionReady

func newSite(t *testing.T) *rig.Site {
	t.Helper()
	t.Parallel()
	return rig.Shared.NewSite(t)
}

// user runs the plugin under one kubeconfig.
type user struct {
	*rig.Site
	kubeconfig string
}

// userWith returns a service account whose only rights are the verbs, on the two kinds.
func userWith(s *rig.Site, verbs ...string) user {
	s.T.Helper()
	name := strings.Join(verbs, "-")
	s.Run("create", "serviceaccount", name)
	s.Run("create", "role", name, "--verb="+strings.Join(verbs, ","), "--resource=isisfabrics,isisrouters")
	s.Run("create", "rolebinding", name, "--role="+name, "--serviceaccount="+s.Namespace+":"+name)
	kubeconfig, err := s.KubeconfigFor(s.Namespace, name)
	rig.Must(s.T, err)
	return user{s, kubeconfig}
}

func viewer(s *rig.Site) user { return userWith(s, "get", "list", "watch") }
func editor(s *rig.Site) user { return userWith(s, "get", "list", "watch", "patch") }

// stream is output that can be read while it is written.
type stream struct {
	mu     sync.Mutex
	buffer bytes.Buffer
}

func (s *stream) Write(p []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.buffer.Write(p)
}

func (s *stream) String() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.buffer.String()
}

// process is one run of a program.
type process struct {
	t              testing.TB
	cmd            *exec.Cmd
	stdout, stderr stream
	ended          chan struct{}
}

// startProgram leaves it no way to any cluster but the user's.
func (u user) startProgram(program string, env []string, args ...string) *process {
	u.T.Helper()
	p := &process{t: u.T, cmd: u.Command(program, args...), ended: make(chan struct{})}
	p.cmd.Env = append(append(p.cmd.Env, "KUBECONFIG="+u.kubeconfig, "KUBERNETES_SERVICE_HOST=", "KUBERNETES_MASTER="), env...)
	p.cmd.Stdout, p.cmd.Stderr = &p.stdout, &p.stderr
	rig.Must(u.T, p.cmd.Start())
	go func() {
		_ = p.cmd.Wait() // exits reads the code
		close(p.ended)
	}()
	u.T.Cleanup(func() { _ = p.cmd.Process.Kill() }) // fails if it has ended
	return p
}

func (u user) isis(args ...string) *process {
	u.T.Helper()
	return u.startProgram(rig.Program(u.T, "kubectl-isis"), nil, args...)
}

func (p *process) describe() string {
	return strings.Join(p.cmd.Args[1:], " ") + " printed:\n" + p.stdout.String() + p.stderr.String()
}

// exits waits for the end, and returns standard output. That of a failure, code 2, is standard error.
func (p *process) exits(code int, phrases ...string) string {
	p.t.Helper()
	rig.Eventually(p.t, func() error {
		select {
		case <-p.ended:
			return nil
		default:
			return errors.New("still running; " + p.describe())
		}
	})
	if got := p.cmd.ProcessState.ExitCode(); got != code {
		p.t.Fatalf("exit code %d, want %d; %s", got, code, p.describe())
	}
	p.t.Log(p.describe())
	out := p.stdout.String()
	if code == 2 {
		out = p.stderr.String()
	}
	for _, phrase := range phrases {
		if !says(out, phrase) {
			p.t.Errorf("no %q in what %s", phrase, p.describe())
		}
	}
	return out
}

// prints waits for a phrase on either stream.
func (p *process) prints(phrase string) {
	p.t.Helper()
	rig.Eventually(p.t, func() error {
		if !says(p.stdout.String()+p.stderr.String(), phrase) {
			return errors.New("no " + phrase + " in what " + p.describe())
		}
		return nil
	})
}

// says overlooks columns and wrapping.
func says(out, phrase string) bool {
	return strings.Contains(strings.Join(strings.Fields(out), " "), phrase)
}

func decode[T any](t *testing.T, out string) (value T) {
	t.Helper()
	rig.Must(t, json.Unmarshal([]byte(out), &value))
	return value
}

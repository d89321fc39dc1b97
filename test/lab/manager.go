package lab

import (
	"errors"
	"os"
	"os/exec"
	"syscall"
	"time"
)

// Manager is a running operator.
type Manager struct {
	Process *os.Process
	LogFile string

	metricsAddress string
	exited         chan struct{}
	exit           error
}

// StartManager runs the operator with its metrics in plain HTTP on loopback.
// Later flags override those that it sets.
func (c *Cluster) StartManager(program, kubeconfig string, flags ...string) (*Manager, error) {
	log, err := os.CreateTemp(c.Dir, "manager-*.log")
	if err != nil {
		return nil, err
	}
	defer log.Close()
	m := &Manager{LogFile: log.Name(), exited: make(chan struct{})}
	if m.metricsAddress, err = FreeAddress(); err != nil {
		return nil, err
	}
	cmd := exec.Command(program, append([]string{
		"--kubeconfig=" + kubeconfig, "--health-probe-bind-address=0",
		"--metrics-bind-address=" + m.metricsAddress, "--metrics-secure=false",
	}, flags...)...)
	cmd.Stdout, cmd.Stderr = log, log
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	m.Process = cmd.Process
	go func() {
		m.exit = cmd.Wait()
		close(m.exited)
	}()
	return m, nil
}

// Exited is closed once the process has ended.
func (m *Manager) Exited() <-chan struct{} { return m.exited }

// Kill is kill -9.
func (m *Manager) Kill() {
	_ = m.Process.Kill() // fails only if it has ended already
	<-m.exited
}

// Stop ends the operator as a kubelet would, and returns how it exited.
func (m *Manager) Stop() error {
	_ = m.Process.Signal(syscall.SIGTERM) // as in Kill
	return m.Wait()
}

// Wait gives an operator that was sent SIGTERM a kubelet's time to end, and returns how it exited.
func (m *Manager) Wait() error {
	select {
	case <-m.exited:
		return m.exit
	case <-time.After(30 * time.Second):
		m.Kill()
		return errors.New("the manager ignored SIGTERM")
	}
}

// Log returns all that the operator has printed.
func (m *Manager) Log() string {
	log, err := os.ReadFile(m.LogFile)
	if err != nil {
		return err.Error()
	}
	return string(log)
}

// MetricsAddress returns the host and port at which Prometheus can scrape the operator.
func (m *Manager) MetricsAddress() string { return m.metricsAddress }

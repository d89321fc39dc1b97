package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/sim"
)

// addressFile tells a second run of this program where the first one listens.
const addressFile = "lab.address"

// serve keeps the world running, and takes actions from other terminals.
func serve(ctx context.Context, w *world) error {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	routes := http.NewServeMux()
	routes.HandleFunc("POST /{action}/{router}", w.act)
	routes.HandleFunc("POST /install/{router}/{release}", w.install)
	server := &http.Server{Handler: routes, ReadHeaderTimeout: time.Minute}
	defer server.Close()
	go func() { _ = server.Serve(listener) }() // ends with Close
	if err := os.WriteFile(beside(addressFile), []byte(listener.Addr().String()), 0o600); err != nil {
		return err
	}
	defer os.Remove(beside(addressFile))

	say("The lab runs until you press Ctrl-C. In another terminal:")
	fmt.Printf(`
  export KUBECONFIG=%q PATH="%s:%s:$PATH"
%s
  tail -f %q
`, w.Kubeconfig, beside(""), lab.Assets(), w.steps, w.manager.LogFile)
	say("To change or break a router:\n\n%s", describeActions())
	select {
	case <-ctx.Done():
		return nil
	case <-w.manager.Exited():
		return errors.New("the operator ended:\n" + w.manager.Log())
	}
}

func (w *world) act(reply http.ResponseWriter, r *http.Request) {
	i := slices.IndexFunc(actions, func(a action) bool { return a.name == r.PathValue("action") })
	if i < 0 {
		http.Error(reply, "no such action; write one of:\n"+describeActions(), http.StatusNotFound)
		return
	}
	w.perform(reply, r.PathValue("router"), actions[i])
}

func (w *world) install(reply http.ResponseWriter, r *http.Request) {
	release := r.PathValue("release")
	w.perform(reply, r.PathValue("router"), action{effect: "it has restarted on " + release, do: func(r *sim.Router) error { return r.SetRelease(release) }})
}

func (w *world) perform(reply http.ResponseWriter, name string, a action) {
	router := w.network.Router(name)
	if router == nil {
		var names []string
		for _, known := range w.network.Routers() {
			names = append(names, known.Name())
		}
		http.Error(reply, "no such router; write one of "+text.List(names, 10), http.StatusNotFound)
		return
	}
	if err := a.do(router); err != nil {
		http.Error(reply, err.Error(), http.StatusConflict)
		return
	}
	fmt.Fprintf(reply, "%s: %s\n", router.Name(), a.effect)
}

// request asks the running lab for an action.
func request(words []string) error {
	address, err := os.ReadFile(beside(addressFile))
	if err != nil {
		return errors.New("no lab is running: start one with make lab")
	}
	target := []string{"http://" + string(address)}
	for _, word := range words {
		target = append(target, url.PathEscape(word))
	}
	reply, err := http.Post(strings.Join(target, "/"), "", nil)
	if err != nil {
		return fmt.Errorf("the lab does not answer; start one with make lab: %w", err)
	}
	defer reply.Body.Close()
	answer, err := io.ReadAll(reply.Body)
	if err == nil && reply.StatusCode != http.StatusOK {
		return errors.New(strings.TrimSpace(string(answer)))
	}
	fmt.Print(string(answer))
	return err
}

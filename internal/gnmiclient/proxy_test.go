package gnmiclient_test

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
)

const proxyPassword = "battery staple"

func proxyAt(t *testing.T, url string) gnmiclient.Proxy {
	t.Helper()
	proxy, err := gnmiclient.ParseProxy(url)
	check(t, err)
	proxy.Username, proxy.Password = "jump", proxyPassword+"\n"
	return proxy
}

func TestARouterBehindABastion(t *testing.T) {
	for _, scheme := range []string{"socks5", "http"} {
		t.Run(scheme, func(t *testing.T) {
			_, router, config := simulated(t)
			// Only the bastion knows where these lead.
			bastion := &gnmitest.Bastion{Username: "jump", Password: proxyPassword, Routes: map[string]string{"localhost:1": router.Address(), "127.0.0.2:1": router.Address()}}
			config.Address, config.Proxy = "localhost:1", proxyAt(t, bastion.Serve(t, scheme))
			client := dial(t, config, gnmiclient.Options{})
			check(t, ping(t, client))
			check(t, ping(t, client))
			if got := bastion.Tunnels.Load(); got != 1 {
				t.Errorf("%d tunnels, want 1", got)
			}
			with := func(change func(*gnmiclient.Config)) *gnmiclient.Client {
				changed := config
				change(&changed)
				return dial(t, changed, gnmiclient.Options{})
			}
			// The certificate is held to the router's address, not to the proxy's, which it does name.
			wantSteadyFault(t, with(func(c *gnmiclient.Config) { c.Address = "127.0.0.2:1" }), gnmiclient.FaultTLS, "127.0.0.2")
			wantSteadyFault(t, with(func(c *gnmiclient.Config) { c.Address = "127.0.0.3:1" }), gnmiclient.FaultUnreachable, "did not connect to the router")
			wantSteadyFault(t, with(func(c *gnmiclient.Config) { c.Proxy.Username = "" }), gnmiclient.FaultLogin, "wants a login")

			wrong := with(func(c *gnmiclient.Config) { c.Proxy.Password = "wrong" })
			wantSteadyFault(t, wrong, gnmiclient.FaultLogin, config.Proxy.String()+" refused the login")
			wantFault(t, ping(t, wrong), gnmiclient.FaultLogin, config.Proxy.String()+" refused the login") // while it waits to retry

			closed := gnmitest.Listen(t)
			check(t, closed.Close())
			calls := router.Calls()
			down := with(func(c *gnmiclient.Config) { c.Address, c.Proxy.Address = router.Address(), closed.Addr().String() })
			wantSteadyFault(t, down, gnmiclient.FaultUnreachable, "the proxy")
			if router.Calls() != calls {
				t.Error("with the proxy down, the router was dialed directly")
			}
		})
	}
}

// answering serves one answer to every CONNECT, and then hands over the connection.
func answering(t *testing.T, answer func(net.Conn)) gnmiclient.Proxy {
	listener := gnmitest.Listen(t)
	go func() {
		for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
			if _, err := http.ReadRequest(bufio.NewReader(conn)); err == nil {
				answer(conn)
			}
			conn.Close()
		}
	}()
	return proxyAt(t, "http://"+listener.Addr().String())
}

func TestAProxysOwnWordsAreNeverRepeated(t *testing.T) {
	for answer, want := range map[string]string{
		"HTTP/1.1 403 " + proxyPassword + "\r\n\r\n":        "(403 Forbidden)",
		"SSH-2.0 " + proxyPassword + "\r\n":                 "did not answer in HTTP",
		"HTTP/1.1 200 OK\r\nX: " + strings.Repeat("x", 1e6): "did not answer in HTTP",
	} {
		proxy := answering(t, func(conn net.Conn) { _, _ = io.WriteString(conn, answer) })
		config := gnmiclient.Config{Address: "127.0.0.1:1", Proxy: proxy}
		err := ping(t, dial(t, config, gnmiclient.Options{}))
		wantFault(t, err, gnmiclient.FaultUnreachable, want)
		logged, _ := json.Marshal(config)
		if shown := fmt.Sprintf("%v %#v %+v %s", err, config, proxy, logged); strings.Contains(shown, proxyPassword) {
			t.Errorf("the password is in %s", shown)
		}
	}
}

func TestAGreetingThatComesWithTheProxysAnswerIsKept(t *testing.T) {
	address := new(gnmitest.Target).Serve(t, gnmitest.Listen(t))
	proxy := answering(t, func(client net.Conn) {
		router, err := new(net.Dialer).DialContext(t.Context(), "tcp", address)
		if err != nil {
			return
		}
		greeting := make([]byte, 9)
		_, _ = io.ReadFull(router, greeting)
		_, _ = client.Write(append([]byte("HTTP/1.1 200 OK\r\n\r\n"), greeting...))
		go func() { _, _ = io.Copy(router, client); router.Close() }()
		_, _ = io.Copy(client, router)
	})
	check(t, ping(t, dial(t, gnmiclient.Config{Address: address, Proxy: proxy, TLS: gnmiclient.TLS{Plaintext: true}}, gnmiclient.Options{})))
}

func TestAProxysURL(t *testing.T) {
	for text, want := range map[string]string{
		"socks5://b.example:1080": "socks5://b.example:1080", "SOCKS5H://b.example:1080/\n": "socks5://b.example:1080",
		"http://[2001:db8::1]:3128": "http://[2001:db8::1]:3128",
		"":                          "", "b.example:1080": "", "socks5://b.example": "", "socks5://b.example:0": "", "https://b.example:443": "",
		"http://u:s3cret@b.example:1": "", "u:s3cret@b.example:1": "", "http://b.example/s3cret:1": "", "http://u:s3cret": "",
	} {
		proxy, err := gnmiclient.ParseProxy(text)
		if proxy.String() != want || (err == nil) != (want != "") || strings.Contains(fmt.Sprint(err), "s3cret") {
			t.Errorf("%q: got %q and %v, want %q", text, proxy, err, want)
		}
	}
}

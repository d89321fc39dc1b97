package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/pflag"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
)

const (
	proxyUsernameVariable = "KUBECTL_ISIS_PROXY_USERNAME"
	proxyPasswordVariable = "KUBECTL_ISIS_PROXY_PASSWORD"
)

// proxyFlags say which bastion leads to the router.
type proxyFlags struct {
	set *pflag.FlagSet
	// url is parsed late, because the flag parser would quote it, password and all.
	url   string
	login loginFlags
}

func (f *proxyFlags) addTo(set *pflag.FlagSet) {
	f.set, f.login = set, loginFlags{prefix: "proxy-", usernameVariable: proxyUsernameVariable, passwordVariable: proxyPasswordVariable}
	set.StringVar(&f.url, "proxy", "", "gnmi: go through the bastion at this `URL`: socks5://HOST:PORT or http://HOST:PORT")
	set.StringVar(&f.login.username, "proxy-username", "", "gnmi: log in to the proxy under this `name` (default $"+proxyUsernameVariable+")")
	set.StringVar(&f.login.passwordFile, "proxy-password-file", "", "gnmi: read the proxy's password from this `file`, or from standard input if it is -")
	set.StringVar(&f.login.refused, "proxy-password", "", "")
	set.Lookup("proxy-password").Hidden = true
}

func (f *proxyFlags) resolve(stdin io.Reader, stderr io.Writer) (gnmiclient.Proxy, error) {
	// An empty --proxy, as from an unset variable, must not pass for no proxy.
	if !f.set.Changed("proxy") {
		if f.login.username+f.login.passwordFile+f.login.refused != "" {
			return gnmiclient.Proxy{}, errors.New("there is a login for a proxy, and no proxy: give --proxy")
		}
		return gnmiclient.Proxy{}, nil
	}
	proxy, err := gnmiclient.ParseProxy(f.url)
	if err != nil {
		return proxy, fmt.Errorf("%w\nSee --proxy, --proxy-username and --proxy-password-file", err)
	}
	proxy.Username, proxy.Password, err = f.login.resolve(stdin, stderr)
	return proxy, err
}

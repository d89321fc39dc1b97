package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"net"
	"os"
	"os/signal"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
	"k8s.io/apimachinery/pkg/api/resource"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/probe"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/recording"
)

// routerFlags say how to read one router over gNMI.
type routerFlags struct {
	set                       *pflag.FlagSet
	login                     loginFlags
	proxy                     proxyFlags
	caFile, certFile, keyFile string
	tls                       gnmiclient.TLS
	target                    platform.Target
	options                   gnmiclient.Options
	record                    string
}

func (f *routerFlags) addTo(cmd *cobra.Command) {
	f.set = pflag.NewFlagSet("gnmi", pflag.ContinueOnError)
	f.login.addTo(f.set)
	f.proxy.addTo(f.set)
	f.set.StringVar(&f.caFile, "ca", "", "gnmi: trust the authorities in this PEM `file`, not the system's")
	f.set.StringVar(&f.certFile, "client-cert", "", "gnmi: show the certificate in this PEM `file`")
	f.set.StringVar(&f.keyFile, "client-key", "", "gnmi: the PEM `file` with that certificate's key")
	f.set.StringVar(&f.tls.ServerName, "server-name", "", "gnmi: the `name` to expect in the router's certificate, if not HOST")
	f.set.Func("pin-sha256", "gnmi: accept only the certificate with this `fingerprint`", f.setPin)
	f.set.BoolVar(&f.tls.InsecureSkipVerify, "insecure-skip-verify", false, "gnmi: accept any certificate")
	f.set.BoolVar(&f.tls.InsecureRSAKeyExchange, "insecure-rsa-key-exchange", false, "gnmi: also allow ciphers without forward secrecy, as old SR OS needs")
	f.set.BoolVar(&f.tls.Plaintext, "plaintext", false, "gnmi: use no TLS, and send the password in the clear")
	f.set.StringVar(&f.target.Instance, "instance", "", "gnmi: the IS-IS instance's `name`, on a router that has several")
	f.set.StringVar(&f.target.NetworkInstance, "network-instance", "", "gnmi: the network instance's `name`, if not the default one")
	f.set.Func("platform", "gnmi: the `driver`, if not the one that fits: "+strings.Join(platform.Names(), ", "), f.setPlatform)
	f.set.DurationVar(&f.options.Timeout, "timeout", gnmiclient.DefaultTimeout, "gnmi: the deadline of each call")
	f.set.Func("max-reply-size", "gnmi: the largest reply accepted, as a `quantity` (default 256Mi)", f.setMaxReplySize)
	f.set.StringVar(&f.record, "record", "", "gnmi: save the exchange, without passwords or keys, in this `file`, which check can replay")
	cmd.Flags().AddFlagSet(f.set)
	complete := cobra.FixedCompletions(platform.Names(), cobra.ShellCompDirectiveNoFileComp)
	_ = cmd.RegisterFlagCompletionFunc("platform", complete) // fails only for a flag that is not there
}

// setPin also takes the whole line that openssl prints, label and all.
func (f *routerFlags) setPin(pin string) error {
	if f.tls.PinSHA256 = strings.TrimSpace(pin[strings.LastIndex(pin, "=")+1:]); f.tls.PinSHA256 == "" {
		return errors.New("write the 64 hex digits that `openssl x509 -noout -fingerprint -sha256` prints")
	}
	return nil
}

func (f *routerFlags) setPlatform(name string) error {
	bare, names := strings.NewReplacer("-", "", "_", "", " ", "").Replace, platform.Names()
	i := slices.IndexFunc(names, func(known string) bool { return bare(known) == bare(strings.ToLower(name)) })
	if i < 0 {
		return fmt.Errorf("write one of %s", strings.Join(names, ", "))
	}
	f.target.Platform = names[i]
	return nil
}

func (f *routerFlags) setMaxReplySize(size string) error {
	quantity, err := resource.ParseQuantity(strings.TrimSuffix(strings.ReplaceAll(size, " ", ""), "B"))
	// 512m is a valid quantity, of half a byte.
	if err != nil || quantity.CmpInt64(1024) < 0 || quantity.CmpInt64(math.MaxInt32) > 0 {
		return errors.New("write a size from 1Ki to below 2Gi, such as 512Mi")
	}
	f.options.MaxReplyBytes = int(quantity.Value())
	return nil
}

// firstGiven returns the name of one of the flags that was given, or "".
func (f *routerFlags) firstGiven() (name string) {
	f.set.VisitAll(func(flag *pflag.Flag) {
		if flag.Changed && name == "" {
			name = flag.Name
		}
	})
	return name
}

func (f *routerFlags) validate() error {
	verified := f.caFile != "" || f.tls.PinSHA256 != ""
	switch {
	case f.tls.Plaintext && (verified || f.certFile != "" || f.tls.ServerName != "" || f.tls.InsecureSkipVerify || f.tls.InsecureRSAKeyExchange):
		return errors.New("--plaintext turns TLS off: leave out either it or the other TLS flags")
	case f.tls.InsecureSkipVerify && verified:
		return errors.New("--insecure-skip-verify contradicts --ca and --pin-sha256: leave out either it or them")
	case (f.certFile == "") != (f.keyFile == ""):
		return errors.New("give --client-cert and --client-key together; they may name one file")
	case f.options.Timeout <= 0:
		return errors.New("--timeout must be positive, such as 30s")
	case f.set.Changed("record"):
		return canRecordTo(f.record)
	}
	return nil
}

// config reads the files that the flags name, and may prompt for the password.
func (f *routerFlags) config(url string, stdin io.Reader, stderr io.Writer) (config gnmiclient.Config, err error) {
	if config.Address, err = addressIn(url); err != nil {
		return config, err
	}
	if err := f.validate(); err != nil {
		return config, err
	}
	config.TLS = f.tls
	for _, file := range []struct {
		flag, path string
		into       *string
	}{{"ca", f.caFile, &config.TLS.CA}, {"client-cert", f.certFile, &config.TLS.ClientCert}, {"client-key", f.keyFile, &config.TLS.ClientKey}} {
		if f.set.Changed(file.flag) {
			if *file.into, err = readTextFile(file.flag, file.path); err != nil {
				return config, err
			}
		}
	}
	if f.login.passwordFile == "-" && f.proxy.login.passwordFile == "-" {
		return config, errors.New("standard input can hold only one password: give the other in a file")
	}
	if config.Proxy, err = f.proxy.resolve(stdin, stderr); err != nil {
		return config, err
	}
	config.Username, config.Password, err = f.login.resolve(stdin, stderr)
	return config, err
}

// addressIn returns HOST:PORT. Its errors never quote url, which may hold a password.
func addressIn(url string) (string, error) {
	scheme, address, _ := strings.Cut(strings.TrimSpace(url), "://")
	address = strings.TrimSuffix(address, "/")
	switch {
	case strings.Contains(address, "@"):
		return "", fmt.Errorf("a login in the URL would show in the process list: use --username, with --password-file or %s", passwordVariable)
	case !strings.EqualFold(scheme, "gnmi"), strings.ContainsAny(address, "/?#; "), !endsInPort(address):
		return "", errors.New("write a router as gnmi://HOST:PORT and nothing more, as in gnmi://r1.example.net:57400 or gnmi://[2001:db8::1]:57400")
	}
	return address, nil
}

// read takes the router's whole database, and records the exchange if it was
// asked to. It only ever reads. What went wrong with the router is in the Reading.
func (f *routerFlags) read(cmd *cobra.Command, config gnmiclient.Config) (probe.Reading, error) {
	ctx, options := cmd.Context(), f.options
	if f.record != "" {
		// A reading that hangs and is interrupted is worth saving too.
		var stop func()
		ctx, stop = signal.NotifyContext(ctx, os.Interrupt)
		defer stop()
		options.Tape = &gnmiclient.Tape{}
	}
	client, err := gnmiclient.New(config, options)
	if err != nil {
		return probe.Reading{}, err
	}
	defer client.Close()
	reading := probe.Read(ctx, client, f.target)
	if options.Tape == nil {
		return reading, nil
	}
	r := recording.New(options.Tape, f.target, reading)
	r.Warnings = transportWarnings(config.TLS)
	return reading, saveRecording(cmd, f.record, r)
}

func transportWarnings(tls gnmiclient.TLS) (warnings []string) {
	if tls.Plaintext || tls.InsecureSkipVerify {
		warnings = append(warnings, fmt.Sprintf("the router's identity was not checked (%s)", tls))
	}
	if tls.InsecureRSAKeyExchange {
		warnings = append(warnings, "RSA key exchange was allowed, which is insecure: whoever gets the router's key can read a recorded session, password included")
	}
	return warnings
}

// withFlagHint names the flags that mend an error, which is worded for the operator's fields.
func withFlagHint(err error) error {
	flags := map[gnmiclient.Fault]string{
		gnmiclient.FaultTLS:      "--ca, --server-name, --pin-sha256, --client-cert, --insecure-rsa-key-exchange and --plaintext",
		gnmiclient.FaultLogin:    "--username and --password-file, or for a proxy --proxy-username and --proxy-password-file",
		gnmiclient.FaultTimeout:  "--timeout",
		gnmiclient.FaultTooLarge: "--max-reply-size",
	}[gnmiclient.Classify(err)]
	switch {
	case errors.Is(err, platform.ErrAmbiguousInstance), errors.Is(err, platform.ErrNoInstance):
		flags = "--instance and --network-instance"
	case errors.Is(err, platform.ErrUnknownPlatform):
		flags = "--platform"
	case flags == "":
		return err
	}
	return fmt.Errorf("%w\nSee %s", err, flags)
}

func endsInPort(address string) bool {
	_, port, err := net.SplitHostPort(address)
	_, portErr := strconv.ParseUint(port, 10, 16)
	return err == nil && portErr == nil
}

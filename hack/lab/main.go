// Command lab runs the operator against simulated routers on loopback.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"
)

func main() {
	signal.Ignore(syscall.SIGPIPE) // or a reader that goes away would skip the clean-up
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	err := run(ctx, os.Args[1:])
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "lab:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string) error {
	switch {
	case len(args) == 1 && args[0] == "demo":
		return within(ctx, example, demo)
	case len(args) == 1 && args[0] == "serve":
		return within(ctx, example, serve)
	case len(args) == 2 && args[0] == "serve":
		n, err := networkNamed(args[1])
		if err != nil {
			return err
		}
		return within(ctx, n, serve)
	case len(args) == 2 && args[0] != "install", len(args) == 3 && args[0] == "install":
		return request(args)
	}
	return errors.New("write demo, serve [NETWORK], or an action and a router:\n" + describeActions())
}

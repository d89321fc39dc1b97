// Command kubectl-isis shows and audits support for IS-IS multi-part TLVs. On
// the PATH it runs as `kubectl isis`.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
	"github.com/isisfabric/isis-fabric-operator/internal/version"
)

// The exit codes. Any error, of usage too, is exitFailed unless it is an exitCode.
const (
	exitOK      exitCode = 0
	exitBlocked exitCode = 1
	exitFailed  exitCode = 2
)

// exitCode is the error with which a verb chooses how the program ends. Alone
// it prints nothing; joined to another error, that one is printed.
type exitCode int

func (exitCode) Error() string { return "" }

func main() {
	postponeCollection()
	args := os.Args[1:]
	// kubectl asks a program of this name for a plugin's completions.
	if strings.HasPrefix(filepath.Base(os.Args[0]), "kubectl_complete-") {
		args = append([]string{cobra.ShellCompRequestCmd}, args...)
	}
	os.Exit(int(run(args, os.Stdin, os.Stdout, os.Stderr)))
}

// postponeCollection lets the heap reach about 64 MB before garbage is first
// collected. Most runs end sooner, and keep nearly all that they allocate.
func postponeCollection() {
	if os.Getenv("GOGC") == "" {
		usual := debug.SetGCPercent(1600)
		runtime.AddCleanup(new(*int), func(percent int) { debug.SetGCPercent(percent) }, usual)
	}
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) exitCode {
	root := newRootCommand()
	root.SetArgs(append([]string{}, args...)) // nil would mean os.Args
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	err := missingVerb(args)
	if err == nil {
		err = root.Execute()
	}
	if err == nil {
		return exitOK
	}
	if message := strings.TrimSpace(err.Error()); message != "" {
		fmt.Fprint(stderr, "error: ")
		for line := range strings.SplitSeq(message, "\n") {
			fmt.Fprintln(stderr, text.Printable(strings.ReplaceAll(line, "\t", "  "), 2000))
		}
	}
	if code, ok := errors.AsType[exitCode](err); ok {
		return code
	}
	return exitFailed
}

// missingVerb catches a capture or a router in the verb's place. Cobra would
// quote it as an unknown command, and a URL may hold a password.
func missingVerb(args []string) error {
	if len(args) > 0 && !strings.HasPrefix(args[0], "-") && strings.ContainsAny(args[0], "./:") {
		return errors.New("a verb comes first, as in: kubectl isis check FILE, or kubectl isis check gnmi://HOST:PORT")
	}
	return nil
}

func newRootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:           "kubectl-isis",
		Short:         "Show and audit support for IS-IS multi-part TLVs (RFC 9885)",
		Annotations:   map[string]string{cobra.CommandDisplayNameAnnotation: "kubectl isis"},
		Version:       version.String(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w\nSee '%s --help'", err, cmd.CommandPath())
	})
	root.AddCommand(
		newCheckCommand(),
		newCodepointsCommand(),
		newGraphCommand(),
		newImportCommand(),
		newPlanCommand(),
		newReconcileCommand(),
		newResumeCommand(),
		newStatusCommand(),
		newSuspendCommand(),
		newVersionCommand(),
	)
	return root
}

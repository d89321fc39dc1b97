package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/cobra"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/probe"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/recording"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// canRecordTo finds out before the router is asked whether path can be written.
// It replaces only a recording, so that a slip cannot cost a capture or a key.
func canRecordTo(path string) error {
	if path == "" || path == "-" {
		return errors.New("--record needs the name of a file, such as r1.gnmi")
	}
	if info, err := os.Lstat(path); err == nil && (!info.Mode().IsRegular() || info.Size() > 0 && !isRecordingFile(path)) {
		return fmt.Errorf("%s exists and is not a recording: give --record another name", path)
	}
	draft, err := draftBeside(path)
	if err != nil {
		return err
	}
	return errors.Join(draft.Close(), os.Remove(draft.Name()))
}

// draftBeside creates a file that only its owner can read.
func draftBeside(path string) (*os.File, error) {
	draft, err := os.CreateTemp(filepath.Dir(path), ".recording-*")
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("cannot write %s: %w", path, pathErr.Err)
	}
	return draft, err
}

// saveRecording leaves an earlier recording whole if it fails.
func saveRecording(cmd *cobra.Command, path string, r *recording.Recording) error {
	draft, err := draftBeside(path)
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	if err = errors.Join(r.Write(draft), draft.Close()); err == nil {
		err = os.Rename(draft.Name(), path)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "Recorded in %s. It shows your topology, hostnames and addresses, and holds no password or IS-IS key.\n", text.Printable(path, 1000))
	warnOfMissed(cmd.ErrOrStderr(), r, r.Replay(cmd.Context()))
	return nil
}

func warnOfMissed(stderr io.Writer, r *recording.Recording, replayed probe.Reading) {
	if missed := r.Missed(replayed); len(missed) > 0 {
		fmt.Fprintf(stderr, "Warning: a replay does not find all that was read from the live router. It misses: %s\n", text.Clauses(missed, 3))
	}
}

func isRecordingFile(path string) bool {
	// Looking into a pipe would use up what it holds.
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	return recording.Holds(bufio.NewReader(file))
}

// isRecording leaves standard input to be read from its start.
func isRecording(cmd *cobra.Command, source string) bool {
	if source != "-" {
		return isRecordingFile(source)
	}
	if isTerminal(cmd.InOrStdin()) {
		return false
	}
	stdin := bufio.NewReader(cmd.InOrStdin())
	cmd.SetIn(stdin)
	return recording.Holds(stdin)
}

// replay prints the report that the recorded router gave. That it is not the
// present is said on standard error, so that the report itself stays the same.
func (c *checkCommand) replay(cmd *cobra.Command, source string) error {
	opts, err := c.audit.options()
	if err != nil {
		return err
	}
	in, name := cmd.InOrStdin(), "standard input"
	if source != "-" {
		file, err := os.Open(source)
		if err != nil {
			return err
		}
		defer file.Close()
		in, name = file, source
	}
	r, err := recording.Read(in)
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "Replaying a recording of %s. The network may have changed since.\n", r.Made.UTC().Format(time.RFC3339))
	reading := r.Replay(cmd.Context())
	warnOfMissed(cmd.ErrOrStderr(), r, reading)
	report, err := auditReading(reading, r.Warnings, opts)
	if err != nil {
		return c.failAfterIdentity(cmd.OutOrStdout(), reading, fmt.Errorf("%s: %w", name, err))
	}
	return c.print(cmd.OutOrStdout(), source, report)
}

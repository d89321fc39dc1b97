package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/listing"
)

const (
	howToRecord = capture.HowToRecord + `
You can also give the text of show isis database, or read a router with gnmi://HOST:PORT.`

	howToList = `Save all that one router prints for the command of its platform, with paging turned off:
` + listing.Commands + `
On any other platform, read the router with gnmi://HOST:PORT, or give a capture made with tcpdump.`
)

// auditFile audits the capture or the text at path, or the one on stdin if path is "-".
func (f *auditFlags) auditFile(path string, stdin io.Reader) (*audit.Report, error) {
	opts, err := f.options()
	if err != nil {
		return nil, err
	}
	report, err := auditPath(path, stdin, opts)
	if path == "-" {
		path = "standard input"
	}
	if errors.Is(err, fs.ErrNotExist) && looksLikeAddress(path) {
		return nil, errors.New("there is no such file; to read a router, write gnmi://HOST:PORT") // path may hold a password
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("cannot read %s: %w", path, pathErr.Err)
	}
	switch {
	case errors.Is(err, listing.ErrUnusable):
		return nil, fmt.Errorf("%s: %w\n%s", path, err, howToList)
	case errors.Is(err, capture.ErrUnusable), errors.Is(err, audit.ErrNoLiveLSP):
		return nil, fmt.Errorf("%s: %w\n%s", path, err, howToRecord)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return report, nil
}

func looksLikeAddress(path string) bool {
	return endsInPort(path) || strings.Contains(path, ":") && strings.Contains(path, "@")
}

func auditPath(path string, stdin io.Reader, opts audit.Options) (*audit.Report, error) {
	if path == "-" {
		if isTerminal(stdin) {
			return nil, errors.New("it is a terminal: pipe in a capture or the text of show isis database, or name a file")
		}
		return auditStream(stdin, opts)
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, errors.New("it is a directory: name one capture in it, or join them with mergecap")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return auditStream(file, opts)
}

// auditStream tells text from a capture by how it starts, whatever the file is called.
func auditStream(r io.Reader, opts audit.Options) (*audit.Report, error) {
	stream := bufio.NewReaderSize(r, listing.HeadSize)
	head, err := stream.Peek(listing.HeadSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	if len(head) == 0 || listing.IsText(head) {
		l, err := listing.Read(stream)
		if err != nil {
			return nil, err
		}
		return audit.RunListing(l, opts)
	}
	c, err := capture.Read(stream)
	if err != nil {
		return nil, err
	}
	return audit.Run(audit.Input{LSPs: c.LSPs, CSNPs: c.CSNPs, Warnings: c.Warnings}, opts)
}

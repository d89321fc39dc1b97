package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/capture"
)

const howToRecord = capture.HowToRecord

// auditFile audits the capture at path, or the one on stdin if path is "-".
func (f *auditFlags) auditFile(path string, stdin io.Reader) (*audit.Report, error) {
	opts, err := f.options()
	if err != nil {
		return nil, err
	}
	var report *audit.Report
	c, err := readCapture(path, stdin)
	if err == nil {
		report, err = audit.Run(audit.Input{LSPs: c.LSPs, CSNPs: c.CSNPs, Warnings: c.Warnings}, opts)
	}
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

func readCapture(path string, stdin io.Reader) (*capture.Capture, error) {
	if path == "-" {
		if isTerminal(stdin) {
			return nil, errors.New("it is a terminal: pipe a capture in, or name a file")
		}
		return capture.Read(stdin)
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, errors.New("it is a directory: name one capture in it, or join them with mergecap")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return capture.Read(file)
}

// Package listing turns the text of "show isis database" back into LSPs, so
// that it is judged by the same code as a capture. It reads what IOS XR, IOS XE,
// EOS, Junos and FRR print: one reader goes through the lines, and a table for
// each dialect says what each line stands for.
//
// A rebuilt TLV has the keys that the text shows, and is never larger than the
// real one. Values that nothing depends on, such as bandwidths, are zeros.
package listing

import (
	"errors"
	"fmt"
	"io"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Listing is what a text holds of IS-IS. All its text is safe to print.
type Listing struct {
	// Processes are the IS-IS processes of the router, in the order of the text.
	Processes []Process
	// Formats are the kinds of listing that the text holds: as a rule, one.
	Formats []Format
	// StandIns are the system IDs that were made up for routers that the text
	// calls only by a hostname, with that hostname. Never show one to a person.
	StandIns map[isis.SystemID]string
	// Lines counts the lines that are not blank, and NotUnderstood those of
	// them that were left out. FirstNotUnderstood has the first few line numbers:
	// the lines themselves can hold keys.
	Lines, NotUnderstood int
	FirstNotUnderstood   []int
	Warnings             []string
}

// Process holds the LSPs of both levels of one IS-IS process.
type Process struct {
	Name string
	LSPs []isis.LSP
}

// Format is one form of the listing on one platform.
type Format struct {
	// Name is, for example, "IOS XR verbose".
	Name string `json:"name"`
	// Hides says what the format leaves out, and what to run to see more.
	Hides string `json:"hides"`
}

// StandInPrefix is how every made-up system ID starts when it is written out.
const StandInPrefix = "fffe."

// HiddenSubTLV is the type of a sub-TLV that takes the place of octets which
// the text counts and does not spell out. No registry assigns it.
const HiddenSubTLV = 255

var (
	// ErrUnusable is behind the errors that the output of another command would mend.
	ErrUnusable = errors.New("not a usable listing")
	// ErrTooLarge is behind the refusal of input that is past a limit.
	ErrTooLarge = errors.New("the text is too large")
)

// Commands tells a person what to run on each platform.
const Commands = `  IOS XR, IOS XE  show isis database verbose
  EOS             show isis database detail
  Junos           show isis database extensive
  FRR             show isis hostname, and then show isis database detail`

// Read reads a text to its end. It may be gzipped, and in UTF-8, UTF-16 or UTF-32.
func Read(r io.Reader) (*Listing, error) { return read(r, defaultLimits) }

func read(in io.Reader, limits limits) (*Listing, error) {
	r := &reader{limits: limits, names: map[string]string{}, session: session{hostnames: map[string][]isis.SystemID{}}}
	for line, err := range lines(in, limits) {
		if err != nil {
			return nil, err
		}
		if r.read(line); r.err != nil {
			return nil, r.err
		}
	}
	r.endCommand(r.pagerLine != 0)
	if len(r.databases) == 0 {
		return nil, fmt.Errorf("%w: %s", ErrUnusable, r.whyEmpty())
	}
	r.assemble()
	return &r.out, nil
}

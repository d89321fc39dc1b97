package recording

import (
	"bufio"
	"fmt"
	"io"
	"time"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/protobuf/encoding/prototext"
	"google.golang.org/protobuf/proto"
)

// A recording is text, so that its owner can see what they share. Each line is a
// keyword and a value; gNMI messages are in protobuf's text format.
const (
	signature = "# A gNMI recording by kubectl isis check"
	firstLine = signature + ", format 1"

	preamble = firstLine + `
#
# It holds the router's list of YANG modules, the requests that were sent, any
# error, and those parts of the replies that were read: the software release, the
# IS-IS instance, its multi-part TLV settings, and the link-state database.
# That database shows your topology, hostnames, addresses and prefixes.
#
# It holds no password and no IS-IS key. Authentication TLVs keep their length
# and are filled with zeros, and checksums are computed anew. Whatever else the
# router sent is marked "` + leftOut + `": of state at most a node's name remains,
# and of configuration not even that. An error may name the router or the proxy.
#
# To replay it: kubectl isis check FILE
`
)

// The keywords.
const (
	wordMade            = "made"
	wordBy              = "by"
	wordPlatform        = "platform"
	wordInstance        = "instance"
	wordNetworkInstance = "network-instance"
	wordWarning         = "warning"
	wordFact            = "read"
	wordCapabilities    = "capabilities"
	wordGet             = "get"
	wordSubscribe       = "subscribe"
	wordReply           = "reply"
	wordStatus          = "status"
	wordFault           = "fault"
	wordEnd             = "end"
)

// Write saves the recording.
func (r *Recording) Write(out io.Writer) error {
	w := bufio.NewWriter(out) // whose Flush reports the first error
	fmt.Fprintf(w, "%s\n%s %s\n", preamble, wordMade, r.Made.UTC().Format(time.RFC3339))
	for _, setting := range r.settings() {
		if *setting.value != "" {
			fmt.Fprintf(w, "%s %q\n", setting.word, *setting.value)
		}
	}
	for _, warning := range r.Warnings {
		fmt.Fprintf(w, "%s %s\n", wordWarning, warning)
	}
	for _, fact := range r.Facts {
		fmt.Fprintf(w, "%s %s\n", wordFact, fact)
	}
	for _, x := range r.exchanges {
		fmt.Fprintln(w)
		if err := writeMessage(w, wordOf(x.Request), x.Request); err != nil {
			return err
		}
		for _, reply := range x.Replies {
			if err := writeMessage(w, wordReply, reply); err != nil {
				return err
			}
		}
		if x.Fault != "" {
			fmt.Fprintf(w, "%s %s %q\n", wordFault, x.Fault, x.Message)
		} else if x.Code != codes.OK {
			fmt.Fprintf(w, "%s %d %q\n", wordStatus, x.Code, x.Message)
		}
	}
	fmt.Fprintf(w, "\n%s\n", wordEnd)
	return w.Flush()
}

// setting is a line that holds one quoted string.
type setting struct {
	word  string
	value *string
}

func (r *Recording) settings() []setting {
	return []setting{
		{wordBy, &r.By},
		{wordPlatform, &r.Target.Platform},
		{wordInstance, &r.Target.Instance},
		{wordNetworkInstance, &r.Target.NetworkInstance},
	}
}

func wordOf(request proto.Message) string {
	switch request.(type) {
	case *gnmi.CapabilityRequest:
		return wordCapabilities
	case *gnmi.GetRequest:
		return wordGet
	}
	return wordSubscribe
}

func writeMessage(w io.Writer, word string, message proto.Message) error {
	b, err := prototext.MarshalOptions{EmitASCII: true}.Marshal(message)
	if err == nil {
		_, err = fmt.Fprintf(w, "%s {%s}\n", word, b)
	}
	return err
}

package sim

import (
	"strings"
	"sync"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
)

// personality is how one platform speaks gNMI.
type personality struct {
	name            string
	defaultInstance string
	// portFormat makes an interface name of a number.
	portFormat string

	models  []*gnmi.ModelData
	origins map[string]origin
	// trees build what lies under each top node, besides what Set has put there.
	trees map[string]func(*reading) object
	// switches is nil on a platform that takes no Set.
	switches *switchboard

	advertised, getEncodings, subscribeEncodings []gnmi.Encoding

	quirks Quirks
	// qualifiesTop names the module of every outermost member, as RFC 7951 asks.
	qualifiesTop bool
	// streamsLeaves answers Subscribe leaf by leaf in any encoding.
	streamsLeaves  bool
	getsOnlyConfig bool
	// takesScalars and takesQuotedNumbers widen what a Set may send.
	takesScalars, takesQuotedNumbers bool
	// These are the platform's status codes, where they are not the usual ones.
	refusesSubscribe, twoOrigins, busy codes.Code
}

// origin is the models that are reached under one gNMI origin.
type origin struct {
	root *schema
	// needsModules refuses a path that does not name the module where it changes.
	needsModules bool
}

const (
	plainJSON = gnmi.Encoding_JSON
	ietfJSON  = gnmi.Encoding_JSON_IETF
	protobuf  = gnmi.Encoding_PROTO
	ascii     = gnmi.Encoding_ASCII
)

var personalities = sync.OnceValue(func() map[Platform]*personality {
	return map[Platform]*personality{
		Unmanaged:    {name: "an unmanaged router", defaultInstance: "core"},
		IOSXR:        iosXR(),
		IOSXRClassic: iosXRClassic(),
		IOSXE:        iosXE(),
		SROS:         srOS(),
		Junos:        junos(),
		EOS:          eos(),
		SRLinux:      srLinux(),
		IETF:         ietf(),
		IETFReadOnly: ietfReadOnly(),
		IETFDecoded:  ietfReadOnly("raw-data"),
	}
})

func personalityOf(platform Platform) *personality { return personalities()[platform] }

// models lists an organization's modules, each written name@version.
func models(organization string, modules ...string) []*gnmi.ModelData {
	var all []*gnmi.ModelData
	for _, module := range modules {
		name, version, _ := strings.Cut(module, "@")
		all = append(all, &gnmi.ModelData{Name: name, Organization: organization, Version: version})
	}
	return all
}

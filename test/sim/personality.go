package sim

import (
	"strings"
	"sync"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
)

// personality is how one release of a platform speaks gNMI.
type personality struct {
	name            string
	release         release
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
	// refusesSomeKeys takes a list with all of its keys or with none.
	refusesSomeKeys bool
	// undefinedAsText sends the value of an undefined TLV as text, not as bytes.
	undefinedAsText bool
	// unknownPath, if set, answers a read of a node that the models lack.
	unknownPath func(q Quirks, node string) error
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

// personalities keeps each one that was built, since thousands of routers share a few.
var personalities sync.Map

func personalityOf(platform Platform, releaseName string) *personality {
	type key struct {
		Platform
		release
	}
	k := key{platform, releaseOf(platform, releaseName)}
	kept, ok := personalities.Load(k)
	if !ok {
		p := newPersonality(k.Platform, k.release)
		p.release = k.release
		kept, _ = personalities.LoadOrStore(k, p)
	}
	return kept.(*personality)
}

func newPersonality(platform Platform, r release) *personality {
	switch platform {
	case IOSXR, IOSXRClassic:
		return iosXR(r)
	case IOSXE:
		return iosXE(r)
	case SROS:
		return srOS(r)
	case Junos:
		return junos(r, "%s.9")
	case JunosEvolved:
		return junos(r, "%s.8-EVO")
	case EOS:
		return eos(r)
	case SRLinux:
		return srLinux(r)
	case IETF:
		return ietf()
	case IETFReadOnly:
		return ietfReadOnly()
	case IETFDecoded:
		return ietfReadOnly("raw-data")
	default:
		return &personality{name: "an unmanaged router", defaultInstance: "core"}
	}
}

// fixed is a tree that never changes.
func fixed(tree object) func(*reading) object { return func(*reading) object { return tree } }

// models lists an organization's modules, each written name@version.
func models(organization string, modules ...string) []*gnmi.ModelData {
	var all []*gnmi.ModelData
	for _, module := range modules {
		name, version, _ := strings.Cut(module, "@")
		all = append(all, &gnmi.ModelData{Name: name, Organization: organization, Version: version})
	}
	return all
}

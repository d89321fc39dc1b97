package sim

import (
	"encoding/base64"
	"encoding/hex"
	"slices"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

const (
	xrOperModule = "Cisco-IOS-XR-clns-isis-oper"
	xrOperTop    = xrOperModule + ":isis"
)

const xrOperSchema = xrOperTop + ` ro
	instances
		instance[instance-name]
			instance-name string(1..36)
			protocol
				nsap-system-id string
				valid-nsap-system-id bool
				running-levels enum
				configured-levels enum
				manual-area-address[]
					entry string
				active-area-address[]
					entry string
			host-names
				host-name[system-id]
					system-id string
					host-name string
			levels
				level[level]
					level enum(level1|level2)
					adjacencies
						adjacency[]
							system-id string
							interface-name string
							adjacency-system-id string
							adjacency-interface string
							adjacency-state enum
					detailed-lsps
						detailed-lsp[lsp-id]
							lsp-id string
							lsp-header-data
								lsp-id string
								local-lsp-flag bool
								lsp-active-flag bool
								lsp-holdtime u16
								lsp-sequence-number u32
								lsp-checksum u16
								lsp-attached-flag bool
								lsp-overloaded-flag bool
								lsp-level enum
								lsp-length u16
							lsp-body string`

const (
	xrInstallModule = "Cisco-IOS-XR-install-oper"
	xrInstallTop    = xrInstallModule + ":install"
)

const xrInstallSchema = xrInstallTop + ` ro
	version
		label string
		hardware-info string`

func iosXR(r release) *personality {
	unified, classic := parseSchema(xrUnifiedSchema), parseSchema(xrClassicSchema)
	if !r.before(24, 3, 1) {
		p := anyIOSXR(r, unified, classic, "2024-07-16", "2024-06-11")
		p.switches, p.trees[xrClassicTop] = xrUnifiedSwitches(unified), xrClassicMirror
		return p
	}
	revision := "2023-03-13"
	switch {
	case !r.before(7, 3, 5) && r.before(7, 4):
		revision = "2023-03-20" // later than the revision that brought the switches to 7.9.1
	case r.before(7, 9, 1):
		revision = "2020-11-26"
	}
	p := anyIOSXR(r, unified.without("multi-part-tlv"), classic, "2023-04-27", revision)
	p.switches, p.trees[xrUnifiedTop] = xrClassicSwitches(classic), xrUnifiedMirror
	if r.before(7, 9, 1) {
		p.switches.withoutSwitches()
	}
	return p
}

// xrUnknownPath has the codes that IOS XR was seen to use. Neither they nor
// the words tell a path that it lacks from a failure, or from absent data.
func xrUnknownPath(q Quirks, _ string) error {
	if q.UnknownPathNotFound {
		return status.Error(codes.NotFound, "gNMI: get-request: Requested element(s) not found")
	}
	return status.Error(codes.Internal, "gNMI: invalid YangGetGnmi")
}

func anyIOSXR(r release, unified, classic *schema, unifiedRevision, nativeRevision string) *personality {
	oper, openConfig := parseSchema(xrOperSchema), parseSchema(openConfigSchema)
	return &personality{
		name:            "IOS XR",
		defaultInstance: "core",
		portFormat:      "HundredGigE0/0/0/%d",
		models: slices.Concat(
			openConfigModels("1.7.0"),
			models(cisco, xrClassicModule+"@"+nativeRevision, xrOperModule+"@"+nativeRevision, xrUnifiedModule+"@"+unifiedRevision),
			models(cisco, xrInstallModule+"@2022-02-22"),
		),
		origins: map[string]origin{
			xrUnifiedModule: {root: unified},
			xrClassicModule: {root: classic},
			xrOperModule:    {root: oper},
			xrInstallModule: {root: parseSchema(xrInstallSchema)},
			"cisco_native":  {root: joinRoots(unified, classic, oper), needsModules: true},
			"openconfig":    {root: openConfig},
			"":              {root: openConfig},
		},
		trees: map[string]func(*reading) object{
			xrOperTop:     xrOper,
			xrInstallTop:  fixed(object{"version": object{"label": string(r), "hardware-info": "cisco 8000"}}),
			openConfigTop: openConfigTree("DEFAULT"),
		},
		unknownPath:        xrUnknownPath,
		advertised:         []gnmi.Encoding{ietfJSON, ascii, protobuf},
		getEncodings:       []gnmi.Encoding{ietfJSON},
		subscribeEncodings: []gnmi.Encoding{protobuf, ietfJSON},
		quirks:             Quirks{Absent: AbsentElementsNotFound},
		takesQuotedNumbers: true,
		twoOrigins:         codes.Internal,
		busy:               codes.Aborted,
	}
}

func xrOper(d *reading) object {
	return object{"instances": object{"instance": each(d.instances, func(_ int, in instance) object {
		areas := when(!in.id.IsZero(), []object{{"entry": string(in.area)}})
		levels := in.byLevels("isis-levels-1", "isis-levels-2", "isis-levels-12")
		return object{
			"instance-name": in.name,
			"protocol": object{
				"nsap-system-id": in.id.String(), "valid-nsap-system-id": !in.id.IsZero(),
				"running-levels": levels, "configured-levels": levels,
				"manual-area-address": areas, "active-area-address": areas,
			},
			"host-names": object{"host-name": d.hostnames(in, "host-name")},
			"levels": object{"level": each(in.levels, func(_ int, level isis.Level) object {
				return object{
					"level":       xrLevel(level),
					"adjacencies": object{"adjacency": lazy(func(object) any { return xrAdjacencies(d.adjacencies(in), level) })},
					"detailed-lsps": object{"detailed-lsp": lazy(func(keys object) any {
						return d.lsps(in, level, keys, "detailed-lsp", xrLSP)
					})},
				}
			})},
		}
	})}}
}

func xrAdjacencies(all []adjacency, level isis.Level) []object {
	atLevel := slices.DeleteFunc(all, func(a adjacency) bool { return a.level != level })
	return each(atLevel, func(_ int, a adjacency) object {
		return object{
			"system-id": a.peer.id.String(), "adjacency-system-id": a.peer.id.String(),
			"interface-name": a.port, "adjacency-interface": a.port,
			"adjacency-state": "isis-adj-up-state",
		}
	})
}

func xrLSP(rec *record, f form) object {
	return object{
		"lsp-id": rec.ID.String(),
		"lsp-header-data": object{
			"lsp-id":              rec.ID.String(),
			"local-lsp-flag":      f.own,
			"lsp-active-flag":     !rec.Purged(),
			"lsp-holdtime":        rec.Lifetime,
			"lsp-sequence-number": rec.Sequence,
			"lsp-checksum":        rec.Checksum,
			"lsp-attached-flag":   rec.Flags&isis.FlagAttached != 0,
			"lsp-overloaded-flag": rec.Flags&isis.FlagOverload != 0,
			"lsp-level":           byLevel(rec.Level, "isis-levels-1", "isis-levels-2"),
			"lsp-length":          len(rec.pdu),
		},
		"lsp-body": f.text.spell(rec.pdu[isis.IDOffset:]),
	}
}

func (t LSPText) spell(b []byte) string {
	switch t {
	case PlainHex:
		return hex.EncodeToString(b)
	case Base64:
		return base64.StdEncoding.EncodeToString(b)
	default:
		text := make([]byte, 0, 3*len(b))
		for i := range b {
			text = hex.AppendEncode(append(text, ':'), b[i:i+1])
		}
		return string(text[min(1, len(text)):])
	}
}

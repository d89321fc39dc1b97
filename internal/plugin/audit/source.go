package audit

import (
	"errors"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/capability"
	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// Source is the router whose own database is audited.
type Source struct {
	ID isis.SystemID
	// Areas are its addresses, sorted.
	Areas []isis.Area
	PICS  isis.PICS
}

var errIsolated = errors.New("the router has no adjacency at any level, so its database says nothing of the network: it is cut off or has just restarted; ask another")

// vouchFor reports whether the source's database can stand for the network.
func (src *Source) vouchFor(scopes []*scope) error {
	for _, s := range scopes {
		if r := s.database.Router(src.ID); r != nil && len(r.Neighbors) > 0 {
			return nil
		}
	}
	return errIsolated
}

func (src *Source) declared(scopes []*scope) []*capability.Declared {
	if src == nil {
		return nil
	}
	d := &capability.Declared{ID: src.ID, PICS: src.PICS}
	for _, s := range scopes {
		d.Scopes = append(d.Scopes, s.id)
	}
	return []*capability.Declared{d}
}

// blindSpots warns of what one router's database cannot show.
func (src *Source) blindSpots(scopes []*scope) []string {
	var decoded, backbone, attached, otherAreas bool
	for _, s := range scopes {
		decoded = decoded || slices.ContainsFunc(s.lsps, func(lsp isis.LSP) bool { return lsp.Omits&isis.OmitsBytes != 0 })
		backbone = backbone || s.id.Level == isis.Level2
		for _, r := range s.database.Routers() {
			attached = attached || r.Attached
			shared := slices.ContainsFunc(r.Areas, func(a isis.Area) bool { return slices.Contains(src.Areas, a) })
			otherAreas = otherAreas || s.id.Level == isis.Level2 && len(r.Areas) > 0 && !shared
		}
	}
	var warnings []string
	if decoded {
		warnings = append(warnings, "the router shows its database decoded, in which parts cannot be seen: to learn what is already multi-part, check a capture or another platform")
	}
	if attached && !backbone {
		warnings = append(warnings, "the area is attached to level 2, which this router does not run: check a level-2 router too")
	}
	if otherAreas {
		warnings = append(warnings, "some level-2 routers are in other areas, whose level 1 this router cannot see: check a router in each")
	}
	return warnings
}

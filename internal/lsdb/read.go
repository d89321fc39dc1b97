package lsdb

import (
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

const (
	maxHostname = 255
	// crowdedFragments of the 256 are enough to warn of.
	crowdedFragments = 224
)

// scratch is memory that is used again for each node.
type scratch struct {
	items      []isis.Item
	parts      []part
	byKey      []*part
	keys       []byte
	topologies []isis.Topology
	claims     []claim
	hashes     []uint64
}

// reader reads the LSPs of one router or LAN after another, extended sets included.
type reader struct {
	bigTLVCodepoints *isis.BigTLVCodepoints
	// memberBudget is what is left of maxMemberAttributes.
	memberBudget int
	scratch
	nodeState
}

// nodeState is what a reader holds while it reads one node.
type nodeState struct {
	n *node
	c *content
	remarks
	// skipPrefixes is set if there is nothing to learn from them.
	skipPrefixes bool
	// seen counts the TLVs of the LSP set that is being read.
	seen [256]uint8
	// containers are those of the LSP set that is being read.
	containers []container
	// overrides is what overriddenSubs last found, and overridesFor for which key.
	overrides    map[uint8][]byte
	overridesFor []byte
}

// read changes neither the node nor its router.
func (rd *reader) read(n *node) *content {
	rd.nodeState = nodeState{n: n, c: &content{id: n.id, fingerprint: n.fingerprint}, skipPrefixes: rd.prefixesAreUnremarkable(n)}
	rd.parts, rd.keys = rd.parts[:0], rd.keys[:0]
	rd.readSet(n)
	if !n.isLAN() {
		rd.readHeader()
	}
	rd.readExtensions()
	rd.sortParts()
	rd.readLinks()
	if !n.isLAN() {
		rd.readCapabilities()
	}
	rd.readObjects()
	if !rd.empty() {
		rd.c.remarks = new(rd.remarks)
	}
	return rd.c
}

func (rd *reader) report(kind FindingKind, format string, args ...any) {
	rd.findings.add(rd.n.router.ID, kind, format, args...)
}

// malformed reports a fault, unless it comes of the LSP being cut short.
func (rd *reader) malformed(lsp *isis.LSP, typ uint8, err error) {
	if err == nil || lsp.Cut {
		return
	}
	rd.remarks.malformed = true
	rd.report(KindMalformed, "LSP %s, %v", lsp.ID, err)
	rd.maySend = rd.maySend.Union(isis.TLVSet(typ).Intersect(isis.MultiPart()))
}

func (rd *reader) readHeader() {
	n, c := rd.n, rd.c
	if len(n.fragments) >= crowdedFragments {
		rd.report(KindFewFragmentsLeft, "%d of its 256 fragments are in use", len(n.fragments))
	}
	if !n.hasZero() {
		return
	}
	flags := n.fragments[0].Flags
	c.attached = c.attached || flags&isis.FlagAttached != 0
	if c.overloaded = flags&isis.FlagOverload != 0; c.overloaded {
		c.overloadedIn = append(c.overloadedIn, 0)
	}
	slices.Sort(c.overloadedIn)
	slices.Sort(c.areas)
	c.areas = slices.Compact(c.areas)
}

// readSet reads the fragments of the node or of one of its virtual systems.
func (rd *reader) readSet(set *node) {
	clear(rd.seen[:])
	for _, lsp := range set.fragments {
		for t, err := range lsp.TLVs() {
			if err == nil || lsp.Cut && t.Type != isis.TypeHostname {
				err = rd.readTLV(set, lsp, t)
			}
			rd.malformed(lsp, t.Type, err)
		}
	}
	rd.joinContainers()
}

func (rd *reader) readTLV(set *node, lsp *isis.LSP, t isis.TLV) (err error) {
	rd.checkRepeat(lsp, t)
	if set != rd.n {
		rd.checkExtendedTLV(lsp, t)
	}
	ownZero := set == rd.n && !set.isLAN() && lsp.ID.Fragment == 0
	switch {
	case rd.bigTLVCodepoints != nil && t.Type == rd.bigTLVCodepoints.Container:
		err = rd.addContainer(lsp, t)
	case rd.skipPrefixes && prefixTLVs[t.Type]:
	case t.Type == isis.TypeHostname && rd.c.hostname == "" && !set.isLAN():
		rd.c.hostname = text.Printable(string(t.Value), maxHostname)
	case t.Type == isis.TypeAreas && ownZero:
		rd.c.areas, err = isis.AppendAreas(rd.c.areas, t)
	case t.Type == isis.TypeTopologies && ownZero:
		err = rd.readTopologies(t)
	case t.Type == isis.TypeAlias:
		_, err = isis.DecodeAlias(t)
	default:
		rd.items, err = isis.AppendItems(rd.items[:0], t)
		rd.addParts(lsp, false)
	}
	return err
}

func (rd *reader) readTopologies(t isis.TLV) (err error) {
	rd.topologies, err = isis.AppendTopologies(rd.topologies[:0], t)
	for _, topology := range rd.topologies {
		if topology.ID == 0 {
			continue // the LSP's header speaks for topology 0
		}
		rd.c.attached = rd.c.attached || topology.Attached
		if topology.Overloaded {
			rd.c.overloadedIn = append(rd.c.overloadedIn, topology.ID)
		}
	}
	return err
}

// addParts moves the items just decoded into the node's parts.
func (rd *reader) addParts(lsp *isis.LSP, big bool) {
	first := len(rd.parts)
	rd.parts = append(rd.parts, make([]part, len(rd.items))...)
	for i := range rd.items {
		p := &rd.parts[first+i]
		p.Item, p.lsp, p.order, p.topLevel, p.big = rd.items[i], lsp, first+i, true, big
		rd.setSubject(p)
	}
}

// oncePerSet has the TLVs marked N that an LSP set holds at most once: buffer
// size, fingerprint, alias, the TE router IDs, hostname and flood reflection.
var oncePerSet = [256]bool{14: true, 15: true, 24: true, 134: true, 137: true, 140: true, 161: true}

func (rd *reader) checkRepeat(lsp *isis.LSP, t isis.TLV) {
	if !oncePerSet[t.Type] || lsp.Omits&isis.OmitsBytes != 0 || rd.seen[t.Type] > 1 {
		return
	}
	if rd.seen[t.Type]++; rd.seen[t.Type] > 1 {
		rd.report(KindForbiddenRepeat, "LSP %s, offset %d: %s is marked N and may not repeat; the first is used",
			lsp.ID, t.Offset, describe(isis.TopLevel(t.Type)))
	}
}

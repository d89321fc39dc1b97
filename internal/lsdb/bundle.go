package lsdb

import (
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// The table of RFC 8668 section 5.
var (
	notInBundles = []uint8{24, 25, 26, 28, 40}
	// perMember are measurements, which several members cannot share.
	perMember = []uint8{33, 34, 35, 36, 37, 38, 39}
	// notShared are not shared attributes, so they may repeat in a descriptor.
	notShared = []uint8{15, 16, 17, isis.SubMemberAdjSID, isis.SubMemberLANAdjSID, 43, 44}
)

// maxMemberAttributes bounds the work on the members of multi-part bundles in one
// database, which grows as members times shared attributes. It allows 1,000
// bundles of 32 members with 8 attributes.
const maxMemberAttributes = 1 << 18

// joinMembers returns the attributes of each member of a bundle, from whichever
// descriptors and parts list it.
func (j joiner) joinMembers(key string, parts []*part) []attribute {
	var members []*part
	for i, p := range parts {
		for t, err := range p.SubTLVs() {
			if err == nil && !p.Identifies(t.Type) {
				j.report(KindBundle, "LSP %s, offset %d: the P flag of TLV 25 calls for sub-TLV 4, 6 or 12, not %d", p.lsp.ID, t.Offset, t.Type)
			}
		}
		descriptors, err := p.Descriptors()
		j.malformed(p.lsp, j.top, err)
		for _, d := range descriptors {
			for n, subs := range j.memberSubs(p.lsp, d) {
				member := &part{Item: d.Member(n, subs), lsp: p.lsp, order: len(members), within: i}
				j.setKey(member)
				members = append(members, member)
			}
		}
	}
	sortByKey(members)
	var attributes []attribute
	for same := range runs(members, sameKey) {
		if len(parts) == 1 && len(same) == 1 && same[0].Plain() {
			continue // nothing to find, and no object to describe
		}
		attributes = append(attributes, attribute{Attribute{"bundle member", same[0].Fixed}, same[0].within, "bundle member"})
		if j.joinsMembers = true; j.memberBudget <= 0 {
			j.report(KindBundle, "the database is past the limit of %d attributes of bundle members, so those of TLV 25 for %s are not joined", maxMemberAttributes, key)
			continue
		}
		name := same[0].Key()
		own, _ := j.joinContents(key+", "+name, same)
		j.memberBudget -= len(own)
		for _, a := range own {
			if a.Name, a.part = name+": "+a.Name, same[a.part].within; a.part == same[0].within {
				a.kind = "" // lost or kept with the member
			}
			attributes = append(attributes, a)
		}
	}
	return attributes
}

// memberSubs returns, for each member of d, the sub-TLVs that apply to it.
func (j joiner) memberSubs(lsp *isis.LSP, d isis.Descriptor) [][]byte {
	subs := make([][]byte, len(d.Members))
	if len(subs) == 0 {
		return nil
	}
	var count [256]uint8
	for t, err := range isis.Walk(d.Subs, 0) {
		if err == nil {
			count[t.Type]++
		}
	}
	member := d.Member(0, d.Subs)
	for t, err := range member.SubTLVs() {
		var sub isis.Item
		if err == nil {
			sub, _, err = member.SubItem(t)
		}
		if err != nil {
			j.malformed(lsp, j.top, err)
			continue
		}
		values, fault := shareOut(t, sub, len(subs), count[t.Type] > 1)
		if fault != "" {
			j.report(KindBundle, "LSP %s, offset %d: %s %s; it is ignored", lsp.ID, t.Offset,
				describe(isis.Codepoint{Registry: isis.RegistryNeighbor, Value: t.Type}), fault)
		}
		for n, value := range values {
			subs[n] = isis.AppendTLV(subs[n], t.Type, value)
		}
	}
	return subs
}

// shareOut returns each member's value of a descriptor's sub-TLV, or why they get none.
func shareOut(t isis.TLV, sub isis.Item, members int, repeated bool) (values [][]byte, fault string) {
	switch {
	case slices.Contains(notInBundles, t.Type):
		return nil, "is not allowed in TLV 25"
	case members > 1 && slices.Contains(perMember, t.Type):
		return nil, "cannot be shared by several bundle members"
	case repeated && !slices.Contains(notShared, t.Type):
		return nil, "repeats within one bundle descriptor"
	case t.Type != isis.SubMemberAdjSID && t.Type != isis.SubMemberLANAdjSID:
		return slices.Repeat([][]byte{t.Value}, members), ""
	}
	sids, ok := sub.MemberSIDs()
	if !ok || len(sids) != members {
		return nil, "does not hold one label or index for each bundle member"
	}
	for _, sid := range sids {
		values = append(values, slices.Concat(sub.Fixed, sid))
	}
	return values, ""
}

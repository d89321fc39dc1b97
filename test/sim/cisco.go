package sim

import "github.com/isisfabric/isis-fabric-operator/internal/isis"

const cisco = "Cisco Systems, Inc."

// groups is a set of Cisco's three groups of TLVs, one bit for each.
type groups uint8

const (
	neighborGroup groups = 1 << iota
	prefixGroup
	capabilityGroup

	allGroups = neighborGroup | prefixGroup | capabilityGroup
)

// groupOf is inferred: Cisco does not publish what a group covers.
func groupOf(tlv uint8) groups {
	switch tlv {
	case 22, 23, 222, 223:
		return neighborGroup
	case 27, 135, 235, 236, 237:
		return prefixGroup
	case 242:
		return capabilityGroup
	}
	return 0
}

// groupLeaves names the leaves of a disable node, in the order of the bits.
type groupLeaves [3]string

// disabled returns what a node turns off. A bare node turns off everything.
func (leaves groupLeaves) disabled(node object) groups {
	var off groups
	for i, leaf := range leaves {
		if node[leaf] == true {
			off |= 1 << i
		}
	}
	if node != nil && off == 0 {
		return allGroups
	}
	return off
}

// entries writes the list that turns off those groups at each level.
func (leaves groupLeaves) entries(off map[isis.Level]groups, key func(isis.Level) object) []object {
	var entries []object
	for _, level := range []isis.Level{isis.Level1, isis.Level2} {
		if off[level] == 0 {
			continue
		}
		entry := key(level)
		for i, leaf := range leaves {
			entry[leaf] = when(off[level]&(1<<i) != 0, true)
		}
		entries = append(entries, entry)
	}
	return entries
}

// groupModel reads and writes the switch subtree of one of Cisco's models.
type groupModel struct {
	read  func(switches object, level isis.Level) (off groups)
	write func(off map[isis.Level]groups) object
}

func (m groupModel) generates(switches object, level isis.Level, tlv uint8) bool {
	return groupOf(tlv)&^m.read(switches, level) != 0
}

func (m groupModel) readLevels(switches object) map[isis.Level]groups {
	return map[isis.Level]groups{isis.Level1: m.read(switches, isis.Level1), isis.Level2: m.read(switches, isis.Level2)}
}

func (m groupModel) turned(switches object, level isis.Level, tlv uint8, on bool) object {
	off := m.readLevels(switches)
	if off[level] |= groupOf(tlv); on {
		off[level] &^= groupOf(tlv)
	}
	return m.write(off)
}

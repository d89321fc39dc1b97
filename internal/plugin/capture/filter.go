package capture

// The tcpdump filter for everything that Read takes is these two together. It
// looks for the LLC header wherever a link header and two VLAN tags can leave it,
// because libpcap's own words fail with -i any: "vlan" does not compile there,
// and "isis" matches nothing.
const (
	linkFilter = `iso or link[15:2]=0xfe83 or link[14:4]=0xfefe0383 or link[16:4]=0xfefe0383 or link[18:4]=0xfefe0383
    or link[20:4]=0xfefe0383 or link[22:4]=0xfefe0383 or link[24:4]=0xfefe0383 or link[28:4]=0xfefe0383`
	tunnelFilter = `or proto 47 or udp port (4789 or 8472 or 6635) or ether proto 0x8847 or ip6 proto (43 or 60 or 143)`
)

// HowToRecord is the advice for someone whose capture is of no use.
const HowToRecord = `To record a good capture, run this on an IS-IS link while an adjacency comes up, or for
one LSP refresh interval (15 minutes by default on most routers):
  tcpdump -i INTERFACE -s 0 -w isis.pcap '` + linkFilter + `
    ` + tunnelFilter + `'
The filter's last line keeps all GRE, VXLAN, MPLS and SRv6 traffic. Leave it out unless
the IS-IS that you want is inside one of those.`

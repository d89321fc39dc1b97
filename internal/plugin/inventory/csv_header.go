package inventory

import (
	"encoding/csv"
	"slices"
	"strings"
)

// The titles that are recognized, as columnID writes them, the most telling first.
var (
	nameTitles = strings.Fields(`name devicename routername nodename hostname inventoryhostname sysname device router node host fqdn`)
	// A row's address is in the first of these columns that it fills.
	addressTitles = strings.Fields(`gnmiaddress gnmihost managementip mgmtip managementaddress mgmtaddress managementipaddress
		mgmtipaddress managementipv4 mgmtipv4 ansiblehost ipaddress ipaddr ip primaryip address ipv4address ipv4 primaryip4
		primaryipv4 primaryip4host managementipv6 mgmtipv6 ipv6address ipv6 primaryip6 primaryipv6 primaryip6host`)
	// These give the address only in a file that has none of the above.
	hostTitles = strings.Fields(`fqdn dnsname host hostname`)
	portTitles = strings.Fields(`gnmiport grpcport port`)
)

// header is a CSV file's row of titles.
type header struct {
	// offset and line say where it begins.
	offset, line int
	delimiter    rune
	commented    bool
	titles       []string
	// These hold the indexes of the columns, the most telling first.
	name, address, port []int
}

func (h header) complete() bool { return len(h.name) > 0 && len(h.address) > 0 }

// findHeader tries each delimiter on each of the first lines, because a sheet
// may have a title above its header. It prefers a row that names both a name
// and an address to one that names either, and a plain row to a comment.
func (im *importer) findHeader(content string) (best header, found bool) {
	const maxLines, maxLength = 50, 256 << 10
	offset, number, bestScore := 0, 0, 0
	for line := range strings.Lines(content[:min(len(content), maxLength)]) {
		if number++; number > maxLines {
			break
		}
		for _, delimiter := range ",;\t|" {
			titles, err := newCSVReader(content[offset:min(len(content), maxLength)], delimiter).Read()
			if err != nil || strings.TrimSpace(line) == "" {
				continue
			}
			h := im.newHeader(titles)
			h.offset, h.line, h.delimiter, h.commented = offset, number, delimiter, line[0] == '#'
			if score := h.score(); score > bestScore {
				best, bestScore = h, score
			}
		}
		offset += len(line)
	}
	return best, bestScore > 0
}

func (h header) score() int {
	switch {
	case h.complete() && !h.commented:
		return 3
	case h.complete():
		return 2
	}
	return min(1, len(h.name)+len(h.address))
}

func (im *importer) newHeader(titles []string) header {
	h, ids := header{titles: titles}, make([]string, len(titles))
	for i, title := range titles {
		titles[i], ids[i] = cleanCell(title), columnID(title)
	}
	find := func(chosen string, known []string, taken []int) (indexes []int) {
		if chosen != "" {
			known = []string{columnID(chosen)}
		}
		for _, id := range known {
			if i := slices.Index(ids, id); i >= 0 && (chosen != "" || !slices.Contains(taken, i)) {
				indexes = append(indexes, i)
			}
		}
		return indexes
	}
	h.address = find(im.AddressColumn, addressTitles, nil)
	h.name = find(im.NameColumn, nameTitles, nil)
	h.name = h.name[:min(len(h.name), 1)]
	if len(h.address) == 0 {
		h.address = find(im.AddressColumn, hostTitles, h.name)
	}
	h.port = find("", portTitles, nil)
	h.port = h.port[:min(len(h.port), 1)]
	return h
}

func newCSVReader(content string, delimiter rune) *csv.Reader {
	r := csv.NewReader(strings.NewReader(content))
	r.Comma, r.FieldsPerRecord = delimiter, -1
	r.TrimLeadingSpace = delimiter != '\t' // or it would swallow empty cells
	return r
}

package inventory

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// table reads the rows under a header.
type table struct {
	header
	labeler *labeler
	// keys holds each column's label key, or "".
	keys          []string
	hasCredential bool
}

func (im *importer) readCSV(content string, h header) ([]entry, error) {
	t, err := im.newTable(h)
	if err != nil {
		return nil, fmt.Errorf("line %d: %w", h.line, err)
	}
	var entries []entry
	comments := 0
	r := newCSVReader(content[h.offset:], h.delimiter)
	r.ReuseRecord = true
	for {
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			break
		}
		if bad, ok := errors.AsType[*csv.ParseError](err); ok {
			return nil, errorAt(h.line-1+bad.StartLine, `a quotation mark is out of place: put the whole cell in quotes, and write "" for a quotation mark within it`)
		}
		for i := range cells {
			cells[i] = cleanCell(cells[i])
		}
		switch {
		case isBlank(cells), slices.Equal(cells, h.titles): // joined exports repeat the header
		case strings.HasPrefix(cells[0], "#") && h.titles[0] != "#":
			comments++
		case len(entries) == maxRouters:
			return nil, errTooManyRouters
		default:
			line, _ := r.FieldPos(0)
			entries = append(entries, t.entry(h.line-1+line, cells))
		}
	}
	if comments > 0 {
		im.note("Left out %s with # in front.", text.Count(comments, "row"))
	}
	im.dropLoginPorts(t, entries)
	return entries, nil
}

func (im *importer) newTable(h header) (*table, error) {
	switch {
	case len(h.titles) > maxColumns:
		return nil, fmt.Errorf("there are more than the limit of %d columns", maxColumns)
	case len(h.name) == 0:
		return nil, errors.New("the header has no column of names: call it name, or say what it is called with --name-column")
	case len(h.address) == 0 && im.Address == "":
		return nil, errors.New("the header has no column of addresses: call it address, say what it is called with --address-column, " +
			"or make addresses from the names, as with --address '{hostname}.mgmt.example.net'")
	}
	t := &table{header: h, labeler: im.labeler, keys: make([]string, len(h.titles))}
	own, used := slices.Concat(h.name, h.address, h.port), map[string]bool{}
	for i, title := range h.titles {
		isOwn, id := slices.Contains(own, i), columnID(title)
		if isOwn && namesCredential(title) {
			return nil, refuseCredential(title)
		}
		if !isOwn || im.labeler.isAsked(title) {
			t.keys[i] = im.labeler.key(title)
		}
		if used[id] {
			return nil, fmt.Errorf("two columns are called %s: rename or remove one of them", text.Printable(title, maxQuoted))
		}
		used[id] = isOwn || t.keys[i] != ""
		t.hasCredential = t.hasCredential || namesCredential(title)
	}
	return t, nil
}

func (t *table) entry(line int, cells []string) entry {
	// A cell too many or too few moves the others into the wrong columns. But spreadsheets
	// drop a row's last empty cells, so a short row is accepted unless the table has a
	// column of credentials, whose value could end up in a label.
	if extra := len(cells) - len(t.titles); extra > 0 && !isBlank(cells[len(t.titles):]) || extra != 0 && t.hasCredential {
		return entry{line: line, fault: fmt.Errorf("the row has %s and the header has %d: give it one for each column, and put quotes around a cell that holds %q",
			text.Count(len(cells), "cell"), len(t.titles), t.delimiter)}
	}
	first := func(columns []int) string {
		for _, i := range columns {
			if i < len(cells) && cells[i] != "" {
				return cells[i]
			}
		}
		return ""
	}
	e := entry{line: line, name: first(t.name), address: first(t.address), port: first(t.port), labels: map[string]string{}}
	for i, cell := range cells[:min(len(cells), len(t.keys))] {
		t.labeler.add(e.labels, t.keys[i], cell)
	}
	return e
}

// dropLoginPorts ignores a column that is called just "port" if it proves to be for something other than gNMI.
func (im *importer) dropLoginPorts(t *table, entries []entry) {
	isLogin := func(e entry) bool { return slices.Contains([]string{"22", "23", "80", "443", "830"}, e.port) }
	if len(t.port) == 0 || columnID(t.titles[t.port[0]]) != "port" || !slices.ContainsFunc(entries, isLogin) {
		return
	}
	im.note("The column port was not used, because it holds ports of SSH, Telnet, HTTP or NETCONF. If they are gNMI ports, call the column gnmi_port.")
	for i := range entries {
		entries[i].port = ""
	}
}

func isBlank(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" })
}

// cleanCell drops what cannot be seen around a value, and the ="..." that keeps a spreadsheet from taking it for a number.
func cleanCell(cell string) string {
	cell = strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) })
	if inner, ok := strings.CutPrefix(cell, `="`); ok {
		return strings.TrimSuffix(inner, `"`)
	}
	return cell
}

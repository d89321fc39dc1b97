package listing

import (
	"fmt"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/lsdb"
)

// reader goes through the lines once. A text holds databases, a database holds
// LSPs, an LSP holds entries, and at most one of each is open at a time.
type reader struct {
	out    Listing
	limits limits
	err    error

	line line
	// wrapped is an LSP ID whose columns are on the next line.
	wrapped string
	session

	names     map[string]string
	databases []*database
	database  *database
	lsps      int
	lsp       draft
	entry     entry
}

// draft is the LSP that is being read.
type draft struct {
	header
	open      bool
	indent    int
	system    *system
	body      []byte
	neighbors []mention
	// shown counts the octets of the PDU that its lines account for, and
	// largest is the size of the largest entry that may have the others.
	shown, largest int
	// foreignLinks is set under a Junos heading for a TLV of neighbors that is not TLV 22.
	foreignLinks bool
}

func (r *reader) read(l line) {
	if l.pager {
		r.pagerLine = l.number
		return
	}
	// Someone who quits a pager gets a prompt on the next line, and not more output on the same one.
	r.atPager, r.pagerLine = r.pagerLine != 0 && r.pagerLine != l.number, 0
	r.out.Lines++
	if r.wrapped != "" {
		l.text, r.wrapped = r.wrapped+" "+l.text, ""
	}
	r.line = l
	name, id, columns, hasLSPID := cutSuffix(l.text, true)
	switch {
	case hasLSPID && r.readHeader(name, id, columns):
	case r.lsp.open && r.readContent():
		r.database.detailed = true
		if len(r.lsp.body)+len(r.entry.subs)+len(r.entry.list) > r.limits.body || len(r.entry.identifiers) > 4*isis.MaxValue {
			r.err = tooLarge("by line %d, one LSP holds far more than a real one can", l.number)
		}
	case r.readAround():
	default:
		r.notUnderstood(hasLSPID)
	}
}

func (r *reader) readHeader(name string, id isis.LSPID, columns string) bool {
	if rest := strings.Trim(columns, " *"); rest == `\` || rest == "" && !strings.ContainsAny(name, " :") {
		r.wrapped = strings.TrimSuffix(r.line.text, `\`)
		return true
	}
	h, ok := parseHeader(name, id, columns)
	if !ok {
		return false
	}
	r.endLSP()
	if r.lsps++; r.lsps > r.limits.lsps {
		r.err = tooLarge("it lists over %d LSPs; check one network at a time", r.limits.lsps)
	}
	if h.dialect == &iosXE && r.isXR(columns) {
		h.dialect = &iosXR
	}
	if r.database != nil && r.database.dialect.platform != h.dialect.platform {
		r.endDatabase()
	}
	if r.database == nil {
		r.startDatabase(h.dialect)
	}
	h.lsp.Level, h.lsp.Omits = r.database.level, isis.OmitsCapabilities|isis.OmitsLengths
	r.lsp = draft{
		header: h, open: true, indent: r.line.indent, system: r.systemOf(h),
		body: r.lsp.body[:0], neighbors: r.lsp.neighbors[:0], shown: isis.HeaderLength,
	}
	return true
}

// isXR tells Cisco's two dialects apart by the title, or else by the case of their hex digits.
func (r *reader) isXR(columns string) bool {
	switch {
	case r.database != nil:
		return r.database.dialect == &iosXR
	case r.level != 0:
		return r.titledAsXR
	}
	return strings.ContainsAny(columns, "abcdef")
}

// readContent reads a line of the open LSP. Indentation only decides which table is
// tried first, since pasting often loses it.
func (r *reader) readContent() bool {
	first, second := r.lsp.dialect.tlvs, r.lsp.dialect.subTLVs[r.entry.kind]
	if r.line.indent > r.entry.indent {
		first, second = second, first
	}
	for _, t := range [...]table{first, second} {
		if read, rest := t.find(r.line.text); read != nil {
			return read(r, rest)
		}
	}
	return false
}

// notUnderstood leaves a line out, and sees to it that the lines under it are
// not taken for more of what came before: that could make up parts.
func (r *reader) notUnderstood(hasLSPID bool) {
	const mostNumbers = 5
	if r.out.NotUnderstood++; len(r.out.FirstNotUnderstood) < mostNumbers {
		r.out.FirstNotUnderstood = append(r.out.FirstNotUnderstood, r.line.number)
	}
	if !r.lsp.open {
		r.noteFormat()
		if r.database != nil { // it may be the start of an LSP, which is then missing
			r.doubtLast()
		}
		return
	}
	within := r.entry.kind != noEntry && r.line.indent > r.entry.indent
	if within && r.entry.declared > 0 {
		return // the entry's size is known, whatever the line says
	}
	r.lsp.lsp.Omits |= isis.OmitsSubTLVs
	switch {
	case hasLSPID:
		r.endLSP()
	case !within:
		r.endEntry()
		r.lsp.foreignLinks = r.lsp.foreignLinks || strings.Contains(r.line.text, "Reachability TLV")
	}
}

// doubtLast marks the last LSP of the open database as one that may have lost lines.
func (r *reader) doubtLast() {
	r.endLSP()
	records := r.database.records
	records[len(records)-1].lsp.Omits |= isis.OmitsSubTLVs
}

func (r *reader) endLSP() {
	d := &r.lsp
	if !d.open {
		return
	}
	r.endEntry()
	d.open = false
	// Any octets of the LSP that no line accounts for could all belong to its largest
	// entry. If that would bring the entry near the limit, the text cannot rule out parts.
	hidden := d.length - d.shown
	if hidden > 0 && d.largest+hidden > isis.MaxValue-lsdb.SafeHeadroom || d.length == 0 && d.dialect.needsLength {
		d.lsp.Omits |= isis.OmitsSubTLVs
	}
	if d.dialect == &junosDetail {
		d.lsp.Omits |= isis.OmitsBytes
	} else {
		r.database.dialect = d.dialect
	}
	d.lsp.Body = slices.Clone(d.body)
	r.database.records = append(r.database.records, record{d.lsp, d.system, slices.Clone(d.neighbors)})
}

func (r *reader) warn(format string, args ...any) {
	const mostWarnings = 100
	if warning := fmt.Sprintf(format, args...); len(r.out.Warnings) < mostWarnings && !slices.Contains(r.out.Warnings, warning) {
		r.out.Warnings = append(r.out.Warnings, warning)
	}
}

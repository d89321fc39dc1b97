package listing

import (
	"cmp"
	"slices"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// database is one level of one process, as one command printed it.
type database struct {
	process string
	level   isis.Level
	dialect *dialect
	records []record
	// systems are in the order of the text, and latest has the last of each name.
	systems []*system
	latest  map[string]*system
	// detailed is set once an LSP has any content, and attributed once a link
	// or prefix shows an attribute that only the longer form prints.
	detailed, attributed bool
	// counted is set once the line that counts the LSPs has been read.
	counted bool
}

// record is an LSP whose system IDs are still to be filled in.
type record struct {
	lsp       isis.LSP
	system    *system
	neighbors []mention
}

func (r *reader) startDatabase(d *dialect) {
	r.database = &database{process: r.process, level: cmp.Or(r.level, isis.Level2), dialect: d, latest: map[string]*system{}}
	if r.level == 0 {
		r.warn("the text lacks the line that names the level, so level 2 was assumed")
	}
}

func (r *reader) endDatabase() {
	db := r.database
	if db == nil {
		return
	}
	r.endLSP()
	if db.detailed {
		r.checkEnd()
		format := db.dialect.format
		short := db.dialect.short != nil && !db.attributed && !r.verbose
		if short {
			format = *db.dialect.short
		}
		if r.filtered {
			r.warn("the output of the command was filtered, so LSPs or their lines may be missing: run it without the filter")
		}
		for i := range db.records {
			if short || r.filtered {
				db.records[i].lsp.Omits |= isis.OmitsSubTLVs
			}
		}
		if !slices.Contains(r.out.Formats, format) {
			r.out.Formats = append(r.out.Formats, format)
		}
		r.databases = append(r.databases, db)
	}
	r.database = nil
}

// checkEnd warns if the open database was not printed to its end.
func (r *reader) checkEnd() {
	db := r.database
	if db.dialect.counts && !db.counted {
		r.warn("the listing of level %d lacks the count of LSPs that %s prints at its end, so it may be cut short", db.level, db.dialect.platform)
		r.doubtLast()
	}
}

// endCommand ends the open database at a prompt, or at the end of the text.
func (r *reader) endCommand(atPager bool) {
	if atPager && r.database != nil && r.database.detailed {
		r.warn("the text stops at a pager's prompt, so the rest of the database is missing: turn paging off, and run the command again")
		r.doubtLast()
	}
	r.endDatabase()
}

// readCount reads the line with which a database ends.
func (r *reader) readCount(count int) {
	if r.database == nil {
		return
	}
	r.endLSP()
	r.database.counted = true
	if found := len(r.database.records); found < count && r.database.detailed {
		r.warn("the router counts %s in level %d, and the text holds %d: the rest are missing", text.Count(count, "LSP"), r.database.level, found)
		r.doubtLast()
	}
	r.endDatabase()
}

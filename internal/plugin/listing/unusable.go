package listing

import "strings"

// otherFormats are listings that are not read, by a line that marks them.
var otherFormats = []struct{ start, name string }{
	{"IS-IS Process:", "the listing of NX-OS"},
	{"Rtr Base ISIS Instance", "the listing of SR OS"},
	{"Router Base ISIS Instance", "the listing of SR OS"},
	{"Database information for IS", "the listing of Huawei or H3C"},
	{"<rpc-reply", "XML"},
	{"<?xml", "XML"},
	{`{"`, "JSON"},
	{`"`, "JSON"},
}

func (r *reader) noteFormat() {
	for _, f := range otherFormats {
		if r.otherFormat == "" && strings.HasPrefix(r.line.text, f.start) {
			r.otherFormat = f.name
		}
	}
}

func (r *reader) whyEmpty() string {
	switch {
	case r.out.Lines == 0:
		return "it is empty"
	case r.otherFormat != "":
		return "it looks like " + r.otherFormat + ", which cannot be read"
	case r.lsps > 0 || r.sawTitle && r.out.NotUnderstood > 0:
		return "it names LSPs without what they hold, as the brief listing does"
	case r.sawTitle:
		return "the database that it lists holds no LSP"
	case r.sawCommand:
		return "it has the command, but no line that starts an LSP in a known format"
	}
	return "it is neither pcap nor pcapng, and its text is no listing of an IS-IS database in a known format"
}

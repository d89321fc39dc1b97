// Command registrygen writes all that derives from the codepoint registry and from
// the spellings of releases: the API types that carry their validation rules, and
// the manual's page of codepoints.
package main

import (
	"bytes"
	"embed"
	"fmt"
	"log"
	"os"
	"strconv"
	"strings"
	"text/template"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
	"github.com/isisfabric/isis-fabric-operator/internal/software"
)

//go:embed *.tmpl
var templates embed.FS

// registry is the registry in the forms that the templates need. The strings are CEL literals.
type registry struct {
	Tables []table
	// MultiPart and NotMultiPart list every spelling of the codepoints marked Y and N.
	MultiPart, NotMultiPart string
	// Canonical maps each other spelling of a codepoint marked Y to its usual one.
	Canonical string
	// AssignedTLVs and AssignedCapabilities list the values that Big-TLV cannot borrow.
	AssignedTLVs, AssignedCapabilities string
	Groups                             []group
	// Systems are the operating systems whose releases an attestation can name.
	Systems []software.OS
}

// group is a vendor's word for several TLVs. Words is a CEL list.
type group struct {
	isis.VendorGroup
	Words string
}

type table struct {
	Name    isis.Registry
	Entries []isis.Entry
}

func main() {
	data := load()
	for name, path := range map[string]string{
		"api.tmpl":      "api/v1alpha1/zz_generated.codepoints.go",
		"software.tmpl": "api/v1alpha1/zz_generated.software.go",
		"docs.tmpl":     "docs/codepoints.md",
	} {
		var out bytes.Buffer
		if err := template.Must(template.ParseFS(templates, name)).Execute(&out, data); err != nil {
			log.Fatal(err)
		}
		if err := os.WriteFile(path, out.Bytes(), 0o644); err != nil {
			log.Fatal(err)
		}
	}
}

func load() registry {
	var r registry
	var canonical []string
	spellings := map[bool][]string{}
	assigned := map[isis.Registry][]string{}
	for _, e := range isis.Entries() {
		if len(assigned[e.Registry]) == 0 {
			r.Tables = append(r.Tables, table{Name: e.Registry})
		}
		last := &r.Tables[len(r.Tables)-1]
		last.Entries = append(last.Entries, e)
		assigned[e.Registry] = append(assigned[e.Registry], strconv.Itoa(int(e.Value)))
		for _, s := range e.Spellings() {
			spellings[e.MultiPart] = append(spellings[e.MultiPart], "'"+s+"'")
			if e.MultiPart && s != e.String() {
				canonical = append(canonical, fmt.Sprintf("'%s':'%s'", s, e.Codepoint))
			}
		}
	}
	list := func(items []string) string { return "[" + strings.Join(items, ",") + "]" }
	r.MultiPart, r.NotMultiPart = list(spellings[true]), list(spellings[false])
	r.Canonical = "{" + strings.Join(canonical, ",") + "}"
	r.AssignedTLVs, r.AssignedCapabilities = list(assigned[isis.RegistryTLV]), list(assigned[isis.RegistryRouterCapability])
	for _, g := range isis.VendorGroups() {
		r.Groups = append(r.Groups, group{g, "['" + strings.Join(g.Words, "','") + "']"})
	}
	r.Systems = software.OSes()
	return r
}

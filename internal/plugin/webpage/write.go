package webpage

import (
	"bufio"
	"crypto/sha256"
	_ "embed" // for the page's template, style and script
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"strings"
	"time"

	"github.com/isisfabric/isis-fabric-operator/internal/version"
)

var (
	//go:embed page.html
	markup string
	//go:embed page.css
	style string
	//go:embed page.js
	script string
)

// document is what the template sees.
type document struct {
	*Page
	Written time.Time
	Version string

	Policy string
	Style  template.CSS
	Script template.JS
	// Map and Legend are the only markup that the template does not escape.
	// Package graph has escaped their text.
	Map, Legend template.HTML
	// NoMap says why there is none.
	NoMap error
}

// Write writes the page as one HTML file, dated now.
func (p *Page) Write(w io.Writer, now time.Time) error {
	page, err := template.New("page").Parse(markup)
	if err != nil {
		return err
	}
	d := document{
		Page: p, Written: now, Version: version.String(), Style: template.CSS(style), Script: template.JS(script),
		Policy: fmt.Sprintf("default-src 'none'; style-src %s; script-src %s; base-uri 'none'; form-action 'none'; require-trusted-types-for 'script'",
			allow(style), allow(script)),
	}
	// A network that is too large to draw still gets its risk and its tables.
	if d.Map, d.NoMap = drawn(p.Graph.WriteMap); d.NoMap == nil {
		if d.Legend, err = drawn(p.Graph.WriteLegend); err != nil {
			return err
		}
	}
	out := bufio.NewWriter(w)
	if err := page.Execute(out, d); err != nil {
		return err
	}
	return out.Flush()
}

func drawn(draw func(io.Writer) error) (template.HTML, error) {
	var b strings.Builder
	err := draw(&b)
	return template.HTML(b.String()), err
}

// allow names a style or a script in the policy, by its hash. A browser hashes
// it with plain line ends, whichever a checkout or a mail program gave it.
func allow(source string) string {
	sum := sha256.Sum256([]byte(strings.ReplaceAll(source, "\r\n", "\n")))
	return "'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'"
}

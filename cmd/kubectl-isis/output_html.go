package main

import (
	"io"
	"net/url"
	"path/filepath"
	"strings"
	"time"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/audit"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/webpage"
)

func printAuditHTML(w io.Writer, source string, report *audit.Report) error {
	return webpage.FromAudit(sourceTitle(source, report), report).Write(w, time.Now())
}

func printFabricHTML(w io.Writer, fabric *v1alpha1.IsisFabric, routers []v1alpha1.IsisRouter) error {
	now := time.Now()
	return webpage.FromFabric(fabric, routers, now).Write(w, now)
}

// sourceTitle heads a page or a picture. Those get passed on, so it leaves out
// a file's folder, and all of a URL but the host.
func sourceTitle(source string, report *audit.Report) string {
	if strings.Contains(source, "://") {
		if u, err := url.Parse(source); err == nil {
			return "Database of " + u.Hostname()
		}
		return "Database of a router"
	}
	if source == "-" {
		source = "from standard input"
	}
	kind := "Capture "
	switch {
	case report.Router != nil:
		kind = "Recording "
	case report.Text != nil:
		kind = "Listing "
	}
	return kind + filepath.Base(source)
}

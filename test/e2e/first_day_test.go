package e2e

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// desk is a person with a shell, kubectl, the plugin, and a directory of files.
type desk struct {
	*rig.Site
	dir string
	// written counts the lines of YAML that the person wrote or changed.
	written int
}

func (d *desk) save(name, content string) {
	d.T.Helper()
	rig.Must(d.T, os.WriteFile(filepath.Join(d.dir, name), []byte(content), 0o600))
}

// run types a command, and wants the exit code and the phrases, however they are wrapped.
func (d *desk) run(command string, code int, phrases ...string) string {
	d.T.Helper()
	cmd := d.Command("sh", "-c", command)
	path := []string{filepath.Dir(rig.Program(d.T, "kubectl-isis")), lab.Assets(), os.Getenv("PATH")}
	cmd.Dir, cmd.Env = d.dir, append(cmd.Env, "PATH="+strings.Join(path, string(os.PathListSeparator)))
	out, err := cmd.CombinedOutput()
	d.T.Logf("$ %s\n%.9000s", command, out)
	if cmd.ProcessState.ExitCode() != code {
		d.T.Fatalf("it ended with %v, want exit code %d", err, code)
	}
	for _, phrase := range phrases {
		if !strings.Contains(strings.Join(strings.Fields(string(out)), " "), phrase) {
			d.T.Errorf("it did not print %q", phrase)
		}
	}
	return string(out)
}

func (d *desk) copy(screen, pattern string) string {
	d.T.Helper()
	found := regexp.MustCompile(pattern).FindString(screen)
	if found == "" {
		d.T.Fatalf("nothing on the screen matches %s", pattern)
	}
	return found
}

// It does not run in parallel: 400 routers would starve the other tests.
func TestTheFirstDayGoesFromAnInventoryToNotExposed(t *testing.T) {
	s := rig.Shared.NewSite(t)
	inventory, err := lab.BuildBackbone(s.Network)
	rig.Must(t, err)
	s.StartManager()
	d := &desk{Site: s, dir: t.TempDir(), written: strings.Count(lab.BackboneFabric, "\n")}
	d.save("routers.csv", inventory)
	d.save("fabric.yaml", lab.BackboneFabric)
	apply := "kubectl apply -f fabric.yaml -n " + s.Namespace
	status := "kubectl isis status --watch --timeout 10m -n " + s.Namespace

	screen := d.run(apply+" && "+status, 1)
	d.run(d.copy(screen, `kubectl isis import .*`)+" > /dev/null", 0)
	screen = d.run(status, 1,
		"SENDING:", "fra-core1 TLV 22 for the link to par-core1", "keeps only the first part loses",
		"Near the limit of 255 octets (3)", "14 octets left", "by release (400)",
		"IOS XR 24.4.2 20 ams-core1 has the switch; was seen sending parts itself, on fra-core1",
		"has no switch, which came in 17.13.1", "EOS 4.33.1F 65 ams-pe03 nothing is public")

	block := d.copy(screen, `(?m)^  attestations:\n(    .*\n)+`)
	d.save("fabric.yaml", lab.BackboneFabric+block)
	d.run(apply+" && "+status, 0, "Not exposed", "is still a placeholder")

	d.save("fabric.yaml", lab.BackboneFabric+regexp.MustCompile(`"TODO.*`).ReplaceAllStringFunc(block, func(string) string {
		d.written++
		return fmt.Sprint("passed the lab test of change ", 4700+d.written)
	}))
	screen = d.run(apply+" && "+status, 0, "/core: Ready", "NO RISK SEEN", "Not exposed", "shown support: 400/400")
	if strings.Contains(screen, "Warnings") || strings.Contains(screen, "Next") {
		t.Error("there is still something to do")
	}
	if d.written > 25 {
		t.Errorf("the person wrote %d lines of YAML, want at most 25", d.written)
	}
	wantEqual(t, "the count of Sets", s.Network.Calls().Sets, 0)

	rig.Must(t, s.Network.Router("ams-pe01").SetRelease("7.5.2"))
	s.Await(exposed, v1alpha1.ReasonSending, lab.BackboneSender, "reach ams-pe01, which has not shown support")
	d.run(status, 1, "SENDING:", "by release (1)", "runs iosxr 7.5.2, for which nobody has vouched", "ams-pe01 to IOS XR 7.9.1")
}

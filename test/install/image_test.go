package install

import (
	"debug/elf"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// This follows the build stage's COPY and RUN lines in an empty directory, so
// that it needs neither root nor buildah, as make image-test does.
func TestTheDockerfileBuildsAStaticManager(t *testing.T) {
	t.Parallel()
	dockerfile := strings.ReplaceAll(read(t, "Dockerfile"), "\\\n", "")
	stage, dir := strings.Split(dockerfile, "\nFROM ")[1], t.TempDir()
	for line := range strings.Lines(stage) {
		switch instruction, rest, _ := strings.Cut(line, " "); {
		case instruction == "COPY":
			paths := strings.Fields(rest)
			last := len(paths) - 1
			runIn(t, lab.Path(), "cp -R "+strings.Join(paths[:last], " ")+` "$1"`, filepath.Join(dir, paths[last]))
		// The build fetches the modules that it needs, which are fewer.
		case instruction == "RUN" && !strings.HasPrefix(rest, "go mod download"):
			runIn(t, dir, "TARGETOS=$1 TARGETARCH=$2 VERSION=v9.8.7; "+rest, runtime.GOOS, runtime.GOARCH)
		}
	}
	wantPhrases(t, stage, "WORKDIR /src\n")
	wantPhrases(t, dockerfile, "COPY --from=build /src/manager /manager\n", `ENTRYPOINT ["/manager"]`)
	if !regexp.MustCompile(`(?m)^USER [1-9]`).MatchString(dockerfile) {
		t.Error("runAsNonRoot needs a USER that is a number other than 0")
	}
	wantSame(t, "the version", runIn(t, dir, "./manager --version"), "v9.8.7\n")
	if runtime.GOOS == "linux" {
		program, err := elf.Open(filepath.Join(dir, "manager"))
		rig.Must(t, err)
		defer program.Close()
		wantSame(t, "the manager needs a dynamic loader", program.Section(".interp") != nil, false)
	}
}

func runIn(t *testing.T, dir, script string, args ...string) string {
	t.Helper()
	cmd := exec.Command("sh", append([]string{"-c", script, "sh"}, args...)...)
	cmd.Dir, cmd.Stderr = dir, os.Stderr
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v", script, err)
	}
	return string(out)
}

//go:build image

package image

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// store is a buildah with images of its own, which end with the test.
type store struct {
	t       *testing.T
	command []string
}

// newStore uses the isolation and the storage that also work inside a container.
func newStore(t *testing.T) store {
	t.Setenv("BUILDAH_ISOLATION", "chroot")
	return store{t, []string{"buildah", "--storage-driver=vfs", "--root=" + t.TempDir(), "--runroot=" + t.TempDir()}}
}

func output(t *testing.T, command ...string) string {
	t.Helper()
	var complaints strings.Builder
	cmd := exec.Command(command[0], command[1:]...)
	cmd.Dir, cmd.Stderr = lab.Path(), &complaints
	out, err := cmd.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%s%s", strings.Join(command, " "), err, out, &complaints)
	}
	return strings.TrimSpace(string(out))
}

// offline runs buildah in a network namespace that has no interface up.
func (s store) offline(args ...string) string {
	s.t.Helper()
	return output(s.t, slices.Concat([]string{"unshare", "--net"}, s.command, args)...)
}

// standIn makes a base image that holds a directory's files.
func (s store) standIn(name, files string, settings ...string) string {
	s.t.Helper()
	container := s.offline("from", "scratch")
	s.offline("copy", container, files, "/")
	s.offline(slices.Concat([]string{"config"}, settings, []string{container})...)
	s.offline("commit", "--rm", container, name)
	return "localhost/" + name
}

// builder stands in for the golang image: it has this machine's shell, and is
// lent its Go and caches. They are mounted at the paths that they have here,
// since the build cache knows a package by its directory.
func (s store) builder() (image string, mounts []string) {
	s.t.Helper()
	files := s.t.TempDir()
	libraries := regexp.MustCompile(`/\S+`).FindAllString(output(s.t, "ldd", "/bin/sh"), -1)
	output(s.t, slices.Concat([]string{"cp", "--parents", "--dereference", "/bin/sh"}, libraries, []string{files})...)
	rig.Must(s.t, os.Mkdir(filepath.Join(files, "tmp"), 0o700))

	output(s.t, "go", "mod", "download")
	var env map[string]string
	rig.Must(s.t, json.Unmarshal([]byte(output(s.t, "go", "env", "-json", "GOROOT", "GOMODCACHE", "GOCACHE", "GOFLAGS")), &env))
	settings := []string{"--env=PATH=" + env["GOROOT"] + "/bin", "--env=HOME=/tmp", "--env=GOPROXY=off", "--env=GOTOOLCHAIN=local"}
	for name, value := range env {
		settings = append(settings, "--env="+name+"="+value)
	}
	return s.standIn("builder", files, settings...), []string{
		volume(env["GOROOT"], env["GOROOT"], "ro"), volume(env["GOMODCACHE"], env["GOMODCACHE"], "ro"), volume(env["GOCACHE"], env["GOCACHE"], "rw"),
	}
}

func volume(here, there, mode string) string { return "--volume=" + here + ":" + there + ":" + mode }

// container is made from the image that the Dockerfile builds.
type container struct {
	store
	name       string
	entrypoint []string
}

func buildContainer(t *testing.T, version string) container {
	t.Helper()
	s := newStore(t)
	builder, mounts := s.builder()
	// The base is empty, and leaves it to the Dockerfile to choose a user.
	base := s.standIn("base", t.TempDir(), "--user=0")
	s.offline(slices.Concat([]string{"bud", "--pull=never", "--tag=operator"}, mounts, []string{
		"--build-arg=BUILDER_IMAGE=" + builder, "--build-arg=BASE_IMAGE=" + base, "--build-arg=VERSION=" + version, ".",
	})...)
	var image struct {
		OCIv1 struct{ Config struct{ Entrypoint []string } }
	}
	rig.Must(t, json.Unmarshal([]byte(s.offline("inspect", "--type=image", "localhost/operator")), &image))
	return container{s, s.offline("from", "--pull=never", "localhost/operator"), image.OCIv1.Config.Entrypoint}
}

// launcher returns a program that runs the entry point with its own arguments,
// as the image's user and on this machine's loopback. The flags are for buildah run.
func (c container) launcher(flags ...string) string {
	c.t.Helper()
	script := "#!/bin/sh\nexec"
	for _, word := range slices.Concat(c.command, []string{"run", "--cap-drop=all"}, flags, []string{c.name, "--"}, c.entrypoint) {
		script += " '" + strings.ReplaceAll(word, "'", `'\''`) + "'"
	}
	path := filepath.Join(c.t.TempDir(), "launcher")
	rig.Must(c.t, os.WriteFile(path, []byte(script+` "$@"`+"\n"), 0o700))
	return path
}

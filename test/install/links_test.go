package install

import (
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/isisfabric/isis-fabric-operator/test/lab"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

var (
	fencedCode  = regexp.MustCompile("(?ms)^ *```.*?^ *```")
	inlineCode  = regexp.MustCompile("`[^`\n]*`")
	linkTarget  = regexp.MustCompile(`(?m)\]\(([^)\s]*)|^\[[^\]]+\]: +(\S+)`)
	heading     = regexp.MustCompile(`(?m)^#+ +(.*)`)
	notInAnchor = regexp.MustCompile(`\]\(.*?\)|[^\pL\pN _-]`)
)

func TestEveryRelativeLinkResolves(t *testing.T) {
	checkout := os.DirFS(lab.Path())
	var linked []string
	rig.Must(t, fs.WalkDir(checkout, ".", func(page string, _ fs.DirEntry, err error) error {
		if slices.Contains([]string{".git", "bin", "dist"}, page) && isDir(checkout, page) {
			return fs.SkipDir
		}
		if path.Ext(page) != ".md" {
			return err
		}
		for _, target := range links(read(t, page)) {
			if err := follow(checkout, page, target); err != nil {
				t.Errorf("%s links to %s: %v", page, target, err)
			}
			if page == "README.md" {
				linked = append(linked, target)
			}
		}
		return err
	}))
	pages, err := fs.Glob(checkout, "docs/*.md")
	rig.Must(t, err)
	for _, page := range pages {
		if !slices.Contains(linked, page) {
			t.Errorf("the README does not list %s", page)
		}
	}
}

func TestBrokenLinksAreFound(t *testing.T) {
	const page = "# The `gate`, and why\n## Limits\n## Limits\n```sh\n# comment [no](link)\n```\n" +
		"[a](#the-gate-and-why) [b](a.md#limits-1) ![c](../x.svg) [d](https://example.net/x) `[no](link)` [e](../docs)\n" +
		"[f](#comment) [g\nh](b.md) [i](a.md#limits-2)\n[j]: x.svg\n"
	files := fstest.MapFS{"docs/a.md": {Data: []byte(page)}, "x.svg": {}}
	broken := slices.DeleteFunc(links(page), func(target string) bool { return follow(files, "docs/a.md", target) == nil })
	wantSame(t, "the broken links", broken, []string{"#comment", "b.md", "a.md#limits-2", "x.svg"})
}

func isDir(files fs.FS, name string) bool {
	info, err := fs.Stat(files, name)
	return err == nil && info.IsDir()
}

func links(markdown string) (targets []string) {
	prose := inlineCode.ReplaceAllString(fencedCode.ReplaceAllString(markdown, ""), "")
	for _, match := range linkTarget.FindAllStringSubmatch(prose, -1) {
		targets = append(targets, match[1]+match[2])
	}
	return targets
}

// follow passes over links to other sites.
func follow(files fs.FS, from, target string) error {
	link, err := url.Parse(target)
	if err != nil || link.IsAbs() {
		return err
	}
	file := from
	if link.Path != "" {
		file = path.Join(path.Dir(from), link.Path)
	}
	if _, err := fs.Stat(files, file); err != nil || link.Fragment == "" {
		return err
	}
	markdown, err := fs.ReadFile(files, file)
	if err == nil && !slices.Contains(anchors(string(markdown)), link.Fragment) {
		return fmt.Errorf("%s has no such heading", file)
	}
	return err
}

// anchors names a page's headings as GitHub does.
func anchors(markdown string) (all []string) {
	seen := map[string]int{}
	for _, match := range heading.FindAllStringSubmatch(fencedCode.ReplaceAllString(markdown, ""), -1) {
		anchor := strings.ReplaceAll(strings.ToLower(notInAnchor.ReplaceAllString(match[1], "")), " ", "-")
		if seen[anchor]++; seen[anchor] > 1 {
			anchor = fmt.Sprint(anchor, "-", seen[anchor]-1)
		}
		all = append(all, anchor)
	}
	return all
}

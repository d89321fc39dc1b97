package inventory

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// A router is in many groups and has many tags, so each is a label of its own.
const (
	groupPrefix = "group.isisfabric.io/"
	tagPrefix   = "tag.isisfabric.io/"
)

// A column is copied unasked if its title has one of the subjects, and no other words than these.
var (
	subjects = strings.Fields(`area asn building campus canary category chassis city class cluster continent country customer
		datacenter dc department domain env environment fabric facility family firmware floor function group groups hardware
		kind layer level lifecycle location make manufacturer market metro model nos os owner phase plane platform pod pop
		position priority province rack region release ring role room row series site software stage state status tag tags
		team tenant tier type vendor version wave zone`)
	qualifiers = strings.Fields(`ansible center centre cf code data device hw id is isis maintenance name network node
		operating rollout router slug sw virtual`)
)

func describesRouter(title string) bool {
	all := slices.DeleteFunc(words(title), func(word string) bool { return slices.Contains(qualifiers, word) })
	return len(all) > 0 && !slices.ContainsFunc(all, func(word string) bool { return !slices.Contains(subjects, word) })
}

// labeler decides which columns become labels, and remembers those that do not.
type labeler struct {
	// asked holds the titles of Options.Labels, by columnID.
	asked map[string]string
	// keys holds the label key of each title that was met, or "".
	keys map[string]string
	// lostComma holds the keys of the labels in which a number such as 7,10 became 7-10.
	lostComma map[string]bool
}

func newLabeler(asked []string) (*labeler, error) {
	l := &labeler{asked: map[string]string{}, keys: map[string]string{}, lostComma: map[string]bool{}}
	for _, title := range asked {
		if namesCredential(title) {
			return nil, refuseCredential(title)
		}
		l.asked[columnID(title)] = title
	}
	return l, nil
}

func (l *labeler) isAsked(title string) bool { return l.asked[columnID(title)] != "" }

// key returns the label key of a column, or "" if it is not to be copied.
func (l *labeler) key(title string) string {
	key, met := l.keys[title]
	if !met {
		if l.isAsked(title) || describesRouter(title) {
			key = labelValue(strings.Join(words(title), "-"))
		}
		l.keys[title] = key
	}
	return key
}

// checkAsked catches a mistyped --label.
func (l *labeler) checkAsked() error {
	missing := maps.Clone(l.asked)
	for title := range l.keys {
		delete(missing, columnID(title))
	}
	if len(missing) > 0 {
		return fmt.Errorf("it has no column or variable called %s: check --label", strings.Join(slices.Sorted(maps.Values(missing)), ", "))
	}
	return nil
}

func (l *labeler) notes() (notes []string) {
	var credentials, unknown []string
	for _, title := range slices.Sorted(maps.Keys(l.keys)) {
		switch shown := text.Printable(title, maxQuoted); {
		case l.keys[title] != "", columnID(title) == "", holdsSecret(title):
		case namesCredential(title):
			credentials = append(credentials, shown)
		case !strings.HasPrefix(title, "ansible_"):
			unknown = append(unknown, shown)
		}
	}
	if len(credentials) > 0 {
		notes = append(notes, "Credentials are never copied, so these were left out: "+text.List(credentials, maxListed)+".")
	}
	if len(unknown) > 0 {
		notes = append(notes, "These were left out, in case they hold a secret: "+text.List(unknown, maxListed)+". To make one a label, pass --label NAME.")
	}
	if len(l.lostComma) > 0 {
		notes = append(notes, "A label cannot hold a comma, so one between digits became a dash in: "+text.List(slices.Sorted(maps.Keys(l.lostComma)), maxListed)+
			". If a spreadsheet wrote 7,10 for the release 7.10, format that column as text and export it again.")
	}
	return notes
}

// add adds a column's value under its key. It does nothing if either is empty.
func (l *labeler) add(labels map[string]string, key, value string) {
	switch {
	case key == "", holdsSecret(value), strings.Contains(value, "{{"):
	case key == "tags" || key == "tag":
		addMemberships(labels, tagPrefix, splitList(value))
	case key == "groups":
		addMemberships(labels, groupPrefix, splitList(value))
	default:
		if valid := labelValue(value); valid != "" {
			labels[key] = valid
		}
		if hasDecimalComma(value) {
			l.lostComma[key] = true
		}
	}
}

func hasDecimalComma(value string) bool {
	for i := 1; i < len(value)-1; i++ {
		if value[i] == ',' && unicode.IsDigit(rune(value[i-1])) && unicode.IsDigit(rune(value[i+1])) {
			return true
		}
	}
	return false
}

func splitList(list string) []string {
	return strings.FieldsFunc(list, func(r rune) bool { return strings.ContainsRune(",;\n", r) })
}

func addMemberships(labels map[string]string, prefix string, names []string) {
	for _, name := range names {
		if valid := labelValue(name); valid != "" && !holdsSecret(strings.TrimSpace(name)) {
			labels[prefix+valid] = "true"
		}
	}
}

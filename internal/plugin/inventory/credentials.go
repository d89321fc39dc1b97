package inventory

import (
	"fmt"
	"slices"
	"strings"

	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// What keeps credentials out is that a column is copied only if it is known or
// asked for. The checks here are a second line, for a slip in a flag or a cell.

var (
	credentialWords = strings.Fields(`pass pw pwd psk pin key keys auth enable user login cred creds otp md5 hash`)
	credentialStems = strings.Fields(`passw passphrase passcode secret token credential community username apikey
		privatekey authkey vault kennwort motdepasse contrase senha`)
)

func namesCredential(title string) bool {
	id := columnID(title)
	return slices.ContainsFunc(words(title), func(word string) bool { return slices.Contains(credentialWords, word) }) ||
		slices.ContainsFunc(credentialStems, func(stem string) bool { return strings.Contains(id, stem) })
}

func refuseCredential(title string) error {
	return fmt.Errorf("%s seems to hold credentials, which are never copied: rename it in the inventory if it holds none", text.Printable(title, maxQuoted))
}

// holdsSecret recognizes a vault value, a hash as in $9$..., a key in PEM, a
// login as in user:password@host, and a setting as in password=....
func holdsSecret(value string) bool {
	before, _, hasAt := strings.Cut(value, "@")
	return strings.HasPrefix(value, "$") || strings.Contains(value, "$ANSIBLE_VAULT") || strings.Contains(value, "-----BEGIN") ||
		strings.Contains(value, "=") || hasAt && strings.Contains(before, ":")
}

// isSetting recognizes a variable that a missing space has joined to its value, as in password:....
func isSetting(name string) bool {
	before, _, found := strings.Cut(name, ":")
	return found && namesCredential(before)
}

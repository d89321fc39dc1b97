package gnmiclient

import (
	"context"
	"encoding/base64"
	"errors"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// login sends the username and password with each call, as gNMI has it.
type login struct{ username, password string }

var errControlCharacter = errors.New("the username or password holds a control character, which gRPC cannot send: write it on one line, and save it as UTF-8")

// newLogin drops the line end that echo leaves in a Secret.
func newLogin(c Config) (*login, error) {
	l := &login{strings.TrimRight(c.Username, "\r\n"), strings.TrimRight(c.Password, "\r\n")}
	if strings.ContainsFunc(l.username+l.password, unicode.IsControl) {
		return nil, errControlCharacter
	}
	return l, nil
}

func (l *login) GetRequestMetadata(context.Context, ...string) (map[string]string, error) {
	if *l == (login{}) { // the client certificate is the login
		return nil, nil
	}
	return map[string]string{"username": l.username, "password": l.password}, nil
}

var errNoLogin = faultf(FaultLogin, "the router wants a username and password, and none is set: name a Secret that holds them in connection.credentialsSecret")

// refused is the fault of a router that does not let this login in.
func (l *login) refused() *fault {
	if *l == (login{}) {
		return errNoLogin
	}
	return errLogin
}

// RequireTransportSecurity is false because TLS.Plaintext is a person's explicit choice.
func (*login) RequireTransportSecurity() bool { return false }

// scrub removes the login from words of a router, which may echo it.
func (l *login) scrub(s string) string {
	const mask = "***"
	if l.password != "" {
		quoted := strconv.Quote(l.password)
		s = strings.NewReplacer(
			quoted[1:len(quoted)-1], mask,
			l.password, mask,
			base64.StdEncoding.EncodeToString([]byte(l.password)), mask,
		).Replace(s)
	}
	// Only as a whole word: a user named admin must not garble admin-state.
	if word, err := regexp.Compile(`(^|[^\w-])` + regexp.QuoteMeta(l.username) + `($|[^\w-])`); err == nil && l.username != "" {
		s = word.ReplaceAllString(s, "${1}"+mask+"${2}")
	}
	return s
}

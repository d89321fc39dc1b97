package inventory

import (
	"fmt"
	"strings"
	"testing"
)

const secret = "hunter2"

// wantNoLeak reads an inventory, and looks for the secret in all that comes back.
func wantNoLeak(t *testing.T, content string, options Options) (err error) {
	t.Helper()
	found, err := Read(strings.NewReader(content), options)
	if all := fmt.Sprint(found, err); strings.Contains(strings.ToLower(all), secret) {
		t.Errorf("the secret is in %s, from:\n%s", all, content)
	}
	return err
}

func TestNoCredentialIsCopiedWhateverItIsCalled(t *testing.T) {
	for _, title := range []string{
		"password", "Enable Secret", "snmp_community", "ansible_become_pass", "PW", "Kennwort", "пароль", "x", "notes", "",
		"site password", "siteKey", "role_token", "access code", "code", "name2", "isis_md5", "type 7", "OS login",
	} {
		for _, content := range []string{
			fmt.Sprintf("name,ip,%s\nr1,192.0.2.1,%s", title, secret),
			fmt.Sprintf("all: {vars: {%q: %s}, hosts: {r1: {%[1]q: [%s]}}}", title, secret),
			fmt.Sprintf(`{"_meta": {"hostvars": {"r1": {%q: %q, "config_context": {%[1]q: %q}}}}}`, title, secret),
		} {
			if err := wantNoLeak(t, content, Options{}); err != nil {
				t.Errorf("%v, in:\n%s", err, content)
			}
		}
	}
}

func TestNoFlagCopiesAColumnOfCredentials(t *testing.T) {
	for _, options := range []Options{{Labels: []string{"Password"}}, {NameColumn: "password"}, {AddressColumn: "password"}} {
		wantRefusal(t, "name,ip,password\nr1,192.0.2.1,"+secret, options, "never copied")
	}
	wantRefusal(t, "all: {hosts: {r1: {ansible_password: x}}}", Options{AddressColumn: "ansible_password"}, "never copied")
}

func TestASecretInTheWrongPlaceIsNeitherCopiedNorQuoted(t *testing.T) {
	for _, content := range []string{
		"r1,192.0.2.1,hunter2",
		"name,ip\nr1,admin:hunter2@192.0.2.1",
		"name,ip\nadmin:hunter2@r1,192.0.2.1",
		"name,ip\nr1,hunter2!",
		"name,ip,port\nr1,192.0.2.1,hunter2",
		"name,ip,site,password\nr1,192.0.2.1,hunter2",
		"name,ip,password,site,notes\nr1,192.0.2.1,a,hunter2,fra,",
		"name,ip,site,role,tags\nr1,192.0.2.1,$9$hunter2,ssh://a:hunter2@b,\"a,pw=hunter2\"",
		"all: {hosts: {r1: {site: !vault hunter2, tags: [!vault hunter2], role: {name: !vault hunter2}}}}",
		"all: {hosts: {r1: {site: \"$ANSIBLE_VAULT;1.1;AES256\\nhunter2\", role: \"{{ hunter2 }}\"}}}",
		"all: {hosts: {r1: {ansible_host: !vault hunter2}}}",
		"all: {hosts: {r1: {password: *hunter2}}}",
		"all: {hosts: {r1: {password:hunter2}}}",
		"all:\n  hosts:\n    r1:\n    ansible_password:hunter2:",
		"all: {hosts: {r1: , ansible_password: hunter2}}",
		"all: {hosts: {r1 ansible_password=hunter2: }}",
		`{"_meta": {"hostvars": {"r1": {"site": {"__ansible_vault": "hunter2"}, "password": hunter2}}}}`,
		`{"_meta": {"hostvars": {"r1": {"site": {"__ansible_vault": "hunter2"}}}}}`,
	} {
		_ = wantNoLeak(t, content, Options{}) // some are refused and some are read
		_ = wantNoLeak(t, content, Options{SkipInvalid: true})
	}
}

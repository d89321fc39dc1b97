package software

import "strings"

// Example returns a release of the OS, to show how one is written.
func (os OS) Example() string { return schemes[os].example }

// Pattern returns a regular expression for the API server, which cannot call Parse.
// It matches every release that Parse accepts, once the spaces around it are trimmed.
func (os OS) Pattern() string {
	return map[OS]string{
		IOSXR:        xrSpelling.String(),
		IOSXE:        xeBanner.String() + "|" + xeSpelling.String(),
		SROS:         srosSpelling.String(),
		Junos:        junosSpelling.String(),
		JunosEvolved: strings.TrimSuffix(junosSpelling.String(), "$") + "(?:" + evolvedSuffix + ")?$",
		EOS:          eosSpelling.String(),
		SRLinux:      srLinuxSpelling.String(),
	}[os]
}

package inventory

import "fmt"

// The limits on input, which docs/import.md states.
const (
	maxBytes = 128 << 20
	// maxYAMLBytes is lower because the parser keeps a tree of many times the file's size.
	maxYAMLBytes = 16 << 20
	// maxYAMLValues counts what an alias stands for each time that it is used.
	maxYAMLValues = 5_000_000
	maxRouters    = 100_000
	// maxMentions counts a host once for each group that lists it.
	maxMentions = 20 * maxRouters
	maxColumns  = 1000
	maxGroups   = 200 // of one host
	maxDepth    = 100
	maxPattern  = 1000 // characters in a host's name
)

// The limits on messages.
const (
	maxListed = 20
	maxQuoted = 80
)

var errTooManyRouters = fmt.Errorf("it lists more than the limit of %d routers: export only those that run IS-IS", maxRouters)

func errorAt(line int, format string, args ...any) error {
	return fmt.Errorf("line %d: %w", line, fmt.Errorf(format, args...))
}

package inventory

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"net/netip"
	"strconv"
	"strings"
)

var errBadRange = errors.New("the range of hosts cannot be read: write it as in pe[01:20], pe[1:9:2] or pe-[a:f]")

// expandHosts returns the hosts that a pattern such as pe[01:20]:2222 stands for. The port is that of SSH, and is dropped.
func expandHosts(pattern string) ([]string, error) {
	if host, _, err := net.SplitHostPort(pattern); err == nil && strings.HasPrefix(pattern, "[") {
		if _, err := netip.ParseAddr(host); err == nil {
			return []string{host}, nil
		}
	}
	if colon := strings.LastIndex(pattern, ":"); colon > 0 && !strings.Contains(pattern[strings.LastIndex(pattern[:colon], "]")+1:colon], ":") {
		if _, err := parsePort(pattern[colon+1:]); err == nil {
			pattern = pattern[:colon]
		}
	}
	if len(pattern) > maxPattern {
		return nil, fmt.Errorf("the host's name is longer than the limit of %d characters", maxPattern)
	}
	hosts := []string{""}
	for {
		head, rest, found := strings.Cut(pattern, "[")
		bounds, tail, closed := strings.Cut(rest, "]")
		if !found {
			return product(hosts, head, []string{""}), nil
		}
		items, err := expandRange(bounds)
		switch {
		case !closed:
			return nil, errBadRange
		case err != nil:
			return nil, err
		case len(hosts)*len(items) > maxRouters:
			return nil, errTooManyRouters
		}
		hosts, pattern = product(hosts, head, items), tail
	}
}

func product(heads []string, middle string, tails []string) []string {
	all := make([]string, 0, len(heads)*len(tails))
	for _, head := range heads {
		for _, tail := range tails {
			all = append(all, head+middle+tail)
		}
	}
	return all
}

// expandRange takes FIRST:LAST or FIRST:LAST:STEP, of numbers or of letters.
func expandRange(bounds string) ([]string, error) {
	const letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	from, rest, _ := strings.Cut(bounds, ":")
	to, by, _ := strings.Cut(rest, ":")
	parse := func(s string) int {
		if n, err := strconv.ParseUint(s, 10, 30); err == nil {
			return int(n)
		}
		return -1
	}
	first, last, step := parse(cmp.Or(from, "0")), parse(to), parse(cmp.Or(by, "1"))
	spell := strconv.Itoa
	switch {
	case first < 0 && len(from) == 1 && len(to) == 1:
		first, last = strings.Index(letters, from), strings.Index(letters, to)
		spell = func(i int) string { return letters[i : i+1] }
	case len(from) > 1 && from[0] == '0':
		spell = func(i int) string { return fmt.Sprintf("%0*d", len(from), i) }
	}
	if first < 0 || last < first || step < 1 {
		return nil, errBadRange
	}
	if (last-first)/step >= maxRouters {
		return nil, errTooManyRouters
	}
	var items []string
	for i := first; i <= last; i += step {
		items = append(items, spell(i))
	}
	return items, nil
}

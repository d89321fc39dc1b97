package text

import (
	"fmt"
	"slices"
	"strings"
)

// List joins the first few items and counts the rest: "a, b and 3 more".
func List(items []string, most int) string {
	if len(items) <= most {
		return strings.Join(items, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
}

// Clauses joins the first few distinct clauses and counts the rest: "a; b; and 3 more".
func Clauses(clauses []string, most int) string {
	var distinct []string
	for _, c := range clauses {
		if c != "" && !slices.Contains(distinct, c) {
			distinct = append(distinct, c)
		}
	}
	if len(distinct) > most {
		distinct = append(distinct[:most], fmt.Sprintf("and %d more", len(distinct)-most))
	}
	return strings.Join(distinct, "; ")
}

// Count returns "1 router" or "2 routers".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

package graph

import (
	"cmp"
	"iter"
	"math"
	"slices"
)

const (
	rowHeight = 0.866 // in cell widths, which makes a cell's six neighbors equally far
	// tidyBudget bounds the tests of one link against a box or a link, over the whole graph.
	tidyBudget = 150_000_000

	// What faults cost, in squared cells away from the ideal place. A link that
	// passes behind a box is worst: it seems to end there.
	behindCost   = 6.0
	crossingCost = 0.5
)

// grid is a connected graph whose nodes each have a cell.
type grid struct {
	links adjacency
	pairs [][2]int
	ideal []complex128
	cells []cell
	taken map[cell]bool
}

// snap gives each point a cell of its own nearby. share is the graph's part of the budget.
func snap(links adjacency, points []complex128, share float64) []cell {
	g := grid{links, links.pairs(), enlarge(points), make([]cell, len(points)), map[cell]bool{}}
	order := make([]int, len(points))
	for i := range order {
		order[i] = i
	}
	// Hubs choose first, since moving one stretches many links.
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(len(links[b]), len(links[a])) })
	for _, node := range order {
		g.cells[node] = g.nearestFree(g.ideal[node])
		g.taken[g.cells[node]] = true
	}
	const candidates, mostPasses = 18, 8
	perPass := candidates * (1 + 2*len(g.pairs)) * (len(links) + len(g.pairs))
	for range min(int(share*tidyBudget)/perPass, mostPasses) {
		for _, node := range order {
			g.tidy(node)
		}
	}
	return g.cells
}

// enlarge scales the points until most fall in different cells, or the picture
// would be mostly empty.
func enlarge(points []complex128) []complex128 {
	for {
		used := map[cell]bool{}
		var corner complex128
		for _, p := range points {
			used[cellAt(p)] = true
			corner = complex(max(real(corner), math.Abs(real(p))), max(imag(corner), math.Abs(imag(p))))
		}
		area := (2*real(corner) + 1) * (2*imag(corner) + 1)
		if n := float64(len(points)); float64(len(used)) >= 0.8*n || area > 5*n || corner == 0 {
			return points
		}
		for i := range points {
			points[i] *= 1.1
		}
	}
}

func cellAt(p complex128) cell {
	y := int(math.Round(imag(p) / rowHeight))
	return cell{2*int(math.Round(real(p)-float64(y&1)/2)) + y&1, y}
}

func (c cell) center() complex128 { return complex(float64(c.x)/2, float64(c.y)*rowHeight) }

// ring yields the cells that are so many steps from c.
func (c cell) ring(steps int) iter.Seq[cell] {
	return func(yield func(cell) bool) {
		at := cell{c.x - 2*steps, c.y}
		for _, direction := range [...]cell{{1, -1}, {2, 0}, {1, 1}, {-1, 1}, {-2, 0}, {-1, -1}} {
			for range steps {
				if at = (cell{at.x + direction.x, at.y + direction.y}); !yield(at) {
					return
				}
			}
		}
	}
}

func (g *grid) nearestFree(p complex128) cell {
	home := cellAt(p)
	best := home
	for steps := 1; g.taken[best]; steps++ {
		for c := range home.ring(steps) {
			if !g.taken[c] && (g.taken[best] || squared(c.center()-p) < squared(best.center()-p)) {
				best = c
			}
		}
	}
	return best
}

// tidy moves a node to the best free cell within two steps.
func (g *grid) tidy(node int) {
	home := g.cells[node]
	best, least := home, g.cost(node, home)
	for steps := 1; steps <= 2; steps++ {
		for c := range home.ring(steps) {
			if g.taken[c] {
				continue
			}
			if cost := g.cost(node, c); cost < least {
				best, least = c, cost
			}
		}
	}
	g.taken[home] = false
	g.cells[node], g.taken[best] = best, true
}

// cost is that of having the node at a cell.
func (g *grid) cost(node int, at cell) float64 {
	cost := squared(at.center() - g.ideal[node])
	for _, next := range g.links[node] {
		for other, c := range g.cells {
			if other != node && other != next && behind(at, g.cells[next], c) {
				cost += behindCost
			}
		}
	}
	for _, pair := range g.pairs {
		if pair[0] == node || pair[1] == node {
			continue
		}
		from, to := g.cells[pair[0]], g.cells[pair[1]]
		if behind(from, to, at) {
			cost += behindCost
		}
		for _, next := range g.links[node] {
			if cross(from, to, at, g.cells[next]) {
				cost += crossingCost
			}
		}
	}
	return cost
}

// behind reports whether the link from a to b passes behind the box at c. A
// box takes at most 0.8 of its cell's width and 0.6 of its height.
func behind(a, b, c cell) bool {
	return min(a.x, b.x) <= c.x && c.x <= max(a.x, b.x) && min(a.y, b.y) <= c.y && c.y <= max(a.y, b.y) &&
		10*abs(side(a, b, c)) < 8*abs(b.y-a.y)+3*abs(b.x-a.x)
}

func cross(a, b, c, d cell) bool {
	return side(a, b, c)*side(a, b, d) < 0 && side(c, d, a)*side(c, d, b) < 0
}

// side has the sign of the side of the line through a and b on which c lies.
func side(a, b, c cell) int { return (b.x-a.x)*(c.y-a.y) - (b.y-a.y)*(c.x-a.x) }

func abs(n int) int { return max(n, -n) }

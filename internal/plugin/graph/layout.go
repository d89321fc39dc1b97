package graph

import (
	"cmp"
	"math"
	"slices"
)

// cell is a place in a grid laid like bricks. x counts half cells, so x+y is
// even. No two routers share a cell, which is why no two labels collide.
type cell struct{ x, y int }

// adjacency lists each node's neighbors, by index.
type adjacency [][]int

// layout returns a cell for each router, none of them left of or above 0.
func (g *Graph) layout() []cell {
	type island struct {
		nodes []int
		cells []cell
		size  cell
	}
	var islands []island
	area := 0
	all := g.adjacency()
	for _, nodes := range all.components() {
		links, share := all.among(nodes), float64(len(nodes))/float64(len(all))
		i := island{nodes: nodes, cells: snap(links, spread(links, share), share)}
		i.size = normalize(i.cells)
		islands, area = append(islands, i), area+i.size.x*i.size.y
	}
	slices.SortStableFunc(islands, func(a, b island) int { return cmp.Compare(len(b.nodes), len(a.nodes)) })

	// The islands stand on shelves, the largest first.
	cells := make([]cell, len(g.Routers))
	width := max(int(math.Sqrt(float64(2*area))), 10)
	var at cell
	bottom := 0
	for _, i := range islands {
		if width = max(width, i.size.x); at.x+i.size.x > width {
			at = cell{0, bottom}
		}
		for j, c := range i.cells {
			cells[i.nodes[j]] = cell{at.x + c.x, at.y + c.y}
		}
		at.x, bottom = at.x+i.size.x, max(bottom, at.y+i.size.y)
	}
	return cells
}

// normalize moves cells to the origin, and returns the room that they take.
func normalize(cells []cell) (size cell) {
	least := cells[0]
	for _, c := range cells {
		least = cell{min(least.x, c.x), min(least.y, c.y)}
	}
	for i, c := range cells {
		cells[i] = cell{c.x - least.x, c.y - least.y}
		size = cell{max(size.x, cells[i].x+2), max(size.y, cells[i].y+1)}
	}
	return size
}

func (g *Graph) index() map[string]int {
	index := make(map[string]int, len(g.Routers))
	for i, r := range g.Routers {
		index[r.ID] = i
	}
	return index
}

func (g *Graph) adjacency() adjacency {
	index, all := g.index(), make(adjacency, len(g.Routers))
	for i, l := range g.Links {
		if i == 0 || !sameEnds(l, g.Links[i-1]) {
			from, to := index[l.From], index[l.To]
			all[from], all[to] = append(all[from], to), append(all[to], from)
		}
	}
	return all
}

func sameEnds(a, b Link) bool { return a.From == b.From && a.To == b.To }

// walk visits, nearest first, all that can be reached from a node and whose
// hops is still -1. It fills in hops.
func (a adjacency) walk(from int, hops []int) []int {
	visited := []int{from}
	hops[from] = 0
	for i := 0; i < len(visited); i++ {
		for _, next := range a[visited[i]] {
			if hops[next] < 0 {
				visited, hops[next] = append(visited, next), hops[visited[i]]+1
			}
		}
	}
	return visited
}

func (a adjacency) unvisited() []int { return slices.Repeat([]int{-1}, len(a)) }

// components returns the sorted nodes of each connected part.
func (a adjacency) components() [][]int {
	var all [][]int
	hops := a.unvisited()
	for node := range a {
		if hops[node] < 0 {
			all = append(all, slices.Sorted(slices.Values(a.walk(node, hops))))
		}
	}
	return all
}

// among renumbers a component from 0.
func (a adjacency) among(nodes []int) adjacency {
	part := make(adjacency, len(nodes))
	for i, node := range nodes {
		for _, next := range a[node] {
			j, _ := slices.BinarySearch(nodes, next)
			part[i] = append(part[i], j)
		}
	}
	return part
}

// pairs returns each link once.
func (a adjacency) pairs() [][2]int {
	var pairs [][2]int
	for from := range a {
		for _, to := range a[from] {
			if from < to {
				pairs = append(pairs, [2]int{from, to})
			}
		}
	}
	return pairs
}

// boxes returns where each router is drawn, and the room that all take.
func (g *Graph) boxes() (boxes []box, width, height int) {
	detailed := len(g.Routers) <= mostDetailed
	boxes = make([]box, len(g.Routers))
	widest, palette := 0, g.palette()
	for i, r := range g.Routers {
		boxes[i] = box{width: textWidth(shorten(r.Name), nameSize) + 16, height: 24}
		if detailed {
			boxes[i] = box{width: max(boxes[i].width, textWidth(r.detail(palette.of(r)), detailSize)+16, 72), height: 40}
		}
		widest = max(widest, boxes[i].width)
	}
	// Rows grow with the names, or long ones would flatten a large network into a strip.
	halfCell := max(widest*5/8, widest/2+12)
	row := max(halfCell*3/2, 52)
	if detailed {
		halfCell, row = max(halfCell, widest/2+24), 88
	}
	for i, at := range g.layout() {
		b := &boxes[i]
		b.x, b.y = widest/2+at.x*halfCell, b.height/2+at.y*row
		width, height = max(width, b.x+widest/2), max(height, b.y+b.height/2)
	}
	return boxes, width, height
}

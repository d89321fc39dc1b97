package graph

import (
	"fmt"
	"io"
	"math/rand/v2"
	"testing"

	"github.com/isisfabric/isis-fabric-operator/internal/isis"
)

// network links routers r0 to rN as peers says.
func network(n int, peers func(i int) []int) *Graph {
	b := newBuilder()
	id := func(i int) string { return fmt.Sprintf("%012d", i) }
	for i := range n {
		b.router(id(i), fmt.Sprint("r", i))
		for _, peer := range peers(i) {
			b.link(id(i), id(peer), isis.Level2)
		}
	}
	return b.graph("test", NoRisk, nil)
}

// shapes are the networks of n routers that strain a layout in different ways.
func shapes(n int) map[string]*Graph {
	random := rand.New(rand.NewPCG(1, 2))
	return map[string]*Graph{
		"ring":     network(n, func(i int) []int { return []int{(i + 1) % n} }),
		"chain":    network(n, func(i int) []int { return []int{max(i-1, 0)} }),
		"star":     network(n, func(int) []int { return []int{0} }),
		"tree":     network(n, func(i int) []int { return []int{i / 3} }),
		"isolated": network(n, func(int) []int { return nil }),
		"pairs":    network(n, func(i int) []int { return []int{i &^ 1} }),
		"clos":     network(n, func(int) []int { return []int{0, 1 % n, 2 % n, 3 % n} }),
		"random":   network(n, func(int) []int { return []int{random.IntN(n), random.IntN(n)} }),
	}
}

func TestNoTwoBoxesTouchAndAllAreOnThePage(t *testing.T) {
	for _, n := range []int{1, 2, 8, mostDetailed + 1, 80} {
		for name, g := range shapes(n) {
			g.Routers[0].Name = "東京のとても長い名前のルーター.backbone.example.net"
			boxes, width, height := g.boxes()
			for i, a := range boxes {
				if a.x < a.width/2 || a.y < a.height/2 || a.x+a.width/2 > width || a.y+a.height/2 > height {
					t.Fatalf("%s of %d: %v is outside %d by %d", name, n, a, width, height)
				}
				const marks = 16 // a sender's stack on one side, a blocker's sign on the other
				for _, b := range boxes[:i] {
					if abs(a.x-b.x) < (a.width+b.width)/2+marks && abs(a.y-b.y) < (a.height+b.height)/2+marks {
						t.Fatalf("%s of %d: %v touches %v", name, n, a, b)
					}
				}
			}
		}
	}
}

func TestNoLinkOfASparseNetworkPassesBehindARouter(t *testing.T) {
	for _, name := range []string{"ring", "chain", "tree", "pairs"} {
		g := shapes(30)[name]
		boxes, _, _ := g.boxes()
		inTheWay := newObstacles(boxes)
		for _, pair := range g.adjacency().pairs() {
			if from, to := boxes[pair[0]], boxes[pair[1]]; inTheWay.hidden(from, to, inTheWay.bow(from, to)) > 0 {
				t.Errorf("%s: the link %v passes behind a router", name, pair)
			}
		}
	}
}

func TestALinkBendsRoundARouterInItsWay(t *testing.T) {
	row := []box{{40, 100, 60, 24}, {140, 100, 60, 24}, {240, 100, 60, 24}}
	inTheWay := newObstacles(row)
	if bow := inTheWay.bow(row[0], row[1]); bow != 0 {
		t.Errorf("a clear link is bent by %v", bow)
	}
	if middle := bowed(row[0], row[2], inTheWay.bow(row[0], row[2]), 0).at(0.5); abs(int(imag(middle))-100) <= 12 {
		t.Errorf("the link passes through %v, behind the router in the middle", middle)
	}
}

func BenchmarkWriteSVG(b *testing.B) {
	for _, n := range []int{200, MaxRouters} {
		for name, g := range shapes(n) {
			b.Run(fmt.Sprint(n, "/", name), func(b *testing.B) {
				for b.Loop() {
					if err := g.WriteSVG(io.Discard); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}

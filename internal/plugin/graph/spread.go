package graph

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
)

const (
	spreadRounds = 40
	// springBudget bounds the work of one round, over the whole graph.
	springBudget = 400_000
)

// spring wants two nodes as far apart as they are hops.
type spring struct{ a, b, hops int }

// spread places a connected graph in the plane so that distance follows hop
// count, by stochastic gradient descent on stress. In a large graph each round
// measures from a sample of the nodes. share is its part of the budget.
func spread(links adjacency, share float64) []complex128 {
	random := rand.New(rand.NewPCG(9885, 30))
	points := make([]complex128, len(links))
	for i := range points {
		points[i] = complex(random.Float64(), random.Float64())
	}
	pairs := links.pairs()
	sources := min(len(links), max(int(share*springBudget)/(len(links)+len(pairs)), 4))
	var springs []spring
	longest := 1
	for round := range spreadRounds {
		springs = springs[:0]
		for _, pair := range pairs {
			springs = append(springs, spring{pair[0], pair[1], 1})
		}
		for _, from := range random.Perm(len(links))[:sources] {
			hops := links.unvisited()
			for _, to := range links.walk(from, hops)[1:] {
				springs, longest = append(springs, spring{from, to, hops[to]}), max(longest, hops[to])
			}
		}
		random.Shuffle(len(springs), func(i, j int) { springs[i], springs[j] = springs[j], springs[i] })

		// The step falls from one that satisfies any spring to one that nudges the shortest.
		first, last := float64(longest*longest), 0.05
		step := first * math.Pow(last/first, float64(round)/(spreadRounds-1))
		for _, s := range springs {
			s.relax(points, step)
		}
	}
	lieFlat(points)
	return points
}

func (s spring) relax(points []complex128, step float64) {
	apart, want := points[s.a]-points[s.b], float64(s.hops)
	length := max(math.Sqrt(squared(apart)), 1e-9)
	move := apart * complex(min(step/(want*want), 1)*(length-want)/(2*length), 0)
	points[s.a] -= move
	points[s.b] += move
}

func squared(p complex128) float64 { return real(p)*real(p) + imag(p)*imag(p) }

// lieFlat centers the points and turns their longest axis level, to suit a page.
func lieFlat(points []complex128) {
	var center, axis complex128
	for _, p := range points {
		center += p / complex(float64(len(points)), 0)
	}
	for _, p := range points {
		axis += (p - center) * (p - center)
	}
	turn := cmplx.Rect(1, -cmplx.Phase(axis)/2)
	for i, p := range points {
		points[i] = (p - center) * turn
	}
}

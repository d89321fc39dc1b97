package graph

import (
	"math"
	"math/cmplx"
)

const (
	// mostRouted is the number of links past which bending would be slow, and help nobody.
	mostRouted = 3000
	// tile is the side, in pixels, of the squares in which boxes are looked up.
	tile = 4
)

// bows are tried in order: how far, in pixels, a link's middle may stand aside.
// None reaches past the margin of the page.
var bows = []float64{0, 12, -12, 22, -22, 34, -34}

// curve is a quadratic Bézier curve.
type curve struct{ from, control, to complex128 }

// bowed joins two boxes' centers. Its middle stands aside by bow, and all of it by shift.
func bowed(a, b box, bow, shift float64) curve {
	from, to := complex(float64(a.x), float64(a.y)), complex(float64(b.x), float64(b.y))
	aside := (to - from) * complex(0, 1/cmplx.Abs(to-from))
	from, to = from+aside*complex(shift, 0), to+aside*complex(shift, 0)
	return curve{from, (from+to)/2 + aside*complex(2*bow, 0), to}
}

func (c curve) at(t float64) complex128 {
	return c.from*complex((1-t)*(1-t), 0) + c.control*complex(2*t*(1-t), 0) + c.to*complex(t*t, 0)
}

// obstacles knows which box covers each tile. A link that passed behind one
// would seem to end there.
type obstacles map[[2]int]box

func newObstacles(boxes []box) obstacles {
	const clearance = 2
	o := obstacles{}
	for _, b := range boxes {
		for x := b.x - b.width/2 - clearance; x < b.x+b.width/2+clearance+tile; x += tile {
			for y := b.y - b.height/2 - clearance; y < b.y+b.height/2+clearance+tile; y += tile {
				o[[2]int{x / tile, y / tile}] = b
			}
		}
	}
	return o
}

// bow returns the least bow that keeps most of a link out from behind other boxes.
func (o obstacles) bow(from, to box) float64 {
	best, fewest := 0.0, math.MaxInt
	for _, bow := range bows {
		if hidden := o.hidden(from, to, bow); hidden < fewest {
			best, fewest = bow, hidden
		}
		if fewest == 0 {
			break
		}
	}
	return best
}

// hidden counts the points along a link that other boxes cover.
func (o obstacles) hidden(from, to box, bow float64) (count int) {
	c := bowed(from, to, bow, 0)
	points := min(int(cmplx.Abs(c.to-c.from))/tile, 400)
	for i := range points {
		p := c.at(float64(i) / float64(points))
		if b, covered := o[[2]int{int(real(p)) / tile, int(imag(p)) / tile}]; covered && b != from && b != to {
			count++
		}
	}
	return count
}

// outside returns the part of a link that lies between the boxes at its ends.
func (c curve) outside(from, to box) curve {
	const step = 1.0 / 256
	start, end := 0.0, 1.0
	for start < 0.5 && from.covers(c.at(start)) {
		start += step
	}
	for end > 0.5 && to.covers(c.at(end)) {
		end -= step
	}
	first, last := c.at(start), c.at(end)
	return curve{first, 2*c.at((start+end)/2) - (first+last)/2, last}
}

func (b box) covers(p complex128) bool {
	return 2*abs(int(real(p))-b.x) <= b.width && 2*abs(int(imag(p))-b.y) <= b.height
}

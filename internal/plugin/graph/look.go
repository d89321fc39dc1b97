package graph

import "maps"

const (
	ink       = "#1f2328"
	faintInk  = "#59636e"
	senderInk = "#0550ae"
	white     = "#ffffff"
)

// look is how a router's box is drawn. Its sign, or its dark fill, tells it apart without color.
type look struct{ fill, stroke, ink, sign, legend string }

var (
	looks = palette{
		Clear:       {white, faintInk, ink, "", "does not block"},
		Unstated:    {white, faintInk, ink, "~", "may block: not in status"},
		Unknown:     {"#fff8dc", "#7d4e00", ink, "?", "blocks: Unknown"},
		Unsupported: {"#ffebe9", "#b3161f", ink, "!", "blocks: Unsupported"},
	}
	// quietLooks are for a mark that is the rule in a network, and not the exception.
	quietLooks = palette{
		Unstated:    {"#f0f2f5", "#afb8c1", faintInk, "", "may block: not in status"},
		Unknown:     {"#f1ecdc", "#a89f84", ink, "", "has not shown support: Unknown"},
		Unsupported: {"#d5dbe2", "#8c959f", ink, "", "has not shown support"},
	}

	// Solid colors are kept for what needs a person now.
	alarms = map[Risk]look{
		Sending:   {"#cf222e", "#a40e26", white, "", "sends parts: at risk"},
		NearLimit: {"#f5a623", "#8a4b00", ink, "", "near the limit"},
	}
	halted = look{"#6639ba", "#512a97", white, "", "halted wave"}
)

// mostSingledOut is the number of routers with one mark past which none of them stands out.
const mostSingledOut = 20

// palette has the look of each mark in one picture.
type palette map[Mark]look

// palette draws a common mark quietly. On most networks no router has shown
// support, and a picture full of red boxes would hide the one that sends.
func (g *Graph) palette() palette {
	counts := map[Mark]int{}
	for _, r := range g.Routers {
		counts[r.Mark]++
	}
	p := maps.Clone(looks)
	for mark, quiet := range quietLooks {
		if n := counts[mark]; n > mostSingledOut || n > 1 && 2*n > len(g.Routers) {
			p[mark] = quiet
		}
	}
	return p
}

// of returns a router's look: that of its alarm if it has one, with the sign of its mark.
func (p palette) of(r Router) look {
	l, raised := r.alarm()
	if !raised {
		return p[r.Mark]
	}
	l.sign = p[r.Mark].sign
	return l
}

// alarm returns the look of the most urgent thing about a router, if there is any.
func (r Router) alarm() (look, bool) {
	if r.Halt != "" && r.Risk != Sending {
		return halted, true
	}
	l, raised := alarms[r.Risk]
	return l, raised
}

package feature

// Most unifications fail at an atom just under the root. Each such pair of a feature and
// a value has a bit, so that nearly all of those failures cost a few ANDs.

type bits [4]uint64

type quickCheck struct {
	bitOf     map[[2]int32]int // by feature and value
	ofFeature []bits           // the bits of all its values
}

// signature is the pairs that a structure has, and those that it rules out.
type signature struct{ has, lacks bits }

func (a *signature) excludes(b *signature) bool {
	return a.has[0]&b.lacks[0]|a.has[1]&b.lacks[1]|a.has[2]&b.lacks[2]|a.has[3]&b.lacks[3] != 0
}

// pairs yields the features under a root that have an atom, or a structure of some type.
func (h *heap) pairs(root Node, yield func(pair [2]int32)) {
	for _, a := range h.arcsOf(h.find(root)) {
		value := h.find(a.Node)
		if h.nodes[value].kind == structure {
			value = h.child(value, typeFeature)
		}
		if value != none && h.nodes[value].kind == atom {
			yield([2]int32{a.feature, h.nodes[value].name})
		}
	}
}

// chooseBits takes the pairs of the daughters, since only those can make a result fail.
func (g *Grammar) chooseBits() {
	g.bitOf, g.ofFeature = map[[2]int32]int{}, make([]bits, len(g.names))
	h := heap{Grammar: g}
	for _, r := range g.Rules {
		for _, part := range r.parts[1:] {
			if h.reset(); part == "" {
				continue
			}
			h.pairs(h.thawOne(part, h.blank(r)), func(pair [2]int32) {
				if _, known := g.bitOf[pair]; !known && len(g.bitOf) < 64*len(bits{}) {
					bit := len(g.bitOf)
					g.bitOf[pair] = bit
					g.ofFeature[pair[0]][bit/64] |= 1 << (bit % 64)
				}
			})
		}
	}
}

func (h *heap) sign(root Node) (s signature) {
	h.pairs(root, func(pair [2]int32) {
		for i, all := range h.ofFeature[pair[0]] {
			s.lacks[i] |= all
		}
		if bit, known := h.bitOf[pair]; known {
			s.has[bit/64] |= 1 << (bit % 64)
			s.lacks[bit/64] &^= 1 << (bit % 64)
		}
	})
	return s
}

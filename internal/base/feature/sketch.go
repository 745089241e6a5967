package feature

// A sketch is a structure with some of its values left open. It unifies with all that the
// structure does, so where a sketch clashes, the structure would. Cutting structures to a fixed
// depth leaves finitely many of them: this is the restriction of Stuart Shieber (ACL 1985).

// roughDepth is how many levels of structures a rough sketch keeps beneath its root.
const roughDepth = 2

type sketchKey struct {
	state State
	rough bool
}

// Sketch returns the mother of a state that may not be complete, with its meanings and joined
// tuples left open. A rough sketch also leaves open whatever is deeply nested.
func (u *Unifier) Sketch(s State, rough bool) Result {
	key := sketchKey{s, rough}
	if r, known := u.sketched[key]; known {
		return r
	}
	mother := u.part(s, 0)
	for n := range Node(len(u.nodes)) {
		if kind := u.nodes[n].kind; kind == meaning || kind == joined {
			u.leaveOpen(n)
		}
	}
	if rough {
		u.restrict(mother)
	}
	r := u.result(mother)
	u.sketched[key] = r
	u.Keep(4)
	return r
}

// leaveOpen turns a node into a variable.
func (h *heap) leaveOpen(n Node) { h.nodes[n] = node{kind: variable, forward: none} }

// restrict leaves open the structures and tuples that lie more than roughDepth beneath a root.
func (h *heap) restrict(root Node) {
	depths := map[Node]int{root: 0}
	for queue := []Node{root}; len(queue) > 0; queue = queue[1:] {
		n := queue[0]
		if depths[n] > roughDepth && h.nodes[n].kind != atom {
			h.leaveOpen(n)
		}
		for _, a := range h.arcsOf(n) {
			if _, seen := depths[a.Node]; !seen {
				depths[a.Node] = depths[n] + 1
				queue = append(queue, a.Node)
			}
		}
	}
	h.work += costOfNode * len(depths)
}

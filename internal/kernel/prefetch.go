package kernel

import "runtime"

const cachedEntries = 1 << 17

func (a *Array[V, P]) prefetchPath(start int) {
	items, claims, shift := a.Items[:a.Tail], a.Claims, a.Shift&31
	for start < len(claims) {
		child := childGroup(start, claims[start])
		if child >= len(items)>>shift {
			return
		}
		start = child << shift
		if start < 1<<13 {
			continue
		}
		group := items[start:][:min(1<<shift, 64)]
		for i := 0; i < len(group); i += 8 {
			runtime.KeepAlive(group[i].Priority)
		}
	}
}

package vector

import (
	"slices"
	"strings"
)

// allowed returns the last path that needs no feature which godebug turns off. It reads
// the settings as the runtime does: a later one wins, "all" stands for every feature, and
// one that is malformed is ignored. The runtime has already warned of those.
func allowed(godebug string) Path {
	off := func(features ...string) bool {
		return slices.ContainsFunc(features, func(feature string) bool { return isOff(godebug, feature) })
	}
	switch {
	case off("avx", "avx2", "bmi2", "popcnt"):
		return Go
	case off("avx512f", "avx512vl"):
		return AVX2
	}
	return AVX512
}

func isOff(godebug, feature string) (off bool) {
	for setting := range strings.SplitSeq(godebug, ",") {
		switch setting {
		case "cpu.all=off", "cpu." + feature + "=off":
			off = true
		case "cpu.all=on", "cpu." + feature + "=on":
			off = false
		}
	}
	return off
}

package vector

import "strings"

// allowed returns the last path that needs no feature which godebug turns off. It reads
// the settings as the runtime does: a later one wins, "all" stands for every feature, and
// one that is malformed is ignored. The runtime has already warned of those.
func allowed(godebug string) Path {
	off := func(features ...string) bool {
		for _, feature := range features {
			on := true
			for setting := range strings.SplitSeq(godebug, ",") {
				key, value, _ := strings.Cut(setting, "=")
				if (key == "cpu.all" || key == "cpu."+feature) && (value == "on" || value == "off") {
					on = value == "on"
				}
			}
			if !on {
				return true
			}
		}
		return false
	}
	switch {
	case off("avx", "avx2", "bmi2", "popcnt"):
		return Go
	case off("avx512f", "avx512vl"):
		return AVX2
	}
	return AVX512
}

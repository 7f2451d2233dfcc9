package vector

// features are what an amd64 processor reports (Intel's manual, volume 1, sections 14.3 and 15.2).
type features struct {
	basic    uint32 // ECX of CPUID's leaf 1
	extended uint32 // EBX of leaf 7
	saved    uint32 // XCR0: the registers that the operating system saves
}

// The bits of basic, of extended and of saved.
const (
	popcnt, osxsave, avx          = 1 << 23, 1 << 27, 1 << 28
	avx2, bmi2, avx512f, avx512vl = 1 << 5, 1 << 8, 1 << 16, 1 << 31
	savesYMM, savesZMM            = 0x06, 0xe6
)

func has(bits, wanted uint32) bool { return bits&wanted == wanted }

// supported returns the last path that is safe on an operating system. It follows Go's own package
// internal/cpu:
//
//   - NetBSD corrupts the AVX registers when a signal arrives (golang/go#80285).
//   - macOS has corrupted the AVX-512 masks in the same way (golang/go#49233). It reports those
//     registers only to a thread that has used them. Go asks at its start, and so never finds
//     them. We ask later, and might.
func supported(goos string, f features) Path {
	hasAVX2 := has(f.basic, popcnt|avx) && has(f.extended, avx2|bmi2) && has(f.saved, savesYMM)
	hasAVX512 := has(f.extended, avx512f|avx512vl) && has(f.saved, savesZMM)
	switch {
	case !hasAVX2 || goos == "netbsd":
		return Go
	case !hasAVX512 || goos == "darwin" || goos == "ios":
		return AVX2
	}
	return AVX512
}

package pieces

import (
	"reflect"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// testLengths tries every length near none, one, two, three and four pieces.
func testLengths[E comparable](t *testing.T, element func(i int) E) {
	perPiece := max(1, pieceBytes/int(reflect.TypeFor[E]().Size()))
	all := make([]E, 4*perPiece+4)
	for i := range all {
		all[i] = element(i)
	}
	zeros := make([]E, len(all))
	for _, border := range []int{0, perPiece, 2 * perPiece, 3 * perPiece, 4 * perPiece} {
		for n := max(0, border-3); n <= border+3; n++ {
			copied := make([]E, n+1)
			Copy(copied, all[:n])
			require.True(t, slices.Equal(append(all[:n:n], zeros[0]), copied), "Copy of %d", n)

			moved := slices.Clone(all[:n+1])
			Copy(moved, moved[1:])
			require.True(t, slices.Equal(all[1:n+1], moved[:n]), "Copy of %d onto itself", n)

			cleared := slices.Clone(all[:n+1])
			Clear(cleared[:n])
			require.True(t, slices.Equal(append(zeros[:n:n], all[n]), cleared), "Clear of %d", n)

			require.True(t, slices.Equal(all[:n+1], Append(Clone(all[:n]), all[n])), "Append to %d", n)
		}
	}
}

func TestThePiecesCoverEveryLength(t *testing.T) {
	testLengths(t, func(i int) uint8 { return uint8(i%251 + 1) })
	testLengths(t, func(i int) [3]int64 { return [3]int64{1, 2, int64(i)} })
	testLengths(t, func(int) *int { return new(int) })
	testLengths(t, func(i int) [pieceBytes + 1]byte { return [...]byte{0: 1, pieceBytes: byte(i)} })
}

func TestAPieceIsSizedInBytes(t *testing.T) {
	for size, perPiece := range map[int]int{1: pieceBytes, 8: pieceBytes / 8, 24: pieceBytes / 24, 2 * pieceBytes: 1} {
		element := reflect.New(reflect.ArrayOf(size, reflect.TypeFor[byte]())).Interface()
		assert.True(t, isPiece(perPiece, element), size)
		assert.False(t, isPiece(perPiece+1, element), size)
	}
}

// One copy moves overlapping elements as if all at once. A later piece reads what an earlier one
// has written, so a copy toward the end of the same slice shows where the pieces meet.
func TestEachLargeElementIsAPiece(t *testing.T) {
	s := make([][pieceBytes]byte, 9)
	s[0][0] = 1
	Copy(s[1:], s[:8])
	assert.EqualValues(t, 1, s[8][0])
}

func TestGrowKeepsStorageThatIsEnough(t *testing.T) {
	s := make([]int, 100, 110)
	assert.Same(t, &s[0], &Grow(s, 10)[0])
	assert.Same(t, &s[0], &Grow(s, -1)[0])
	assert.Equal(t, 125, cap(Grow(s, 11)))
}

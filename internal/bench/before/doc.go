// Package before holds container/heap programs, each the fastest that we could write
// for its job. Package after is the same text with one import line changed.
package before

//go:generate sh -c "for f in clocks firsts jobs merge pool queues searches tasks; do sed -f move.sed $DOLLAR{f}.go | gofmt > ../after/z$DOLLAR{f}.go; done"

// Package before holds container/heap programs, each the fastest that we could write
// for its job. Package after is the same text with one import line changed.
package before

//go:generate go run ../../cmd/moveimport . ../after

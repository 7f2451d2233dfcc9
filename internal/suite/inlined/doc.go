// Package inlined reads the assembly of the hot paths, and of a program that imports us, to check
// that what should be inlined is. Package wrapped does the same for a program that never imports us.
package inlined

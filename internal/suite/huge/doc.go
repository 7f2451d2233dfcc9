// Package huge tests elements that are larger than any number of bytes that the library divides by
// an element's size. It is apart from the suite so that the two compile side by side.
package huge

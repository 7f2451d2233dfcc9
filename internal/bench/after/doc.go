// Package after is package before, moved to this module by its import line.
package after

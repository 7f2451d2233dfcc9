// Package wrapped tests and times heaps behind a generic library, from a program that
// never imports it. Both are in testdata. docs/design.md has the rule that they check.
package wrapped

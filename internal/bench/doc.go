// Package bench times the jobs that real programs give a heap. The paper's own
// benchmark is in the root package, and those of the peers in ../compare.
//
// A job runs on our types, and as a container/heap program: with that package as
// impl=ContainerHeap, and with only its import line changed as impl=Imported.
package bench

// Package suite has the tests that run over several types, and often over every type, depth,
// direction and order. Each file is named for what it tests, and a helper_ file tests nothing.
// helper_variants_test.go lists the variants, and helper_adapters_test.go makes each a
// heaptest.Heap.
package suite

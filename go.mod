module github.com/heaps/heaps

go 1.24.0

// Only tests use these. They are old so that importing this module seldom raises them.
require (
	github.com/stretchr/testify v1.9.0
	golang.org/x/exp v0.0.0-20220722155223-a9213eeb770e
)

require (
	github.com/davecgh/go-spew v1.1.1 // indirect
	github.com/pmezard/go-difflib v1.0.0 // indirect
	gopkg.in/yaml.v3 v3.0.1 // indirect
)

module adopter

go 1.24.0

require (
	github.com/stretchr/testify v1.9.0
	golang.org/x/exp v0.0.0-20230713183714-613f0c0eb8a1
)

version: "2"

linters:
  default: standard
  enable:
    - errorlint
    - gocritic
    - misspell
    - nolintlint
    - revive
    - testifylint
    - unconvert
    - unparam
    - usetesting
  settings:
    errcheck:
      exclude-functions:
        - (*os.File).Close # only files that were read
    gocritic:
      disabled-checks:
        - dupSubExpr # x != x is the test for NaN
        - unlambda # a benchmark's comparator is spelled as a user would spell it
    staticcheck:
      checks:
        - all
        - -QF1001 # !(a >= b) is not a < b when a is NaN
  exclusions:
    generated: disable
    rules:
      - path: (^|_asm/)(main|partition|count)\.go$ # avo is meant to read as assembly
        text: dot.imports

formatters:
  enable:
    - gofmt

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

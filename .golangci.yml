version: "2"
run:
  build-tags: [interop, image]
linters:
  default: standard
  enable:
    - bodyclose
    - copyloopvar
    - depguard
    - errorlint
    - gocognit
    - gocritic
    - intrange
    - misspell
    - modernize
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - unparam
    - usestdlibvars
  settings:
    gocognit:
      min-complexity: 30
    nolintlint:
      require-explanation: true
      require-specific: true
    depguard:
      rules:
        product:
          files: ["**/api/**", "**/cmd/**", "**/controllers/**", "**/internal/**", "!**/test/sim/**", "!$test"]
          deny:
            - pkg: github.com/isisfabric/isis-fabric-operator/test/sim
              desc: the simulator is for tests and the demo
            - pkg: github.com/isisfabric/isis-fabric-operator/hack
              desc: tools are not part of the product
        simulator:
          files: ["**/test/sim/**", "!$test"]
          deny:
            - pkg: github.com/isisfabric/isis-fabric-operator/internal/platform
              desc: a simulator that shares the drivers' paths cannot catch their mistakes
        decisions:
          files: ["**/internal/isis/**", "**/internal/lsdb/**", "**/internal/capability/**", "**/internal/rollout/**", "!$test"]
          deny:
            - pkg: k8s.io
              desc: decisions are pure functions of a snapshot
            - pkg: sigs.k8s.io
              desc: decisions are pure functions of a snapshot
            - pkg: google.golang.org/grpc
              desc: decisions are pure functions of a snapshot
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/isisfabric/isis-fabric-operator]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0

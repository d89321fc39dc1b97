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
    - forbidigo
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
    forbidigo:
      analyze-types: true
      forbid:
        - pattern: ^time\.(Now|Since|Until|Sleep|After|AfterFunc|Tick|NewTimer|NewTicker)$
          pkg: ^time$
          msg: a pure package is told the time by its caller
        - pattern: \.(Now|NowMicro)$
          pkg: ^k8s\.io/apimachinery/pkg/apis/meta/v1$
          msg: a pure package is told the time by its caller
    depguard:
      rules:
        product:
          files: ["${config-path}/{api,cmd,controllers,internal}/**", "!$test"]
          deny:
            - pkg: github.com/isisfabric/isis-fabric-operator/test
              desc: the simulator and the lab are for tests and the demo
            - pkg: github.com/isisfabric/isis-fabric-operator/hack
              desc: tools are not part of the product
        operator:
          files: ["${config-path}/{api,cmd,controllers,internal}/**", "!${config-path}/cmd/kubectl-isis/**", "!${config-path}/internal/plugin/**", "!$test"]
          deny:
            - pkg: github.com/isisfabric/isis-fabric-operator/internal/plugin
              desc: these packages belong to kubectl-isis; move what the operator needs too out of them
        simulator:
          files: ["${config-path}/test/sim/**", "!$test"]
          deny:
            - pkg: github.com/isisfabric/isis-fabric-operator/internal/platform
              desc: a simulator that shares the drivers' paths cannot catch their mistakes

        # The pure side: isis, lsdb, capability, rollout, status. Each may import only
        # what is listed for it, which comes before it in that order.
        pure:
          files: ["${config-path}/internal/{text,software,isis,lsdb,capability,rollout,spec,record,status}/*.go", "!$test"]
          list-mode: lax
          allow: [net/netip]
          deny:
            - {pkg: net, desc: a pure package does no I/O}
            - {pkg: os, desc: a pure package does no I/O}
            - {pkg: syscall, desc: a pure package does no I/O}
        text:
          files: ["${config-path}/internal/text/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - golang.org/x/text
        software:
          files: ["${config-path}/internal/software/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/isisfabric/isis-fabric-operator/internal/text$
        isis:
          files: ["${config-path}/internal/isis/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/isisfabric/isis-fabric-operator/internal/text$
        lsdb:
          files: ["${config-path}/internal/lsdb/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/isisfabric/isis-fabric-operator/internal/text$
            - github.com/isisfabric/isis-fabric-operator/internal/isis$
        capability:
          files: ["${config-path}/internal/capability/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/isisfabric/isis-fabric-operator/internal/text$
            - github.com/isisfabric/isis-fabric-operator/internal/software$
            - github.com/isisfabric/isis-fabric-operator/internal/isis$
            - github.com/isisfabric/isis-fabric-operator/internal/lsdb$
        rollout:
          files: ["${config-path}/internal/rollout/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/isisfabric/isis-fabric-operator/internal/text$
            - github.com/isisfabric/isis-fabric-operator/internal/software$
            - github.com/isisfabric/isis-fabric-operator/internal/isis$
            - github.com/isisfabric/isis-fabric-operator/internal/lsdb$
            - github.com/isisfabric/isis-fabric-operator/internal/capability$
        # Only these speak in the API's types, and none of them has a client.
        status-spec-record:
          files: ["${config-path}/internal/{spec,record,status}/*.go", "!$test"]
          list-mode: strict
          allow:
            - $gostd
            - github.com/isisfabric/isis-fabric-operator/api/v1alpha1$
            - github.com/isisfabric/isis-fabric-operator/internal/text$
            - github.com/isisfabric/isis-fabric-operator/internal/software$
            - github.com/isisfabric/isis-fabric-operator/internal/isis$
            - github.com/isisfabric/isis-fabric-operator/internal/lsdb$
            - github.com/isisfabric/isis-fabric-operator/internal/capability$
            - github.com/isisfabric/isis-fabric-operator/internal/rollout$
            - github.com/isisfabric/isis-fabric-operator/internal/spec$
            - k8s.io/apimachinery/pkg/api/meta$
            - k8s.io/apimachinery/pkg/apis/meta/v1$
            - k8s.io/apimachinery/pkg/labels$
            - k8s.io/apimachinery/pkg/types$
            - k8s.io/apimachinery/pkg/util/intstr$
            - k8s.io/utils/ptr$

        # The side that talks to routers: gnmiclient, platform, survey.
        routers:
          files: ["${config-path}/internal/{gnmiclient,platform,survey}/**", "!$test"]
          deny:
            - pkg: github.com/isisfabric/isis-fabric-operator/internal/rollout
              desc: reading and writing routers knows nothing of the planner
            - pkg: github.com/isisfabric/isis-fabric-operator/internal/spec
              desc: reading and writing routers knows nothing of the planner
            - pkg: github.com/isisfabric/isis-fabric-operator/internal/record
              desc: reading and writing routers knows nothing of the planner
            - pkg: github.com/isisfabric/isis-fabric-operator/internal/status
              desc: reading and writing routers knows nothing of status
            - pkg: github.com/isisfabric/isis-fabric-operator/internal/metrics
              desc: reading and writing routers knows nothing of status
            - pkg: github.com/isisfabric/isis-fabric-operator/api
              desc: reading and writing routers knows nothing of Kubernetes
        gnmiclient:
          files: ["${config-path}/internal/gnmiclient/**", "!$test"]
          deny:
            - pkg: github.com/isisfabric/isis-fabric-operator/internal/platform
              desc: the drivers build on the client
        platform:
          files: ["${config-path}/internal/{gnmiclient,platform}/**", "!$test"]
          deny:
            - pkg: github.com/isisfabric/isis-fabric-operator/internal/survey
              desc: the survey builds on the drivers
  exclusions:
    presets: [std-error-handling]
    rules:
      - linters: [forbidigo]
        path-except: ^internal/(text|software|isis|lsdb|capability|rollout|spec|record|status)/[^/]+\.go$
      - linters: [forbidigo]
        path: _test\.go$
formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/isisfabric/isis-fabric-operator]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0

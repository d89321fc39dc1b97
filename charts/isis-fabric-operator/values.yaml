image:
  # No image is published: build the Dockerfile, push it, and name it here.
  repository: registry.example.com/isis-fabric-operator
  # Empty means the chart's appVersion. To pin a digest, write v0.1.0@sha256:...
  tag: ""
  pullPolicy: IfNotPresent
imagePullSecrets: []

# Run only the fabrics in these namespaces, with Roles in place of ClusterRoles. Empty means all.
namespaces: []
# Run only the fabrics whose labels match, such as region=east.
fabricSelector: ""
# More flags for the manager, such as --gnmi-timeout=30s.
extraArgs: []

crds:
  # One release owns the CRDs: set false in the others. Uninstalling keeps them.
  install: true

# One replica leads, and the others stand by.
replicas: 1
# GOMEMLIMIT follows the memory limit.
resources:
  requests:
    cpu: 100m
    memory: 160Mi
  limits:
    memory: 1Gi

metrics:
  enabled: true
  # HTTPS, for clients that Kubernetes authorizes. False is plain HTTP, for anyone.
  secure: true
  # Whether to create the cluster-level RBAC that secure metrics need. Unset, it
  # is created unless namespaces is set.
  clusterRBAC: null
  # A Secret with tls.crt, tls.key and ca.crt. Empty means a self-signed certificate.
  certSecret: ""

# These two need the Prometheus Operator's CRDs.
serviceMonitor:
  enabled: false
  labels: {}
alerts:
  enabled: false
  labels: {}
  # Where your people can read the runbook.
  runbookURL: docs/runbook.md

# A ConfigMap with the Grafana dashboard, for the sidecar of Grafana's own chart.
# It shows the fabrics of every release, so enable it in one.
dashboard:
  enabled: false
  # Where the sidecar looks. Empty means the release's namespace.
  namespace: ""
  # Added to grafana_dashboard: "1", which they can override.
  labels: {}

podAnnotations: {}
podLabels: {}
nodeSelector: {}
tolerations: []
affinity: {}
priorityClassName: ""

image: {repository: example.com/operator, tag: v9, pullPolicy: Always}
imagePullSecrets: [{name: pull-login}]
namespaces: [default]
fabricSelector: region in (east, west)
extraArgs: [--gnmi-timeout=30s]
crds: {install: false}
replicas: 2
resources: {limits: {memory: 2Gi}}
metrics: {clusterRBAC: false, certSecret: serving-cert}
serviceMonitor: {enabled: true, labels: {release: monitoring}}
alerts: {enabled: true, labels: {release: monitoring}, runbookURL: "https://wiki.example.com/isis"}
dashboard: {enabled: true, namespace: default, labels: {grafana_dashboard: network}}
podAnnotations: {k8s.v1.cni.cncf.io/networks: management-network}
podLabels: {team: backbone-team}
nodeSelector: {place: near-routers}
tolerations: [{key: tainted, operator: Exists}]
affinity:
  nodeAffinity:
    requiredDuringSchedulingIgnoredDuringExecution:
      nodeSelectorTerms: [{matchExpressions: [{key: zone, operator: In, values: [zone-a]}]}]
priorityClassName: system-cluster-critical

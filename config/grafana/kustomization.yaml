apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: isis-fabric-system
configMapGenerator:
  - name: isis-fabric-operator-dashboard
    files:
      - isis-fabric.json=dashboard.json
    options:
      disableNameSuffixHash: true
      # The sidecar of Grafana's own chart loads the ConfigMaps that have this label.
      labels:
        grafana_dashboard: "1"

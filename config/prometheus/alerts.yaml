apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: isis-fabric-operator
spec:
  groups:
    # Each rule drops the pod's labels, so that a new leader does not make a new alert.
    - name: isisfabric
      rules:
        - alert: IsisFabricSending
          expr: max by (namespace, fabric) (isisfabric_sending{job="isis-fabric-operator-metrics"}) == 1
          for: 1m
          labels: {severity: critical}
          annotations:
            summary: Multi-part TLVs are reaching a router that has not shown support for them.
            description: "That router may compute other routes than the rest, so traffic can loop or be lost. Run: kubectl isis status -n {{ $labels.namespace }} {{ $labels.fabric }}"
            runbook_url: docs/runbook.md#sending
        - alert: IsisFabricExposed
          expr: max by (namespace, fabric) (isisfabric_exposed{job="isis-fabric-operator-metrics"}) == 1
          for: 1m
          labels: {severity: warning}
          annotations:
            summary: Multi-part TLVs could reach, or do reach, a router that has not shown support for them.
            description: "Unless IsisFabricSending fires too, none has been seen yet. One is sent as soon as a link or prefix outgrows 255 octets. Run: kubectl isis status -n {{ $labels.namespace }} {{ $labels.fabric }}"
            runbook_url: docs/runbook.md#cansend
        - alert: IsisFabricExposureUnknown
          expr: max by (namespace, fabric) (isisfabric_exposure_unknown{job="isis-fabric-operator-metrics"}) == 1
          for: 30m
          labels: {severity: warning}
          annotations:
            summary: The operator cannot see whether multi-part TLVs reach a router without support.
            description: "IsisFabricSending may stay silent although they do. Run: kubectl isis status -n {{ $labels.namespace }} {{ $labels.fabric }}"
            runbook_url: docs/runbook.md#blindspot
        - alert: IsisFabricTruncating
          expr: max by (namespace, fabric) (isisfabric_truncating{job="isis-fabric-operator-metrics"}) == 1
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: A router needs or receives multi-part TLVs while they are off.
            description: "Some attributes are not advertised or not used. Run: kubectl isis status -n {{ $labels.namespace }} {{ $labels.fabric }}"
            runbook_url: docs/runbook.md#neededwhiledisabled
        - alert: IsisFabricRolloutHalted
          expr: max by (namespace, fabric) (isisfabric_rollout_halted{job="isis-fabric-operator-metrics"}) == 1
          for: 1m
          labels: {severity: warning}
          annotations:
            summary: A wave failed, and the rollout waits for a person.
            description: "It is not retried by itself. Run: kubectl isis status -n {{ $labels.namespace }} {{ $labels.fabric }}"
            runbook_url: docs/runbook.md#rollouthalted
        - alert: IsisFabricStale
          expr: >-
            max by (namespace, fabric) (isisfabric_reading_age_seconds{job="isis-fabric-operator-metrics"})
            > 3 * max by (namespace, fabric) (isisfabric_reading_interval_seconds{job="isis-fabric-operator-metrics"}) + 60
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: The link-state database is not being read.
            description: "A router without support could join unseen. Run: kubectl isis status -n {{ $labels.namespace }} {{ $labels.fabric }}"
            runbook_url: docs/runbook.md#lsdbunavailable
        - alert: IsisFabricAttestationExpiring
          expr: max by (namespace, fabric) (isisfabric_next_attestation_expiry_timestamp_seconds{job="isis-fabric-operator-metrics"}) - time() < 7 * 24 * 3600
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: An attestation expires within seven days.
            description: "The routers that it covers will then no longer count as having support. Run: kubectl isis status -n {{ $labels.namespace }} {{ $labels.fabric }}"
            runbook_url: docs/runbook.md#expiressoon
        # Without a leader there are no series, and no rule above can fire.
        - alert: IsisFabricOperatorDown
          expr: absent(leader_election_master_status{job="isis-fabric-operator-metrics"} == 1)
          for: 5m
          labels: {severity: warning, job: isis-fabric-operator-metrics}
          annotations:
            summary: No leading operator is being scraped.
            description: Status may be out of date, and the other alerts cannot fire. Look at the operator's pods and at Prometheus' targets.

# Unit tests for promtool. rules.yaml is the spec of config/prometheus/alerts.yaml.
rule_files: [rules.yaml]
evaluation_interval: 1m
tests:
  - name: each fault fires its own alert, for its own fabric
    interval: 1m
    input_series:
      - {series: 'leader_election_master_status{job="isis-fabric-operator-metrics"}', values: 1x10}
      - {series: 'isisfabric_exposed{job="isis-fabric-operator-metrics", namespace="n", fabric="exposed"}', values: 1x10}
      - {series: 'isisfabric_truncating{job="isis-fabric-operator-metrics", namespace="n", fabric="truncating"}', values: 1x10}
      - {series: 'isisfabric_rollout_halted{job="isis-fabric-operator-metrics", namespace="n", fabric="halted"}', values: 1x10}
      - {series: 'isisfabric_reading_age_seconds{job="isis-fabric-operator-metrics", namespace="n", fabric="stale"}', values: 0+60x10}
      - {series: 'isisfabric_reading_interval_seconds{job="isis-fabric-operator-metrics", namespace="n", fabric="stale"}', values: 30x10}
      - {series: 'isisfabric_exposed{job="isis-fabric-operator-metrics", namespace="n", fabric="well"}', values: 0x10}
      - {series: 'isisfabric_truncating{job="isis-fabric-operator-metrics", namespace="n", fabric="well"}', values: 0x10}
      - {series: 'isisfabric_rollout_halted{job="isis-fabric-operator-metrics", namespace="n", fabric="well"}', values: 0x10}
      - {series: 'isisfabric_reading_age_seconds{job="isis-fabric-operator-metrics", namespace="n", fabric="well"}', values: 0+60x10}
      - {series: 'isisfabric_reading_interval_seconds{job="isis-fabric-operator-metrics", namespace="n", fabric="well"}', values: 900x10}
      - {series: 'isisfabric_exposed{job="another-release-metrics", namespace="n", fabric="not-ours"}', values: 1x10}
    promql_expr_test:
      - expr: &firing count by (alertname, fabric) (ALERTS{alertstate="firing"})
        eval_time: 10m
        exp_samples:
          - {labels: '{alertname="IsisFabricExposed", fabric="exposed"}', value: 1}
          - {labels: '{alertname="IsisFabricTruncating", fabric="truncating"}', value: 1}
          - {labels: '{alertname="IsisFabricRolloutHalted", fabric="halted"}', value: 1}
          - {labels: '{alertname="IsisFabricStale", fabric="stale"}', value: 1}

  - name: only sending pages
    interval: 1m
    input_series:
      - {series: 'leader_election_master_status{job="isis-fabric-operator-metrics"}', values: 1x31}
      - {series: 'isisfabric_sending{job="isis-fabric-operator-metrics", namespace="n", fabric="sending"}', values: 1x31}
      - {series: 'isisfabric_exposed{job="isis-fabric-operator-metrics", namespace="n", fabric="sending"}', values: 1x31}
      - {series: 'isisfabric_sending{job="isis-fabric-operator-metrics", namespace="n", fabric="could-send"}', values: 0x31}
      - {series: 'isisfabric_exposed{job="isis-fabric-operator-metrics", namespace="n", fabric="could-send"}', values: 1x31}
      - {series: 'isisfabric_exposure_unknown{job="isis-fabric-operator-metrics", namespace="n", fabric="blind"}', values: 1x31}
      - {series: 'isisfabric_exposure_unknown{job="isis-fabric-operator-metrics", namespace="n", fabric="rebooting"}', values: 0x10 1x20}
      - {series: 'isisfabric_next_attestation_expiry_timestamp_seconds{job="isis-fabric-operator-metrics", namespace="n", fabric="in-6-days"}', values: 518400x31}
      - {series: 'isisfabric_next_attestation_expiry_timestamp_seconds{job="isis-fabric-operator-metrics", namespace="n", fabric="in-8-days"}', values: 691200x31}
    promql_expr_test:
      - expr: count by (alertname, fabric, severity) (ALERTS{alertstate="firing"})
        eval_time: 31m
        exp_samples:
          - {labels: '{alertname="IsisFabricSending", fabric="sending", severity="critical"}', value: 1}
          - {labels: '{alertname="IsisFabricExposed", fabric="sending", severity="warning"}', value: 1}
          - {labels: '{alertname="IsisFabricExposed", fabric="could-send", severity="warning"}', value: 1}
          - {labels: '{alertname="IsisFabricExposureUnknown", fabric="blind", severity="warning"}', value: 1}
          - {labels: '{alertname="IsisFabricAttestationExpiring", fabric="in-6-days", severity="warning"}', value: 1}

  - name: a new leader does not restart the wait
    interval: 1m
    input_series:
      - {series: 'leader_election_master_status{job="isis-fabric-operator-metrics"}', values: 1x6}
      - {series: 'isisfabric_truncating{job="isis-fabric-operator-metrics", pod="a", namespace="n", fabric="core"}', values: 1 1 1 stale}
      - {series: 'isisfabric_truncating{job="isis-fabric-operator-metrics", pod="b", namespace="n", fabric="core"}', values: _ _ _ 1 1 1 1}
    promql_expr_test:
      - expr: *firing
        eval_time: 6m
        exp_samples: [{labels: '{alertname="IsisFabricTruncating", fabric="core"}', value: 1}]

  - name: a standby alone is no operator
    interval: 1m
    input_series:
      - {series: 'leader_election_master_status{job="isis-fabric-operator-metrics"}', values: 0x6}
    promql_expr_test:
      - expr: *firing
        eval_time: 6m
        exp_samples: [{labels: '{alertname="IsisFabricOperatorDown"}', value: 1}]

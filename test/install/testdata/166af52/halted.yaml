apiVersion: v1
items:
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisFabric
  metadata:
    creationTimestamp: "2026-12-21T10:28:00Z"
    finalizers:
    - isisfabric.io/restore
    generation: 1
    name: core
    namespace: site-h8trd
    resourceVersion: "379"
    uid: 79d09855-b211-495f-b368-bb663ae96545
  spec:
    connection:
      credentialsSecret: login
      tls:
        caSecret: ca
    deletionPolicy: Restore
    interval: 1s
    levels:
    - enable:
      - 22
      level: 2
    rollout:
      batchSize: 1
      soak: 0s
  status:
    applied: 3/4
    conditions:
    - lastTransitionTime: "2026-12-21T10:28:02Z"
      message: 'wave 3 failed: r3: the router refused the Set (InvalidArgument: the
        commit failed): check its release and configuration; the wave was reverted;
        to retry, change the spec or the isisfabric.io/reconcile annotation'
      observedGeneration: 1
      reason: RolloutHalted
      status: "False"
      type: Ready
    - lastTransitionTime: "2026-12-21T10:28:02Z"
      message: every router supports what is wanted
      observedGeneration: 1
      reason: AllSupported
      status: "True"
      type: Supported
    - lastTransitionTime: "2026-12-21T10:28:02Z"
      message: no router is known to send, or be able to send, what another does not
        support
      observedGeneration: 1
      reason: NotExposed
      status: "False"
      type: Exposed
    - lastTransitionTime: "2026-12-21T10:28:02Z"
      message: no router is seen to need or receive parts while they are off
      observedGeneration: 1
      reason: NoneSeen
      status: "False"
      type: Truncating
    - lastTransitionTime: "2026-12-21T10:28:03Z"
      message: 'wave 3 failed: r3: the router refused the Set (InvalidArgument: the
        commit failed): check its release and configuration; the wave was reverted;
        to retry, change the spec or the isisfabric.io/reconcile annotation'
      observedGeneration: 1
      reason: RolloutHalted
      status: "True"
      type: Stalled
    membership: LSDB
    observedGeneration: 1
    rollout:
      done: 2
      failure: 'r3: the router refused the Set (InvalidArgument: the commit failed):
        check its release and configuration'
      generation: 1
      phase: Halted
      since: "2026-12-21T10:28:03.099073Z"
      started: "2026-12-21T10:28:03.046764Z"
      total: 3
      wave: 3
    scopes:
    - gates:
      - codepoints:
        - "22"
        - "23"
        - "222"
        - "223"
        open: true
        supported: 4
      level: 2
      members: 4
    supported: 4/4
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:28:00Z"
    generation: 1
    name: r1
    namespace: site-h8trd
    resourceVersion: "364"
    uid: 0959f2ac-a68c-4b1e-99ed-27581e6dda92
  spec:
    address: 127.0.0.1:40081
    fabric: core
  status:
    areas:
    - "49.0001"
    conditions:
    - lastTransitionTime: "2026-12-21T10:28:02Z"
      message: the router answers
      observedGeneration: 1
      reason: Read
      status: "True"
      type: Ready
    evidence:
    - codepoints:
      - "22"
      - "23"
      - "222"
      - "223"
      level: 2
      reason: advertises sub-TLV 30
      source: Advertised
      verdict: Supported
    fabricUID: 79d09855-b211-495f-b368-bb663ae96545
    fragments: 1
    generation: "On"
    hostname: r1
    instance: core
    levels:
    - 2
    neighbors:
    - hostname: r2
      level: 2
      systemID: 0000.0000.0002
    - hostname: r4
      level: 2
      systemID: 0000.0000.0004
    observedGeneration: 1
    platform: iosxr
    support: Supported
    switches:
    - covers:
      - "22"
      - "23"
      - "222"
      - "223"
      name: neighbor/level-2
      original: "Off"
      state: "On"
      wanted: "On"
    - covers:
      - "27"
      - "135"
      - "235"
      - "236"
      - "237"
      name: prefix/level-2
      state: "Off"
    - covers:
      - "242"
      name: router-capability/level-2
      state: "Off"
    systemID: 0000.0000.0001
    transport: TLS
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:28:00Z"
    generation: 1
    name: r2
    namespace: site-h8trd
    resourceVersion: "370"
    uid: bb2101f5-ec41-452a-b932-75d235cd4752
  spec:
    address: 127.0.0.1:38409
    fabric: core
  status:
    areas:
    - "49.0001"
    conditions:
    - lastTransitionTime: "2026-12-21T10:28:03Z"
      message: the router answers
      observedGeneration: 1
      reason: Read
      status: "True"
      type: Ready
    evidence:
    - codepoints:
      - "22"
      - "23"
      - "222"
      - "223"
      level: 2
      reason: advertises sub-TLV 30
      source: Advertised
      verdict: Supported
    fabricUID: 79d09855-b211-495f-b368-bb663ae96545
    fragments: 1
    generation: "On"
    hostname: r2
    instance: core
    levels:
    - 2
    neighbors:
    - hostname: r1
      level: 2
      systemID: 0000.0000.0001
    - hostname: r3
      level: 2
      systemID: 0000.0000.0003
    observedGeneration: 1
    platform: iosxr
    support: Supported
    switches:
    - covers:
      - "22"
      - "23"
      - "222"
      - "223"
      name: neighbor/level-2
      original: "Off"
      state: "On"
      wanted: "On"
    - covers:
      - "27"
      - "135"
      - "235"
      - "236"
      - "237"
      name: prefix/level-2
      state: "Off"
    - covers:
      - "242"
      name: router-capability/level-2
      state: "Off"
    systemID: 0000.0000.0002
    transport: TLS
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:28:00Z"
    generation: 1
    name: r3
    namespace: site-h8trd
    resourceVersion: "376"
    uid: b1b6ad61-9af3-4677-ab89-dd36157ec6d6
  spec:
    address: 127.0.0.1:36933
    fabric: core
  status:
    areas:
    - "49.0001"
    conditions:
    - lastTransitionTime: "2026-12-21T10:28:03Z"
      message: the router answers
      observedGeneration: 1
      reason: Read
      status: "True"
      type: Ready
    evidence:
    - codepoints:
      - "22"
      - "23"
      - "222"
      - "223"
      level: 2
      reason: advertises sub-TLV 30
      source: Advertised
      verdict: Supported
    fabricUID: 79d09855-b211-495f-b368-bb663ae96545
    fragments: 2
    generation: "Off"
    hostname: r3
    instance: core
    levels:
    - 2
    neighbors:
    - hostname: r2
      level: 2
      systemID: 0000.0000.0002
    - hostname: r4
      level: 2
      systemID: 0000.0000.0004
    observedGeneration: 1
    plannedChange:
    - op: delete
      path: Cisco-IOS-XR-um-router-isis-cfg:/router/isis/processes/process[process-id=core]/multi-part-tlv/disable
    - op: update
      path: Cisco-IOS-XR-um-router-isis-cfg:/router/isis/processes/process[process-id=core]/multi-part-tlv/disable-levels/disable-level[level-number=1]
      value: '{"level-number":1,"neighbor":[null],"prefix-tlvs":[null],"router-capability":[null]}'
    - op: update
      path: Cisco-IOS-XR-um-router-isis-cfg:/router/isis/processes/process[process-id=core]/multi-part-tlv/disable-levels/disable-level[level-number=2]
      value: '{"level-number":2,"prefix-tlvs":[null],"router-capability":[null]}'
    platform: iosxr
    support: Supported
    switches:
    - covers:
      - "22"
      - "23"
      - "222"
      - "223"
      name: neighbor/level-2
      state: "Off"
      wanted: "On"
    - covers:
      - "27"
      - "135"
      - "235"
      - "236"
      - "237"
      name: prefix/level-2
      state: "Off"
    - covers:
      - "242"
      name: router-capability/level-2
      state: "Off"
    systemID: 0000.0000.0003
    transport: TLS
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:28:00Z"
    generation: 1
    name: r4
    namespace: site-h8trd
    resourceVersion: "380"
    uid: 1cbaa3a8-7e76-47c7-b3dc-755d5e20742b
  spec:
    address: 127.0.0.1:39367
    fabric: core
  status:
    areas:
    - "49.0001"
    conditions:
    - lastTransitionTime: "2026-12-21T10:28:03Z"
      message: the router answers
      observedGeneration: 1
      reason: Read
      status: "True"
      type: Ready
    evidence:
    - codepoints:
      - "22"
      - "23"
      - "222"
      - "223"
      level: 2
      reason: advertises sub-TLV 30
      source: Advertised
      verdict: Supported
    fabricUID: 79d09855-b211-495f-b368-bb663ae96545
    fragments: 1
    generation: "On"
    hostname: r4
    instance: core
    levels:
    - 2
    neighbors:
    - hostname: r1
      level: 2
      systemID: 0000.0000.0001
    - hostname: r3
      level: 2
      systemID: 0000.0000.0003
    observedGeneration: 1
    platform: iosxr
    support: Supported
    switches:
    - covers:
      - "22"
      - "23"
      - "222"
      - "223"
      name: neighbor/level-2
      state: "On"
      wanted: "On"
    - covers:
      - "27"
      - "135"
      - "235"
      - "236"
      - "237"
      name: prefix/level-2
      state: "Off"
    - covers:
      - "242"
      name: router-capability/level-2
      state: "Off"
    systemID: 0000.0000.0004
    transport: TLS
kind: List
metadata:
  resourceVersion: ""

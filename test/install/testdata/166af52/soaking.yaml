apiVersion: v1
items:
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisFabric
  metadata:
    creationTimestamp: "2026-12-21T10:27:53Z"
    finalizers:
    - isisfabric.io/restore
    generation: 1
    name: core
    namespace: site-flr22
    resourceVersion: "319"
    uid: 12fcbd13-4bae-40cf-94ff-0846c7f27472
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
      soak: 1h
  status:
    applied: 2/4
    conditions:
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: wave 1 is soaking on r1; 0 of 3 done
      observedGeneration: 1
      reason: RollingOut
      status: "False"
      type: Ready
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: wave 1 is soaking on r1; 0 of 3 done
      observedGeneration: 1
      reason: RollingOut
      status: "True"
      type: Reconciling
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: every router supports what is wanted
      observedGeneration: 1
      reason: AllSupported
      status: "True"
      type: Supported
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: no router is known to send, or be able to send, what another does not
        support
      observedGeneration: 1
      reason: NotExposed
      status: "False"
      type: Exposed
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: no router is seen to need or receive parts while they are off
      observedGeneration: 1
      reason: NoneSeen
      status: "False"
      type: Truncating
    membership: LSDB
    observedGeneration: 1
    rollout:
      changes:
      - routers:
        - adjacencies: 2
          nearby: 4
          systemID: 0000.0000.0001
        turnOn:
        - neighbor/level-2
      done: 0
      generation: 1
      phase: Soaking
      since: "2026-12-21T10:28:00.062982Z"
      started: "2026-12-21T10:27:59.799016Z"
      total: 3
      wave: 1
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
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r1
    namespace: site-flr22
    resourceVersion: "310"
    uid: 2c564082-6815-4d8a-aa33-268edfcb956b
  spec:
    address: 127.0.0.1:45281
    fabric: core
  status:
    areas:
    - "49.0001"
    conditions:
    - lastTransitionTime: "2026-12-21T10:27:59Z"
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
    fabricUID: 12fcbd13-4bae-40cf-94ff-0846c7f27472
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
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r2
    namespace: site-flr22
    resourceVersion: "323"
    uid: f9bc909c-2008-485d-b9e9-f63a7fc88b06
  spec:
    address: 127.0.0.1:37875
    fabric: core
  status:
    areas:
    - "49.0001"
    conditions:
    - lastTransitionTime: "2026-12-21T10:27:59Z"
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
    fabricUID: 12fcbd13-4bae-40cf-94ff-0846c7f27472
    fragments: 1
    generation: "Off"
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
    systemID: 0000.0000.0002
    transport: TLS
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r3
    namespace: site-flr22
    resourceVersion: "321"
    uid: 0e5795d0-c049-4920-8aff-163890c4c324
  spec:
    address: 127.0.0.1:46155
    fabric: core
  status:
    areas:
    - "49.0001"
    conditions:
    - lastTransitionTime: "2026-12-21T10:27:59Z"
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
    fabricUID: 12fcbd13-4bae-40cf-94ff-0846c7f27472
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
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r4
    namespace: site-flr22
    resourceVersion: "322"
    uid: 7cef9743-2d32-46d9-b3a1-8c19ef40a1c8
  spec:
    address: 127.0.0.1:43613
    fabric: core
  status:
    areas:
    - "49.0001"
    conditions:
    - lastTransitionTime: "2026-12-21T10:27:59Z"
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
    fabricUID: 12fcbd13-4bae-40cf-94ff-0846c7f27472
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

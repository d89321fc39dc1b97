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
    namespace: site-98549
    resourceVersion: "339"
    uid: 9d093c0f-759a-415e-bdd4-ea3388690bb1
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
      soak: 0s
  status:
    applied: 1/4
    conditions:
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: level 2 is blocked by denier (its PICS said false before its IsisRouter
        was deleted; declare it again to have it read) for 22
      observedGeneration: 1
      reason: Blocked
      status: "False"
      type: Ready
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: level 2 is blocked by denier (its PICS said false before its IsisRouter
        was deleted; declare it again to have it read) for 22
      observedGeneration: 1
      reason: Blocked
      status: "True"
      type: Stalled
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: level 2 is blocked by denier (its PICS said false before its IsisRouter
        was deleted; declare it again to have it read) for 22
      observedGeneration: 1
      reason: RoutersUnsupported
      status: "False"
      type: Supported
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: denier cannot receive 22, switched on at r4 in level 2
      observedGeneration: 1
      reason: CanSend
      status: "True"
      type: Exposed
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: no router is seen to need or receive parts while they are off
      observedGeneration: 1
      reason: NoneSeen
      status: "False"
      type: Truncating
    held:
    - count: 3
      hold: Blocked
      reason: the gate is closed for 22 in level 2
      routers:
      - r1
      - r2
      - r3
      switch: neighbor/level-2
    membership: LSDB
    observedGeneration: 1
    scopes:
    - blockers:
      - codepoints:
        - "22"
        denied:
        - "22"
        hostname: denier
        reason: its PICS said false before its IsisRouter was deleted; declare it
          again to have it read
        source: PICS
        systemID: 0000.0000.0005
        verdict: Unsupported
      gates:
      - codepoints:
        - "22"
        open: false
        supported: 4
        unsupported: 1
      - codepoints:
        - "23"
        - "222"
        - "223"
        open: true
        supported: 5
      level: 2
      members: 5
    supported: 4/5
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r1
    namespace: site-98549
    resourceVersion: "288"
    uid: 65ee6f1a-1f8d-46ed-a5e7-34780fa9b8ac
  spec:
    address: 127.0.0.1:43975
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
    fabricUID: 9d093c0f-759a-415e-bdd4-ea3388690bb1
    fragments: 1
    generation: "Off"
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
    - hostname: denier
      level: 2
      systemID: 0000.0000.0005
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
      reason: the gate is closed for 22 in level 2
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
    systemID: 0000.0000.0001
    transport: TLS
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r2
    namespace: site-98549
    resourceVersion: "289"
    uid: 8e78ae66-0162-4a6a-9ab1-cbf0082254ba
  spec:
    address: 127.0.0.1:42741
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
    fabricUID: 9d093c0f-759a-415e-bdd4-ea3388690bb1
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
    platform: iosxr
    support: Supported
    switches:
    - covers:
      - "22"
      - "23"
      - "222"
      - "223"
      name: neighbor/level-2
      reason: the gate is closed for 22 in level 2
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
    namespace: site-98549
    resourceVersion: "285"
    uid: ee12c9d1-a4ef-4a63-8dd3-6b05d7331c09
  spec:
    address: 127.0.0.1:33735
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
    fabricUID: 9d093c0f-759a-415e-bdd4-ea3388690bb1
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
    platform: iosxr
    support: Supported
    switches:
    - covers:
      - "22"
      - "23"
      - "222"
      - "223"
      name: neighbor/level-2
      reason: the gate is closed for 22 in level 2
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
    namespace: site-98549
    resourceVersion: "287"
    uid: f297bce7-8f64-4525-8ead-3b244a2fd0e6
  spec:
    address: 127.0.0.1:35323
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
    fabricUID: 9d093c0f-759a-415e-bdd4-ea3388690bb1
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

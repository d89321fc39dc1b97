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
    namespace: site-sp5jh
    resourceVersion: "353"
    uid: e0578bb2-52d1-4d8f-b826-7cc81a1f6c45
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
      message: level 2 is blocked by legacy (left the network without having shown
        support, and may only be rebooting)
      observedGeneration: 1
      reason: Blocked
      status: "False"
      type: Ready
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: level 2 is blocked by legacy (left the network without having shown
        support, and may only be rebooting)
      observedGeneration: 1
      reason: Blocked
      status: "True"
      type: Stalled
    - lastTransitionTime: "2026-12-21T10:28:00Z"
      message: level 2 is blocked by legacy (left the network without having shown
        support, and may only be rebooting)
      observedGeneration: 1
      reason: RoutersUnknown
      status: Unknown
      type: Supported
    - lastTransitionTime: "2026-12-21T10:28:00Z"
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
    held:
    - count: 3
      hold: Blocked
      reason: the gate is closed for 22, 23, 222, 223 in level 2
      routers:
      - r1
      - r2
      - r3
      switch: neighbor/level-2
    membership: LSDB
    observedGeneration: 1
    scopes:
    - blockers:
      - goneSince: "2026-12-21T10:28:01Z"
        hostname: legacy
        reason: left the network without having shown support, and may only be rebooting
        source: Vanished
        systemID: 0000.0000.0005
        verdict: Unknown
      gates:
      - codepoints:
        - "22"
        - "23"
        - "222"
        - "223"
        open: false
        supported: 4
        unknown: 1
      level: 2
      members: 5
    supported: 4/5
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r1
    namespace: site-sp5jh
    resourceVersion: "350"
    uid: adf3a010-3d13-4559-8acc-e48dbdad535e
  spec:
    address: 127.0.0.1:32907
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
    fabricUID: e0578bb2-52d1-4d8f-b826-7cc81a1f6c45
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
      reason: the gate is closed for 22, 23, 222, 223 in level 2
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
    namespace: site-sp5jh
    resourceVersion: "294"
    uid: 4f3ecf7e-78eb-4f94-82c3-be462875be8e
  spec:
    address: 127.0.0.1:37187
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
    fabricUID: e0578bb2-52d1-4d8f-b826-7cc81a1f6c45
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
      reason: the gate is closed for 22, 23, 222, 223 in level 2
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
    namespace: site-sp5jh
    resourceVersion: "296"
    uid: b9fe5026-ea57-4fe1-a78a-8367647edfad
  spec:
    address: 127.0.0.1:34365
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
    fabricUID: e0578bb2-52d1-4d8f-b826-7cc81a1f6c45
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
      reason: the gate is closed for 22, 23, 222, 223 in level 2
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
    namespace: site-sp5jh
    resourceVersion: "295"
    uid: 891b104e-5763-430e-aea3-c49493667a0c
  spec:
    address: 127.0.0.1:45977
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
    fabricUID: e0578bb2-52d1-4d8f-b826-7cc81a1f6c45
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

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
    namespace: site-5lwsp
    resourceVersion: "381"
    uid: 06246e3c-4a48-40a5-8068-39c7700a9b47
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
      message: level 2 is blocked by 1 router that left the LSDB and may have lacked
        support
      observedGeneration: 1
      reason: Blocked
      status: "False"
      type: Ready
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: level 2 is blocked by 1 router that left the LSDB and may have lacked
        support
      observedGeneration: 1
      reason: Blocked
      status: "True"
      type: Stalled
    - lastTransitionTime: "2026-12-21T10:28:03Z"
      message: level 2 is blocked by 1 router that left the LSDB and may have lacked
        support
      observedGeneration: 1
      reason: RoutersUnknown
      status: Unknown
      type: Supported
    - lastTransitionTime: "2026-12-21T10:28:03Z"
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
    - gates:
      - codepoints:
        - "22"
        - "23"
        - "222"
        - "223"
        open: false
        supported: 63
      level: 2
      members: 63
      missing: 1
      missingSince: "2026-12-21T10:28:01Z"
    supported: 63/63
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r1
    namespace: site-5lwsp
    resourceVersion: "356"
    uid: 3a2f86b7-e5a0-4339-8658-dea3e471cb66
  spec:
    address: 127.0.0.1:37065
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
    fabricUID: 06246e3c-4a48-40a5-8068-39c7700a9b47
    fragments: 5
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
    - hostname: old01
      level: 2
      systemID: 0000.0000.0005
    - hostname: old02
      level: 2
      systemID: 0000.0000.0006
    - hostname: old03
      level: 2
      systemID: 0000.0000.0007
    - hostname: old04
      level: 2
      systemID: 0000.0000.0008
    - hostname: old05
      level: 2
      systemID: 0000.0000.0009
    - hostname: old06
      level: 2
      systemID: 0000.0000.000a
    - hostname: old07
      level: 2
      systemID: 0000.0000.000b
    - hostname: old08
      level: 2
      systemID: 0000.0000.000c
    - hostname: old09
      level: 2
      systemID: 0000.0000.000d
    - hostname: old10
      level: 2
      systemID: 0000.0000.000e
    - hostname: old11
      level: 2
      systemID: 0000.0000.000f
    - hostname: old12
      level: 2
      systemID: 0000.0000.0010
    - hostname: old13
      level: 2
      systemID: 0000.0000.0011
    - hostname: old14
      level: 2
      systemID: 0000.0000.0012
    - hostname: old15
      level: 2
      systemID: 0000.0000.0013
    - hostname: old16
      level: 2
      systemID: 0000.0000.0014
    - hostname: old17
      level: 2
      systemID: 0000.0000.0015
    - hostname: old18
      level: 2
      systemID: 0000.0000.0016
    - hostname: old19
      level: 2
      systemID: 0000.0000.0017
    - hostname: old20
      level: 2
      systemID: 0000.0000.0018
    - hostname: old21
      level: 2
      systemID: 0000.0000.0019
    - hostname: old22
      level: 2
      systemID: 0000.0000.001a
    - hostname: old23
      level: 2
      systemID: 0000.0000.001b
    - hostname: old24
      level: 2
      systemID: 0000.0000.001c
    - hostname: old25
      level: 2
      systemID: 0000.0000.001d
    - hostname: old26
      level: 2
      systemID: 0000.0000.001e
    - hostname: old27
      level: 2
      systemID: 0000.0000.001f
    - hostname: old28
      level: 2
      systemID: 0000.0000.0020
    - hostname: old29
      level: 2
      systemID: 0000.0000.0021
    - hostname: old30
      level: 2
      systemID: 0000.0000.0022
    - hostname: old31
      level: 2
      systemID: 0000.0000.0023
    - hostname: old32
      level: 2
      systemID: 0000.0000.0024
    - hostname: old33
      level: 2
      systemID: 0000.0000.0025
    - hostname: old34
      level: 2
      systemID: 0000.0000.0026
    - hostname: old35
      level: 2
      systemID: 0000.0000.0027
    - hostname: old36
      level: 2
      systemID: 0000.0000.0028
    - hostname: old37
      level: 2
      systemID: 0000.0000.0029
    - hostname: old38
      level: 2
      systemID: 0000.0000.002a
    - hostname: old39
      level: 2
      systemID: 0000.0000.002b
    - hostname: old40
      level: 2
      systemID: 0000.0000.002c
    - hostname: old41
      level: 2
      systemID: 0000.0000.002d
    - hostname: old42
      level: 2
      systemID: 0000.0000.002e
    - hostname: old43
      level: 2
      systemID: 0000.0000.002f
    - hostname: old44
      level: 2
      systemID: 0000.0000.0030
    - hostname: old45
      level: 2
      systemID: 0000.0000.0031
    - hostname: old46
      level: 2
      systemID: 0000.0000.0032
    - hostname: old47
      level: 2
      systemID: 0000.0000.0033
    - hostname: old48
      level: 2
      systemID: 0000.0000.0034
    - hostname: old49
      level: 2
      systemID: 0000.0000.0035
    - hostname: old50
      level: 2
      systemID: 0000.0000.0036
    - hostname: old51
      level: 2
      systemID: 0000.0000.0037
    - hostname: old52
      level: 2
      systemID: 0000.0000.0038
    - hostname: old53
      level: 2
      systemID: 0000.0000.0039
    - hostname: old54
      level: 2
      systemID: 0000.0000.003a
    - hostname: old55
      level: 2
      systemID: 0000.0000.003b
    - hostname: old56
      level: 2
      systemID: 0000.0000.003c
    - hostname: old57
      level: 2
      systemID: 0000.0000.003d
    - hostname: old58
      level: 2
      systemID: 0000.0000.003e
    - hostname: old59
      level: 2
      systemID: 0000.0000.003f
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
    namespace: site-5lwsp
    resourceVersion: "304"
    uid: 97023bb4-4e84-44cc-a4c7-b5f11e058c69
  spec:
    address: 127.0.0.1:42009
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
    fabricUID: 06246e3c-4a48-40a5-8068-39c7700a9b47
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
    namespace: site-5lwsp
    resourceVersion: "307"
    uid: e0b82f11-fe4f-42eb-bf18-7e785286c392
  spec:
    address: 127.0.0.1:45337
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
    fabricUID: 06246e3c-4a48-40a5-8068-39c7700a9b47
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
    namespace: site-5lwsp
    resourceVersion: "305"
    uid: 2af651df-88b9-446d-b11e-3191493240da
  spec:
    address: 127.0.0.1:40857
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
    fabricUID: 06246e3c-4a48-40a5-8068-39c7700a9b47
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

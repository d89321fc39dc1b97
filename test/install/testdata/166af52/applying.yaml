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
    namespace: site-4rw2q
    resourceVersion: "298"
    uid: d61c91e8-6941-4786-b1f9-13dc3abeadd2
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
      canary: 2
      soak: 1h
  status:
    applied: 1/4
    conditions:
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: wave 1 is applying on r1, r2; 0 of 3 done
      observedGeneration: 1
      reason: RollingOut
      status: "False"
      type: Ready
    - lastTransitionTime: "2026-12-21T10:27:59Z"
      message: wave 1 is applying on r1, r2; 0 of 3 done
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
        - adjacencies: 2
          nearby: 4
          systemID: 0000.0000.0002
        turnOn:
        - neighbor/level-2
      done: 0
      generation: 1
      phase: Applying
      since: "2026-12-21T10:27:59.779678Z"
      started: "2026-12-21T10:27:59.779678Z"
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
    namespace: site-4rw2q
    resourceVersion: "259"
    uid: 0c229b15-7a01-47bb-9ea0-5f54cfd43ffa
  spec:
    address: 127.0.0.1:37813
    fabric: core
  status:
    observedGeneration: -1
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r2
    namespace: site-4rw2q
    resourceVersion: "263"
    uid: 1eaaa87d-79ef-4d38-9b95-a2490f69e2c5
  spec:
    address: 127.0.0.1:35319
    fabric: core
  status:
    observedGeneration: -1
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r3
    namespace: site-4rw2q
    resourceVersion: "266"
    uid: ea902415-aa9b-4cd7-968b-ad40c3215888
  spec:
    address: 127.0.0.1:43487
    fabric: core
  status:
    observedGeneration: -1
- apiVersion: isisfabric.io/v1alpha1
  kind: IsisRouter
  metadata:
    creationTimestamp: "2026-12-21T10:27:53Z"
    generation: 1
    name: r4
    namespace: site-4rw2q
    resourceVersion: "268"
    uid: be9402a0-6d54-47bc-a308-0b11afba335e
  spec:
    address: 127.0.0.1:43069
    fabric: core
  status:
    observedGeneration: -1
kind: List
metadata:
  resourceVersion: ""

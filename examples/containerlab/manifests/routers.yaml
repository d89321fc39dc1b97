apiVersion: isisfabric.io/v1alpha1
kind: IsisRouter
metadata:
  name: xr1
spec:
  fabric: clab
  address: 172.20.30.11:9339
  systemID: "0000.0000.0001"
  connection:
    credentialsSecret: xr1
---
apiVersion: isisfabric.io/v1alpha1
kind: IsisRouter
metadata:
  name: sros1
spec:
  fabric: clab
  address: 172.20.30.12:57400
  systemID: "0000.0000.0002"
  connection:
    credentialsSecret: sros1
---
apiVersion: isisfabric.io/v1alpha1
kind: IsisRouter
metadata:
  name: srl1
spec:
  fabric: clab
  address: 172.20.30.13:57401
  systemID: "0000.0000.0003"
  connection:
    credentialsSecret: srl1

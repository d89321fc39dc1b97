apiVersion: isisfabric.io/v1alpha1
kind: IsisFabric
metadata:
  name: clab
spec:
  # Nothing is written to a router until you remove this line.
  dryRun: true
  levels:
    - level: 2
      enable: [22]
  connection:
    # containerlab starts these routers without TLS. Do this only in a lab.
    tls:
      plaintext: true

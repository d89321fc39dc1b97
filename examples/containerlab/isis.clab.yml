# Untried: see README.md. Change the images and the license to those that you have.
name: isis
mgmt:
  network: isis-mgmt
  ipv4-subnet: 172.20.30.0/24
topology:
  nodes:
    xr1:
      kind: cisco_xrd
      image: ios-xr/xrd-control-plane:25.2.1
      mgmt-ipv4: 172.20.30.11
      startup-config: configs/xr1.cfg
    sros1:
      kind: nokia_srsim
      image: nokia_srsim:26.3.R1 # the first release with the switches
      license: license.txt
      mgmt-ipv4: 172.20.30.12
      startup-config: configs/sros1.partial.cfg
    srl1:
      kind: nokia_srlinux
      image: ghcr.io/nokia/srlinux:25.10.2
      mgmt-ipv4: 172.20.30.13
      startup-config: configs/srl1.cli
  links:
    - endpoints: ["xr1:Gi0-0-0-0", "sros1:1/1/c1/1"]
    - endpoints: ["xr1:Gi0-0-0-1", "srl1:e1-1"]
    - endpoints: ["sros1:1/1/c2/1", "srl1:e1-2"]

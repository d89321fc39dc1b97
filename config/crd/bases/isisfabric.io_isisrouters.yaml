---
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  annotations:
    controller-gen.kubebuilder.io/version: v0.23.0
  name: isisrouters.isisfabric.io
spec:
  group: isisfabric.io
  names:
    categories:
    - isis
    kind: IsisRouter
    listKind: IsisRouterList
    plural: isisrouters
    singular: isisrouter
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .spec.fabric
      name: Fabric
      type: string
    - jsonPath: .status.systemID
      name: System-ID
      type: string
    - jsonPath: .status.levels
      name: Levels
      type: string
    - jsonPath: .status.platform
      name: Platform
      type: string
    - jsonPath: .status.support
      name: Support
      type: string
    - jsonPath: .status.generation
      name: Generation
      type: string
    - jsonPath: .status.conditions[?(@.type=="Ready")].reason
      name: Status
      type: string
    - jsonPath: .status.software.summary
      name: Software
      type: string
    - jsonPath: .metadata.creationTimestamp
      name: Age
      type: date
    - jsonPath: .status.transport
      name: Transport
      priority: 1
      type: string
    - jsonPath: .status.conditions[?(@.type=="Ready")].message
      name: Message
      priority: 1
      type: string
    name: v1alpha1
    schema:
      openAPIV3Schema:
        description: |-
          IsisRouter says where to reach one router of a fabric over gNMI. Only
          routers that are read or written need one: the gate finds the rest in the LSDB.
        properties:
          apiVersion:
            description: |-
              APIVersion defines the versioned schema of this representation of an object.
              Servers should convert recognized schemas to the latest internal value, and
              may reject unrecognized values.
              More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#resources
            type: string
          kind:
            description: |-
              Kind is a string value representing the REST resource this object represents.
              Servers may infer this from the endpoint the client submits requests to.
              Cannot be updated.
              In CamelCase.
              More info: https://git.k8s.io/community/contributors/devel/sig-architecture/api-conventions.md#types-kinds
            type: string
          metadata:
            type: object
          spec:
            description: spec says where the router is. The operator never writes
              it.
            properties:
              address:
                description: 'address is the gNMI server: a name, an IPv4 address
                  or an IPv6 address in brackets, and a port.'
                maxLength: 260
                type: string
                x-kubernetes-validations:
                - message: 'not an address: write HOST:PORT, as in r1.example.net:57400,
                    192.0.2.1:57400 or "[2001:db8::1]:57400"'
                  rule: 'self.matches(''^([a-zA-Z0-9]([-a-zA-Z0-9_]*[a-zA-Z0-9])?([.][a-zA-Z0-9]([-a-zA-Z0-9_]*[a-zA-Z0-9])?)*[.]?|\\[[0-9a-fA-F.]*:[0-9a-fA-F:.]+\\]):[1-9][0-9]{0,4}$'')
                    && int(self.substring(self.lastIndexOf('':'') + 1)) <= 65535 &&
                    (self.startsWith(''['') ? isIP(self.substring(1, self.lastIndexOf('']'')))
                    : !self.matches(''^[0-9.]+:'') || isIP(self.substring(0, self.indexOf('':''))))'
              connection:
                description: connection overrides the fabric's, field by field.
                properties:
                  credentialsSecret:
                    description: credentialsSecret names a Secret with the keys username
                      and password.
                    maxLength: 253
                    type: string
                    x-kubernetes-validations:
                    - message: 'not the name of an object in this namespace: write
                        lower-case letters, digits, ''-'' and ''.'''
                      rule: self.matches('^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                  proxy:
                    description: |-
                      proxy is a bastion through which the router is reached. TLS still ends at
                      the router. An IsisRouter's proxy replaces the fabric's as a whole.
                    properties:
                      credentialsSecret:
                        description: credentialsSecret names a Secret with the keys
                          username and password, for the proxy.
                        maxLength: 253
                        type: string
                        x-kubernetes-validations:
                        - message: 'not the name of an object in this namespace: write
                            lower-case letters, digits, ''-'' and ''.'''
                          rule: self.matches('^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                      url:
                        description: |-
                          url is socks5://HOST:PORT or http://HOST:PORT, with no login in it. On an
                          IsisRouter, direct means that the fabric's proxy is not used.
                        maxLength: 300
                        type: string
                    required:
                    - url
                    type: object
                    x-kubernetes-validations:
                    - message: 'url is not a proxy: write socks5://HOST:PORT, http://HOST:PORT
                        or direct; a login belongs in the Secret that credentialsSecret
                        names'
                      rule: self.url.matches('^(direct|(socks5h?|http)://([-_.a-zA-Z0-9]+|[[][0-9a-fA-F:.]+[]]):[0-9]{1,5}/?)$')
                    - message: 'direct means that there is no proxy to log in to:
                        remove credentialsSecret'
                      rule: self.url != 'direct' || !has(self.credentialsSecret)
                  tls:
                    description: |-
                      tls says how the router's certificate is verified. Without it, it is
                      verified against the system's certificate authorities.
                    properties:
                      caSecret:
                        description: caSecret names a Secret whose key ca.crt holds
                          the authorities to trust.
                        maxLength: 253
                        type: string
                        x-kubernetes-validations:
                        - message: 'not the name of an object in this namespace: write
                            lower-case letters, digits, ''-'' and ''.'''
                          rule: self.matches('^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                      clientCertSecret:
                        description: clientCertSecret names a Secret with the keys
                          tls.crt and tls.key, shown to the router.
                        maxLength: 253
                        type: string
                        x-kubernetes-validations:
                        - message: 'not the name of an object in this namespace: write
                            lower-case letters, digits, ''-'' and ''.'''
                          rule: self.matches('^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                      insecureRSAKeyExchange:
                        description: |-
                          insecureRSAKeyExchange also allows the ciphers of TLS 1.2 that have no
                          forward secrecy, which are all that SR OS up to 23.10 offers in TLS 1.2.
                          Whoever later gets the router's key can then read recorded sessions, with
                          the password in them. It shows in status.
                        type: boolean
                      insecureSkipVerify:
                        description: insecureSkipVerify accepts any certificate. It
                          shows in status.
                        type: boolean
                      pinSHA256:
                        description: |-
                          pinSHA256 is the SHA-256 fingerprint of the router's certificate, for one
                          that has no subject alternative name.
                        maxLength: 128
                        type: string
                        x-kubernetes-validations:
                        - message: 'not a fingerprint: write the 64 hex digits that
                            ''openssl x509 -noout -fingerprint -sha256'' prints, with
                            or without colons'
                          rule: self.matches('^([0-9a-fA-F]{2}:?){31}[0-9a-fA-F]{2}$')
                      plaintext:
                        description: |-
                          plaintext turns TLS off, so the password crosses the network in the clear.
                          It shows in status.
                        type: boolean
                      serverName:
                        description: serverName is the name to expect in the certificate,
                          if not the host of the address.
                        maxLength: 253
                        type: string
                    type: object
                    x-kubernetes-validations:
                    - message: 'plaintext turns TLS off: remove either it or the other
                        tls fields'
                      rule: '!self.?plaintext.orValue(false) || !(has(self.caSecret)
                        || has(self.clientCertSecret) || has(self.serverName) || has(self.pinSHA256)
                        || self.?insecureSkipVerify.orValue(false) || self.?insecureRSAKeyExchange.orValue(false))'
                    - message: 'insecureSkipVerify would ignore caSecret and pinSHA256:
                        remove either it or them'
                      rule: '!self.?insecureSkipVerify.orValue(false) || !(has(self.caSecret)
                        || has(self.pinSHA256))'
                type: object
              fabric:
                description: fabric names the IsisFabric, in the same namespace.
                maxLength: 253
                type: string
                x-kubernetes-validations:
                - message: 'not the name of an object in this namespace: write lower-case
                    letters, digits, ''-'' and ''.'''
                  rule: self.matches('^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
              instance:
                description: instance names the IS-IS instance, on a router that has
                  several. Quote a number.
                maxLength: 255
                type: string
              networkInstance:
                description: networkInstance names the network instance, on SR OS
                  and OpenConfig, if not the default one.
                maxLength: 255
                type: string
              platform:
                description: |-
                  platform picks the driver. Without it, gNMI Capabilities does. junos,
                  junos-evolved, eos and srlinux all pick the openconfig driver.
                enum:
                - iosxr
                - iosxe
                - sros
                - ietf
                - openconfig
                - junos
                - junos-evolved
                - eos
                - srlinux
                type: string
              suspend:
                description: |-
                  suspend keeps this router from being written, as during maintenance. It is
                  still read, and still counts in the gate.
                type: boolean
              systemID:
                description: systemID is checked against the router, which is not
                  written if it has another.
                maxLength: 32
                type: string
                x-kubernetes-validations:
                - message: 'not a system ID: write 12 hex digits in quotes, as in
                    "0000.0000.0007"'
                  rule: self.matches('^(?i)([0-9a-f]{4}[.]?){2}[0-9a-f]{4}$')
            required:
            - address
            - fabric
            type: object
          status:
            default:
              observedGeneration: -1
            description: status is what was found. It changes only when a fact does.
            properties:
              areas:
                description: areas are its area addresses.
                items:
                  type: string
                type: array
                x-kubernetes-list-type: atomic
              conditions:
                description: |-
                  conditions are Ready, which is true when the router can be read and is
                  this fabric's, and while they hold, Reconciling or Stalled.
                items:
                  description: Condition contains details for one aspect of the current
                    state of this API Resource.
                  properties:
                    lastTransitionTime:
                      description: |-
                        lastTransitionTime is the last time the condition transitioned from one status to another.
                        This should be when the underlying condition changed.  If that is not known, then using the time when the API field changed is acceptable.
                      format: date-time
                      type: string
                    message:
                      description: |-
                        message is a human readable message indicating details about the transition.
                        This may be an empty string.
                      maxLength: 32768
                      type: string
                    observedGeneration:
                      description: |-
                        observedGeneration represents the .metadata.generation that the condition was set based upon.
                        For instance, if .metadata.generation is currently 12, but the .status.conditions[x].observedGeneration is 9, the condition is out of date
                        with respect to the current state of the instance.
                      format: int64
                      minimum: 0
                      type: integer
                    reason:
                      description: |-
                        reason contains a programmatic identifier indicating the reason for the condition's last transition.
                        Producers of specific condition types may define expected values and meanings for this field,
                        and whether the values are considered a guaranteed API.
                        The value should be a CamelCase string.
                        This field may not be empty.
                      maxLength: 1024
                      minLength: 1
                      pattern: ^[A-Za-z]([A-Za-z0-9_,:]*[A-Za-z0-9_])?$
                      type: string
                    status:
                      description: status of the condition, one of True, False, Unknown.
                      enum:
                      - "True"
                      - "False"
                      - Unknown
                      type: string
                    type:
                      description: type of condition in CamelCase or in foo.example.com/CamelCase.
                      maxLength: 316
                      pattern: ^([a-z0-9]([-a-z0-9]*[a-z0-9])?(\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*/)?(([A-Za-z0-9][-A-Za-z0-9_.]*)?[A-Za-z0-9])$
                      type: string
                  required:
                  - lastTransitionTime
                  - message
                  - reason
                  - status
                  - type
                  type: object
                type: array
                x-kubernetes-list-map-keys:
                - type
                x-kubernetes-list-type: map
              evidence:
                description: evidence gives its verdicts, level by level.
                items:
                  description: Evidence is a router's verdict on some codepoints at
                    one level.
                  properties:
                    codepoints:
                      description: 'codepoints are those that it is about. Without
                        it: all.'
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    level:
                      description: level is 1 or 2.
                      format: int32
                      type: integer
                    reason:
                      description: reason says it in words.
                      type: string
                    source:
                      description: |-
                        source is the rule that decided: PICS, Attestation, Unreadable, Vanished,
                        MissingLSP, Unreachable, Advertised, Hidden or NoEvidence.
                      type: string
                    verdict:
                      description: verdict is Supported, Unsupported or Unknown.
                      enum:
                      - Supported
                      - Unsupported
                      - Unknown
                      type: string
                  required:
                  - level
                  - reason
                  - source
                  - verdict
                  type: object
                type: array
                x-kubernetes-list-type: atomic
              fabricUID:
                description: fabricUID is the fabric that wrote this status, to which
                  the switches' originals belong.
                type: string
              fragments:
                description: fragments is how many of its 256 LSP fragments it uses,
                  at its fuller level.
                format: int32
                type: integer
              generation:
                description: 'generation sums up its managed switches: On, Off, Mixed,
                  Unmanaged, or NoSwitch.'
                type: string
              hostname:
                description: hostname is the one in its LSP.
                type: string
              instance:
                description: instance is the IS-IS instance in use.
                type: string
              levels:
                description: levels are those that it runs.
                items:
                  format: int32
                  type: integer
                type: array
                x-kubernetes-list-type: atomic
              neighbors:
                description: neighbors are the first 64 routers with which it has
                  a two-way adjacency.
                items:
                  description: Neighbor is an adjacent router.
                  properties:
                    hostname:
                      description: hostname is the one in its LSP.
                      type: string
                    level:
                      description: level is 1 or 2.
                      format: int32
                      type: integer
                    systemID:
                      description: systemID is the neighbor's.
                      type: string
                  required:
                  - level
                  - systemID
                  type: object
                type: array
                x-kubernetes-list-type: atomic
              observedGeneration:
                description: observedGeneration is the generation of the spec that
                  this status describes.
                format: int64
                type: integer
              plannedChange:
                description: plannedChange is the one gNMI Set that the router is
                  due to get.
                items:
                  description: Operation is one part of a gNMI Set.
                  properties:
                    op:
                      description: op is update or delete.
                      type: string
                    path:
                      description: path is the gNMI path, with its origin.
                      type: string
                    value:
                      description: value is JSON.
                      type: string
                  required:
                  - op
                  - path
                  type: object
                type: array
                x-kubernetes-list-type: atomic
              platform:
                description: platform is the driver in use.
                type: string
              sends:
                description: sends are the codepoints that it sends in parts.
                items:
                  type: string
                type: array
                x-kubernetes-list-type: atomic
              software:
                description: software is what the router ran when it was last read.
                properties:
                  os:
                    description: os is iosxr, iosxe, sros, junos, junos-evolved, eos
                      or srlinux. It is absent for any other.
                    type: string
                  release:
                    description: |-
                      release is in its short spelling, such as 7.9.2. One that cannot be ordered
                      is as the router gave it, and one that could not be read is absent.
                    type: string
                  summary:
                    description: summary is both together. It also says if the release
                      could not be read or ordered.
                    type: string
                type: object
              support:
                description: support is its worst verdict on the codepoints that are
                  wanted, switched on or sent.
                enum:
                - Supported
                - Unsupported
                - Unknown
                type: string
              switches:
                description: switches are those that the platform offers.
                items:
                  description: SwitchStatus is one control over generation.
                  properties:
                    covers:
                      description: covers are the codepoints that it controls.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    name:
                      description: name is the switch and its level, such as neighbor/level-2;
                        one with no level covers both.
                      type: string
                    original:
                      description: original is the state before the operator first
                        wrote it, which Restore puts back.
                      type: string
                    reason:
                      description: reason says why the switch is held where it is.
                      type: string
                    state:
                      description: state is On or Off.
                      type: string
                    wanted:
                      description: wanted is On, Off or Contradictory. Without it
                        the switch is not managed.
                      type: string
                  required:
                  - covers
                  - name
                  - state
                  type: object
                type: array
                x-kubernetes-list-type: atomic
              systemID:
                description: systemID is the one that the router reports.
                type: string
              transport:
                description: transport is TLS or PinnedTLS, or one of the insecure
                  RSAKeyExchangeTLS, UnverifiedTLS and Plaintext.
                type: string
            type: object
        required:
        - spec
        type: object
    selectableFields:
    - jsonPath: .spec.fabric
    served: true
    storage: true
    subresources:
      status: {}

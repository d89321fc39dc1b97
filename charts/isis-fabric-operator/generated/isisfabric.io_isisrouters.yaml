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
          IsisRouter tells the operator where to reach one router over gNMI. A router
          that has one is called declared. Declare the routers that the operator
          should configure, or whose software release it should know. It finds all
          others in the link-state database, and takes them into account too.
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
            description: spec says where the router is. The operator never changes
              it.
            properties:
              address:
                description: |-
                  address is the host and port of the router's gNMI server, as in
                  r1.example.net:57400, 192.0.2.1:57400 or "[2001:db8::1]:57400".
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
                description: |-
                  connection overrides the fabric's connection for this router, field by
                  field.
                properties:
                  credentialsSecret:
                    description: |-
                      credentialsSecret names the Secret that holds the routers' login, under the
                      keys username and password. It must be in this namespace, and have the label
                      isisfabric.io/secret=true. Leave it out only if the routers ask for no
                      password.
                    maxLength: 253
                    type: string
                    x-kubernetes-validations:
                    - message: 'not the name of an object in this namespace: write
                        lower-case letters, digits, ''-'' and ''.'''
                      rule: self.matches('^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                  proxy:
                    description: |-
                      proxy is a bastion host through which the router is reached. The TLS session
                      still ends at the router. An IsisRouter's proxy replaces the fabric's as a
                      whole.
                    properties:
                      credentialsSecret:
                        description: |-
                          credentialsSecret names the Secret that holds the login for the proxy, under
                          the keys username and password.
                        maxLength: 253
                        type: string
                        x-kubernetes-validations:
                        - message: 'not the name of an object in this namespace: write
                            lower-case letters, digits, ''-'' and ''.'''
                          rule: self.matches('^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                      url:
                        description: |-
                          url is socks5://HOST:PORT or http://HOST:PORT, with no login in it. On an
                          IsisRouter, write direct to reach that router without the fabric's proxy.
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
                      tls says how the router's certificate is verified. Without it, the
                      certificate must come from an authority that the operator's own system
                      trusts.
                    properties:
                      caSecret:
                        description: |-
                          caSecret names a Secret whose key ca.crt holds, in PEM, the certificate
                          authorities that signed the routers' certificates.
                        maxLength: 253
                        type: string
                        x-kubernetes-validations:
                        - message: 'not the name of an object in this namespace: write
                            lower-case letters, digits, ''-'' and ''.'''
                          rule: self.matches('^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
                      clientCertSecret:
                        description: |-
                          clientCertSecret is for routers that ask the client for a certificate. It
                          names a Secret with the keys tls.crt and tls.key.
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
                          the password in them. Status counts the router as insecure.
                        type: boolean
                      insecureSkipVerify:
                        description: |-
                          insecureSkipVerify accepts any certificate, so whoever can pose as the
                          router gets the password. Status counts the router as insecure.
                        type: boolean
                      pinSHA256:
                        description: |-
                          pinSHA256 accepts only the certificate that has this SHA-256 fingerprint, as
                          openssl x509 -noout -fingerprint -sha256 prints it. Use it for a certificate
                          with no subject alternative name, such as the one that IOS XR makes for
                          itself.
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
                          Status counts the router as insecure.
                        type: boolean
                      serverName:
                        description: |-
                          serverName is the name to expect in the router's certificate, if that is not
                          the host in its address.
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
                description: |-
                  fabric is the name of the IsisFabric that this router belongs to, in the
                  same namespace.
                maxLength: 253
                type: string
                x-kubernetes-validations:
                - message: 'not the name of an object in this namespace: write lower-case
                    letters, digits, ''-'' and ''.'''
                  rule: self.matches('^[a-z0-9]([-a-z0-9.]*[a-z0-9])?$')
              instance:
                description: |-
                  instance is the name of the IS-IS instance, and is needed only on a router
                  that runs several. Put a number in quotes, as in "0".
                maxLength: 255
                x-kubernetes-int-or-string: true
                x-kubernetes-validations:
                - message: 'put a number in quotes, as in instance: "0"'
                  rule: type(self) == string
              networkInstance:
                description: |-
                  networkInstance is the routing instance (VRF) in which IS-IS runs, on SR OS
                  and OpenConfig routers. Leave it out for the default one.
                maxLength: 255
                type: string
              platform:
                description: |-
                  platform says which vendor's YANG models to use. Leave it out unless the
                  operator cannot tell from the router's gNMI capabilities. junos,
                  junos-evolved, eos and srlinux all mean openconfig.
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
                  suspend keeps the operator from writing to this router, as during
                  maintenance. The router is still read, and must still show support before
                  parts are turned on anywhere in its level or area.
                type: boolean
              systemID:
                description: |-
                  systemID is the IS-IS system ID that you expect at this address, in quotes,
                  such as "0000.0000.0007". If the router reports another, it is not written.
                maxLength: 52
                type: string
                x-kubernetes-validations:
                - messageExpression: 'self.matches(''^[0-9a-fA-F.]{2,}([.][0-9a-fA-F]{4}){3}[.]00$'')
                    ? ''this is a NET, which begins with an area: write only its system
                    ID, "'' + self.substring(self.size() - 17, self.size() - 3) +
                    ''"'' : self.matches(''^([0-9a-fA-F]{4}[.]){3}[0-9a-fA-F]{2}(-[0-9a-fA-F]{2})?$'')
                    ? ''this is the ID of an LSP or a neighbor: write only its system
                    ID, "'' + self.substring(0, 14) + ''"'' : ''not a system ID: write
                    12 hex digits in quotes, as in "0000.0000.0007"'''
                  rule: self.matches(r'^(?i)([\da-f]{4}\.?){3}$') && !self.endsWith('.')
            required:
            - address
            - fabric
            type: object
          status:
            default:
              observedGeneration: -1
            description: |-
              status is what the operator found on the router. It changes only when a fact
              does.
            properties:
              areas:
                description: areas are the router's area addresses.
                items:
                  type: string
                type: array
                x-kubernetes-list-type: atomic
              conditions:
                description: |-
                  conditions has Ready, which is True when the router can be read and belongs
                  to this fabric alone. Otherwise Reconciling says that the operator keeps
                  trying, or Stalled that a person is needed. The reason WriteFailed means
                  that the router refused a change, which halted the rollout.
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
                description: evidence gives the grounds for support, level by level.
                items:
                  description: |-
                    Evidence says whether a router can receive some TLVs in parts at one level,
                    and how that is known.
                  properties:
                    codepoints:
                      description: |-
                        codepoints are the TLVs that the verdict is about. If it is absent, the
                        verdict is about all of them.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    level:
                      description: 'level is the IS-IS level: 1 or 2.'
                      format: int32
                      type: integer
                    reason:
                      description: reason explains the verdict in words.
                      type: string
                    source:
                      description: |-
                        source is what decided the verdict. PICS: the router's own statement of what
                        it implements. Attestation: your word. Advertised: sub-TLV 30 in its LSP.
                        NoEvidence: none of these. Unreadable: gNMI fails. Vanished: it left the
                        link-state database. MissingLSP: its LSP is missing or incomplete.
                        Unreachable: no two-way links lead to it. Hidden: the database was read in a
                        form that cannot show sub-TLV 30.
                      type: string
                    verdict:
                      description: |-
                        verdict is Supported if the router has shown that it can receive the TLVs in
                        parts, Unsupported if it has not, and Unknown if that cannot be told now.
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
                description: |-
                  fabricUID identifies the IsisFabric that wrote this status. The original
                  settings under switches belong to that fabric.
                type: string
              fragments:
                description: |-
                  fragments is how many of its 256 LSP fragments the router uses, at the level
                  where it uses more.
                format: int32
                type: integer
              generation:
                description: |-
                  generation says whether the router may generate parts of the TLVs that the
                  fabric lists: On, Off or Mixed. Unmanaged means that the fabric lists none
                  that the router has a setting for, and NoSwitch that it has no such setting
                  at all.
                type: string
              hostname:
                description: hostname is the name that the router advertises in its
                  LSP.
                type: string
              instance:
                description: instance is the name of the IS-IS instance that the operator
                  reads.
                type: string
              levels:
                description: levels are the IS-IS levels that the router runs.
                items:
                  format: int32
                  type: integer
                type: array
                x-kubernetes-list-type: atomic
              neighbors:
                description: |-
                  neighbors are the first 64 routers with which this one has a two-way
                  adjacency.
                items:
                  description: Neighbor is an adjacent router.
                  properties:
                    hostname:
                      description: hostname is the name that the neighbor advertises
                        in its LSP.
                      type: string
                    level:
                      description: 'level is the IS-IS level of the adjacency: 1 or
                        2.'
                      format: int32
                      type: integer
                    systemID:
                      description: systemID is the neighbor's IS-IS system ID.
                      type: string
                  required:
                  - level
                  - systemID
                  type: object
                type: array
                x-kubernetes-list-type: atomic
              observedGeneration:
                description: |-
                  observedGeneration is the metadata.generation that this status describes. If
                  it is lower, the operator has not yet seen your last change.
                format: int64
                type: integer
              plannedChange:
                description: |-
                  plannedChange is the gNMI Set that the router is due to get. kubectl isis
                  plan shows it beside the vendor's CLI.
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
                      description: value is what an update writes, in JSON.
                      type: string
                  required:
                  - op
                  - path
                  type: object
                type: array
                x-kubernetes-list-type: atomic
              platform:
                description: platform says which vendor's YANG models the operator
                  uses for this router.
                type: string
              sends:
                description: sends lists the TLVs that the router is sending in parts
                  now.
                items:
                  type: string
                type: array
                x-kubernetes-list-type: atomic
              software:
                description: |-
                  software is the operating system and release that the router ran when it was
                  last read. Attestations by release are compared with it.
                properties:
                  os:
                    description: |-
                      os is iosxr, iosxe, sros, junos, junos-evolved, eos or srlinux. It is absent
                      for any other operating system.
                    type: string
                  release:
                    description: |-
                      release is in its short spelling, such as 7.9.2. If the operator does not
                      know the spelling, it is shown as the router gave it, and no attestation by
                      release covers it. It is absent if it could not be read.
                    type: string
                  summary:
                    description: |-
                      summary is os and release together, as kubectl get shows them. It also says
                      if the release could not be read, or cannot be compared with others.
                    type: string
                type: object
              support:
                description: |-
                  support says whether the router has shown that it can receive, in parts,
                  every TLV that is wanted, turned on or sent around it. Unsupported means
                  that it has not shown support, and Unknown that it cannot be told now.
                enum:
                - Supported
                - Unsupported
                - Unknown
                type: string
              switches:
                description: |-
                  switches are the router's multi-part switches: the settings, such as
                  multi-part-tlv on Cisco and Nokia, that let it send some TLVs in parts.
                items:
                  description: |-
                    SwitchStatus is one multi-part switch: a setting that lets a router send
                    some TLVs in parts.
                  properties:
                    covers:
                      description: covers lists the TLVs that the setting controls.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    name:
                      description: |-
                        name is the setting and its level, such as neighbor/level-2. One without a
                        level acts on both.
                      type: string
                    original:
                      description: |-
                        original is the state before the operator first changed it. deletionPolicy:
                        Restore puts it back.
                      type: string
                    reason:
                      description: reason says why the operator is not changing the
                        setting to what is wanted.
                      type: string
                    state:
                      description: state is On if the router may send these TLVs in
                        parts, and Off if not.
                      type: string
                    wanted:
                      description: |-
                        wanted is what the fabric asks for: On or Off, or Contradictory if the
                        setting covers both an enabled and a disabled TLV. If it is absent, the
                        operator leaves the setting alone.
                      type: string
                  required:
                  - covers
                  - name
                  - state
                  type: object
                type: array
                x-kubernetes-list-type: atomic
              systemID:
                description: systemID is the IS-IS system ID that the router reports.
                type: string
              transport:
                description: |-
                  transport says how the gNMI session is secured. TLS and PinnedTLS are
                  secure. RSAKeyExchangeTLS, UnverifiedTLS and Plaintext are not.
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

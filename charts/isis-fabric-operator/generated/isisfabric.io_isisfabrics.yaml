---
apiVersion: apiextensions.k8s.io/v1
kind: CustomResourceDefinition
metadata:
  annotations:
    controller-gen.kubebuilder.io/version: v0.23.0
  name: isisfabrics.isisfabric.io
spec:
  group: isisfabric.io
  names:
    categories:
    - isis
    kind: IsisFabric
    listKind: IsisFabricList
    plural: isisfabrics
    singular: isisfabric
  scope: Namespaced
  versions:
  - additionalPrinterColumns:
    - jsonPath: .status.conditions[?(@.type=="Ready")].status
      name: Ready
      type: string
    - jsonPath: .status.supported
      name: Supported
      type: string
    - jsonPath: .status.applied
      name: Applied
      type: string
    - jsonPath: .status.conditions[?(@.type=="Exposed")].status
      name: Exposed
      type: string
    - jsonPath: .metadata.creationTimestamp
      name: Age
      type: date
    - jsonPath: .status.conditions[?(@.type=="Ready")].message
      name: Message
      type: string
    name: v1alpha1
    schema:
      openAPIV3Schema:
        description: |-
          IsisFabric describes one IS-IS network, and says which TLVs its routers may
          send in parts. A TLV holds at most 255 octets. RFC 9885 lets a router split
          a larger one into several, called a multi-part TLV (MP-TLV), but a receiver
          without support keeps only one part and may compute wrong routes.

          The setting that lets a router send parts is called its multi-part switch
          here; on Cisco and Nokia routers it is multi-part-tlv. The operator turns it
          on only once every router in the level or area has shown that it can receive
          parts. That check is called the gate.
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
            description: spec is what you want. The operator never changes it.
            properties:
              allowTruncation:
                description: |-
                  allowTruncation lets the operator turn parts off on a router that is sending
                  some, or might be. The router then leaves out whatever does not fit in 255
                  octets, such as some of a link's SIDs. The default is false.
                type: boolean
              attestations:
                description: |-
                  attestations are your word that some routers can receive parts although they
                  do not report it, for example because their software release passed a test
                  in your lab. No vendor is known to report support yet, so on a real network
                  nothing is turned on without them.
                items:
                  description: |-
                    Attestation is your word that some routers can receive multi-part TLVs. Say
                    which routers with software, systemIDs or selector. Only a router's own
                    statement that it cannot receive a TLV in parts overrules it.
                  properties:
                    codepoints:
                      description: |-
                        codepoints limits the attestation to some TLVs, written as in
                        levels[].enable. Without it, it covers every TLV that RFC 9885 allows in
                        parts. It never covers the Big-TLV draft.
                      items:
                        anyOf:
                        - type: integer
                        - type: string
                        maxLength: 80
                        x-kubernetes-int-or-string: true
                        x-kubernetes-validations:
                        - messageExpression: '(type(self) == int ? string(self) :
                            self.lowerAscii()) in [''1'',''0x01'',''tlv/1'',''area-addresses'',''2'',''0x02'',''tlv/2'',''3'',''0x03'',''tlv/3'',''es-neighbors'',''4'',''0x04'',''tlv/4'',''part-dis'',''5'',''0x05'',''tlv/5'',''prefix-neighbors'',''6'',''0x06'',''tlv/6'',''8'',''0x08'',''tlv/8'',''padding'',''9'',''0x09'',''tlv/9'',''lsp-entries'',''10'',''0x0a'',''tlv/10'',''authentication'',''11'',''0x0b'',''tlv/11'',''esn'',''12'',''0x0c'',''tlv/12'',''opt-checksum'',''13'',''0x0d'',''tlv/13'',''purge-originator-identification'',''14'',''0x0e'',''tlv/14'',''lspbuffersize'',''15'',''0x0f'',''tlv/15'',''router-fingerprint'',''16'',''0x10'',''tlv/16'',''reverse-metric'',''17'',''0x11'',''tlv/17'',''is-is-area-node-ids'',''18'',''0x12'',''tlv/18'',''is-is-flooding-path'',''19'',''0x13'',''tlv/19'',''is-is-flooding-request'',''24'',''0x18'',''tlv/24'',''is-alias-id'',''28'',''0x1c'',''tlv/28'',''zone-id'',''42'',''0x2a'',''tlv/42'',''decnet-phase-iv'',''66'',''0x42'',''tlv/66'',''lucent-proprietary'',''126'',''0x7e'',''tlv/126'',''ipv4-algorithm-prefix-reachability'',''127'',''0x7f'',''tlv/127'',''ipv6-algorithm-prefix-reachability'',''128'',''0x80'',''tlv/128'',''ip-int-reach'',''129'',''0x81'',''tlv/129'',''prot-supported'',''130'',''0x82'',''tlv/130'',''ip-ext-address'',''131'',''0x83'',''tlv/131'',''idrpi'',''132'',''0x84'',''tlv/132'',''ip-intf-address'',''133'',''0x85'',''tlv/133'',''illegal'',''134'',''0x86'',''tlv/134'',''traffic-engineering-router-id'',''137'',''0x89'',''tlv/137'',''dynamic-name'',''139'',''0x8b'',''tlv/139'',''ipv6-srlg'',''140'',''0x8c'',''tlv/140'',''ipv6-te-router-id'',''145'',''0x91'',''tlv/145'',''trill-neighbor'',''161'',''0xa1'',''tlv/161'',''flood-reflection'',''176'',''0xb0'',''tlv/176'',''177'',''0xb1'',''tlv/177'',''211'',''0xd3'',''tlv/211'',''restart'',''229'',''0xe5'',''tlv/229'',''m-topologies'',''232'',''0xe8'',''tlv/232'',''ipv6-intf-addr'',''233'',''0xe9'',''tlv/233'',''ipv6-global-interface-address'',''240'',''0xf0'',''tlv/240'',''p2p-3-way-adj-state'',''243'',''0xf3'',''tlv/243'',''scope-flooding-support'',''reverse-metric/18'',''reverse-metric/0x12'',''reverse-metric/traffic-engineering-metric'',''neighbor/3'',''neighbor/0x03'',''neighbor/administrative-group'',''neighbor/4'',''neighbor/0x04'',''neighbor/link-local-remote-identifiers'',''neighbor/6'',''neighbor/0x06'',''neighbor/ipv4-interface-address'',''neighbor/8'',''neighbor/0x08'',''neighbor/ipv4-neighbor-address'',''neighbor/9'',''neighbor/0x09'',''neighbor/maximum-link-bandwidth'',''neighbor/10'',''neighbor/0x0a'',''neighbor/maximum-reservable-link-bandwidth'',''neighbor/11'',''neighbor/0x0b'',''neighbor/unreserved-bandwidth'',''neighbor/12'',''neighbor/0x0c'',''neighbor/ipv6-interface-address'',''neighbor/13'',''neighbor/0x0d'',''neighbor/ipv6-neighbor-address'',''neighbor/14'',''neighbor/0x0e'',''neighbor/extended-administrative-group'',''neighbor/17'',''neighbor/0x11'',''neighbor/generic-metric'',''neighbor/18'',''neighbor/0x12'',''neighbor/te-default-metric'',''neighbor/19'',''neighbor/0x13'',''neighbor/link-attributes'',''neighbor/20'',''neighbor/0x14'',''neighbor/link-protection-type'',''neighbor/22'',''neighbor/0x16'',''neighbor/bandwidth-constraints'',''neighbor/23'',''neighbor/0x17'',''neighbor/unconstrained-te-lsp-count'',''neighbor/24'',''neighbor/0x18'',''neighbor/remote-as-number'',''neighbor/25'',''neighbor/0x19'',''neighbor/ipv4-remote-asbr-identifier'',''neighbor/26'',''neighbor/0x1a'',''neighbor/ipv6-remote-asbr-identifier'',''neighbor/28'',''neighbor/0x1c'',''neighbor/mtu'',''neighbor/29'',''neighbor/0x1d'',''neighbor/spb-metric'',''neighbor/31'',''neighbor/0x1f'',''neighbor/adjacency-segment-identifier'',''neighbor/32'',''neighbor/0x20'',''neighbor/lan-adjacency-segment-identifier'',''neighbor/33'',''neighbor/0x21'',''neighbor/unidirectional-link-delay'',''neighbor/34'',''neighbor/0x22'',''neighbor/min-max-unidirectional-link-delay'',''neighbor/35'',''neighbor/0x23'',''neighbor/unidirectional-delay-variation'',''neighbor/36'',''neighbor/0x24'',''neighbor/unidirectional-link-loss'',''neighbor/37'',''neighbor/0x25'',''neighbor/unidirectional-residual-bandwidth'',''neighbor/38'',''neighbor/0x26'',''neighbor/unidirectional-available-bandwidth'',''neighbor/39'',''neighbor/0x27'',''neighbor/unidirectional-utilized-bandwidth'',''neighbor/40'',''neighbor/0x28'',''neighbor/rtm-capability'',''neighbor/45'',''neighbor/0x2d'',''neighbor/ipv6-local-asbr-identifier'',''neighbor/161'',''neighbor/0xa1'',''neighbor/flood-reflector-adjacency'',''prefix/3'',''prefix/0x03'',''prefix/prefix-segment-identifier'',''prefix/4'',''prefix/0x04'',''prefix/prefix-attribute-flags'',''prefix/6'',''prefix/0x06'',''prefix/flexible-algorithm-prefix-metric'',''prefix/11'',''prefix/0x0b'',''prefix/ipv4-source-router-id'',''prefix/12'',''prefix/0x0c'',''prefix/ipv6-source-router-id'',''mt-capability/1'',''mt-capability/0x01'',''mt-capability/spb-inst'',''mt-capability/7'',''mt-capability/0x07'',''mt-capability/trees'',''mt-capability/13'',''mt-capability/0x0d'',''mt-capability/trill-ver'',''mt-capability/22'',''mt-capability/0x16'',''mt-capability/hop'',''mt-capability/23'',''mt-capability/0x17'',''mt-capability/bandwidth-constraint'',''mt-capability/24'',''mt-capability/0x18'',''mt-capability/bandwidth-assignment'',''mt-capability/25'',''mt-capability/0x19'',''mt-capability/timestamp'',''router-capability/1'',''router-capability/0x01'',''router-capability/te-node-capability-descriptor'',''router-capability/2'',''router-capability/0x02'',''router-capability/segment-routing-capability'',''router-capability/5'',''router-capability/0x05'',''router-capability/pced'',''router-capability/7'',''router-capability/0x07'',''router-capability/trees'',''router-capability/11'',''router-capability/0x0b'',''router-capability/ipv4-te-router-id'',''router-capability/12'',''router-capability/0x0c'',''router-capability/ipv6-te-router-id'',''router-capability/13'',''router-capability/0x0d'',''router-capability/trill-ver'',''router-capability/19'',''router-capability/0x13'',''router-capability/segment-routing-algorithm'',''router-capability/20'',''router-capability/0x14'',''router-capability/s-bfd-discriminators'',''router-capability/21'',''router-capability/0x15'',''router-capability/node-admin-tag'',''router-capability/22'',''router-capability/0x16'',''router-capability/segment-routing-local-block'',''router-capability/24'',''router-capability/0x18'',''router-capability/segment-routing-mapping-server-preference'',''router-capability/25'',''router-capability/0x19'',''router-capability/srv6-capabilities'',''router-capability/26'',''router-capability/0x1a'',''router-capability/flexible-algorithm-definition'',''router-capability/27'',''router-capability/0x1b'',''router-capability/is-is-area-leader'',''router-capability/28'',''router-capability/0x1c'',''router-capability/is-is-dynamic-flooding'',''router-capability/29'',''router-capability/0x1d'',''router-capability/ip-algorithm'',''router-capability/30'',''router-capability/0x1e'',''router-capability/mp-tlv-support-for-tlvs-with-implicit-support'',''router-capability/250'',''router-capability/0xfa'',''router-capability/flood-reduction-algorithm'',''bier-info/1'',''bier-info/0x01'',''bier-info/bier-mpls-encapsulation'',''bier-info/2'',''bier-info/0x02'',''bier-info/bier-php-request'',''sid-label-binding/1'',''sid-label-binding/0x01'',''sid-label-binding/sid-label'',''sid-label-binding/3'',''sid-label-binding/0x03'',''sid-label-binding/prefix-segment-identifier'',''asla/3'',''asla/0x03'',''asla/administrative-group'',''asla/9'',''asla/0x09'',''asla/maximum-link-bandwidth'',''asla/10'',''asla/0x0a'',''asla/maximum-reservable-link-bandwidth'',''asla/11'',''asla/0x0b'',''asla/unreserved-bandwidth'',''asla/14'',''asla/0x0e'',''asla/extended-administrative-group'',''asla/18'',''asla/0x12'',''asla/te-default-metric'',''asla/33'',''asla/0x21'',''asla/unidirectional-link-delay'',''asla/34'',''asla/0x22'',''asla/min-max-unidirectional-link-delay'',''asla/35'',''asla/0x23'',''asla/unidirectional-delay-variation'',''asla/36'',''asla/0x24'',''asla/unidirectional-link-loss'',''asla/37'',''asla/0x25'',''asla/unidirectional-residual-bandwidth'',''asla/38'',''asla/0x26'',''asla/unidirectional-available-bandwidth'',''asla/39'',''asla/0x27'',''asla/unidirectional-utilized-bandwidth'',''app-srlg/4'',''app-srlg/0x04'',''app-srlg/link-local-remote-identifiers'',''app-srlg/6'',''app-srlg/0x06'',''app-srlg/ipv4-interface-address'',''app-srlg/8'',''app-srlg/0x08'',''app-srlg/ipv4-neighbor-address'',''app-srlg/12'',''app-srlg/0x0c'',''app-srlg/ipv6-interface-address'',''app-srlg/13'',''app-srlg/0x0d'',''app-srlg/ipv6-neighbor-address'',''srv6-sid/1'',''srv6-sid/0x01'',''srv6-sid/srv6-sid-structure'',''fad/1'',''fad/0x01'',''fad/flexible-algorithm-exclude-admin-group'',''fad/2'',''fad/0x02'',''fad/flexible-algorithm-include-any-admin-group'',''fad/3'',''fad/0x03'',''fad/flexible-algorithm-include-all-admin-group'',''fad/4'',''fad/0x04'',''fad/flexible-algorithm-definition-flags'',''fad/5'',''fad/0x05'',''fad/flexible-algorithm-exclude-srlg'',''fad/6'',''fad/0x06'',''fad/is-is-exclude-minimum-bandwidth'',''fad/7'',''fad/0x07'',''fad/is-is-exclude-maximum-delay'',''fad/8'',''fad/0x08'',''fad/is-is-reference-bandwidth'',''fad/9'',''fad/0x09'',''fad/is-is-bandwidth-metric'',''fad/10'',''fad/0x0a'',''fad/flexible-algorithm-exclude-reverse-admin-group'',''fad/11'',''fad/0x0b'',''fad/flexible-algorithm-include-any-reverse-admin-group'',''fad/12'',''fad/0x0c'',''fad/flexible-algorithm-include-all-reverse-admin-group'',''flood-reflection/161'',''flood-reflection/0xa1'',''flood-reflection/flood-reflection-discovery-tunnel-encapsulation-attribute'']
                            ? ''this codepoint is marked N in RFC 9885 and is never
                            multi-part: remove it'' : (type(self) == int ? string(self)
                            : self.lowerAscii()) in [''neighbor'',''neighbour''] ?
                            ''this is the name of a setting on the router: write the
                            TLVs that it covers, 22, 23, 222, 223'' : (type(self)
                            == int ? string(self) : self.lowerAscii()) in [''prefix'',''prefix-tlvs'']
                            ? ''this is the name of a setting on the router: write
                            the TLVs that it covers, 27, 135, 235, 236, 237'' : (type(self)
                            == int ? string(self) : self.lowerAscii()) in [''router-capability'']
                            ? ''this is the name of a setting on the router: write
                            the TLVs that it covers, 242'' : (type(self) == int ?
                            string(self) : self.lowerAscii()) in [''srlg''] ? ''this
                            is the name of a setting on the router: write the TLVs
                            that it covers, 138, 238'' : ''unknown codepoint: write
                            a number (22), a name (srv6-locator) or registry/number
                            (neighbor/43); kubectl isis codepoints lists them'''
                          rule: '(type(self) == int ? string(self) : self.lowerAscii())
                            in [''7'',''0x07'',''tlv/7'',''instance-identifier'',''20'',''0x14'',''tlv/20'',''area-proxy'',''21'',''0x15'',''tlv/21'',''flooding-parameters'',''22'',''0x16'',''tlv/22'',''extended-is-reachability'',''23'',''0x17'',''tlv/23'',''is-neighbor-attribute'',''25'',''0x19'',''tlv/25'',''l2-bundle-member-attributes'',''27'',''0x1b'',''tlv/27'',''srv6-locator'',''135'',''0x87'',''tlv/135'',''extended-ip-reachability'',''138'',''0x8a'',''tlv/138'',''gmpls-srlg'',''141'',''0x8d'',''tlv/141'',''inter-as-reachability-information'',''142'',''0x8e'',''tlv/142'',''gaddr'',''143'',''0x8f'',''tlv/143'',''mt-port-cap'',''144'',''0x90'',''tlv/144'',''mt-capability'',''147'',''0x93'',''tlv/147'',''mac-ri'',''148'',''0x94'',''tlv/148'',''bfd-enabled'',''149'',''0x95'',''tlv/149'',''segment-identifier-label-binding'',''150'',''0x96'',''tlv/150'',''multi-topology-segment-identifier-label-binding'',''222'',''0xde'',''tlv/222'',''mt-isn'',''223'',''0xdf'',''tlv/223'',''mt-is-neighbor-attribute'',''235'',''0xeb'',''tlv/235'',''mt-ip-reach'',''236'',''0xec'',''tlv/236'',''ipv6-ip-reach'',''237'',''0xed'',''tlv/237'',''mt-ipv6-ip-reach'',''238'',''0xee'',''tlv/238'',''application-specific-srlg'',''242'',''0xf2'',''tlv/242'',''is-is-router-capability'',''251'',''0xfb'',''tlv/251'',''generic-information'',''neighbor/15'',''neighbor/0x0f'',''neighbor/link-msd'',''neighbor/16'',''neighbor/0x10'',''neighbor/application-specific-link-attributes'',''neighbor/21'',''neighbor/0x15'',''neighbor/interface-switching-capability-descriptor'',''neighbor/27'',''neighbor/0x1b'',''neighbor/interface-adjustment-capability-descriptor'',''neighbor/30'',''neighbor/0x1e'',''neighbor/spb-a-oalg'',''neighbor/41'',''neighbor/0x29'',''neighbor/l2-bundle-member-adj-sid'',''neighbor/42'',''neighbor/0x2a'',''neighbor/l2-bundle-member-lan-adj-sid'',''neighbor/43'',''neighbor/0x2b'',''neighbor/srv6-end-x-sid'',''neighbor/44'',''neighbor/0x2c'',''neighbor/srv6-lan-end-x-sid'',''prefix/1'',''prefix/0x01'',''prefix/32-bit-administrative-tag'',''prefix/2'',''prefix/0x02'',''prefix/64-bit-administrative-tag'',''prefix/5'',''prefix/0x05'',''prefix/srv6-end-sid'',''prefix/32'',''prefix/0x20'',''prefix/bier-info'',''mt-capability/2'',''mt-capability/0x02'',''mt-capability/spb-i-oalg'',''mt-capability/3'',''mt-capability/0x03'',''mt-capability/spbm-si'',''mt-capability/4'',''mt-capability/0x04'',''mt-capability/spbv-addr'',''mt-capability/6'',''mt-capability/0x06'',''mt-capability/nickname'',''mt-capability/8'',''mt-capability/0x08'',''mt-capability/tree-rt-ids'',''mt-capability/9'',''mt-capability/0x09'',''mt-capability/tree-use-ids'',''mt-capability/10'',''mt-capability/0x0a'',''mt-capability/int-vlan'',''mt-capability/14'',''mt-capability/0x0e'',''mt-capability/vlan-group'',''mt-capability/15'',''mt-capability/0x0f'',''mt-capability/int-label'',''mt-capability/16'',''mt-capability/0x10'',''mt-capability/rbchannels'',''mt-capability/17'',''mt-capability/0x11'',''mt-capability/affinity'',''mt-capability/18'',''mt-capability/0x12'',''mt-capability/label-group'',''mt-capability/21'',''mt-capability/0x15'',''mt-capability/topology'',''router-capability/3'',''router-capability/0x03'',''router-capability/te-mesh-group-ipv4'',''router-capability/4'',''router-capability/0x04'',''router-capability/te-mesh-group-ipv6'',''router-capability/6'',''router-capability/0x06'',''router-capability/nickname'',''router-capability/8'',''router-capability/0x08'',''router-capability/tree-rt-ids'',''router-capability/9'',''router-capability/0x09'',''router-capability/tree-use-ids'',''router-capability/10'',''router-capability/0x0a'',''router-capability/int-vlan'',''router-capability/14'',''router-capability/0x0e'',''router-capability/vlan-group'',''router-capability/15'',''router-capability/0x0f'',''router-capability/int-label'',''router-capability/16'',''router-capability/0x10'',''router-capability/rbchannels'',''router-capability/17'',''router-capability/0x11'',''router-capability/affinity'',''router-capability/18'',''router-capability/0x12'',''router-capability/label-group'',''router-capability/23'',''router-capability/0x17'',''router-capability/node-msd'',''router-capability/161'',''router-capability/0xa1'',''router-capability/flood-reflection-discovery'',''asla/17'',''asla/0x11'',''asla/generic-metric'']'
                      maxItems: 80
                      minItems: 1
                      type: array
                      x-kubernetes-list-type: atomic
                    expires:
                      description: |-
                        expires is when the attestation stops counting. Write a date, such as
                        2027-06-30, which means the start of that day in UTC, or a time such as
                        2027-06-30T18:00:00+02:00. After it nothing more is turned on, and nothing
                        is turned off. Without it the attestation never expires.
                      maxLength: 64
                      type: string
                      x-kubernetes-validations:
                      - message: 'not a date: write year, month and day, as in 2027-06-30,
                          or a time with its zone, as in 2027-06-30T18:00:00Z'
                        rule: self.matches('^[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])(T([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]([.][0-9]+)?(Z|[+-](0[0-9]|1[0-4]):[0-5][0-9]))?$')
                          && timestamp(self.substring(0, 10) + 'T00:00:00Z') >= timestamp('0001-01-01T00:00:00Z')
                    reason:
                      description: |-
                        reason records why you vouch for these routers, such as "passed the lab test
                        of change 4711".
                      maxLength: 1024
                      minLength: 1
                      type: string
                    selector:
                      description: |-
                        selector chooses among this fabric's IsisRouters by their labels, as in
                        {matchLabels: {role: core}}. An empty selector, {}, chooses all of them.
                      properties:
                        matchExpressions:
                          description: matchExpressions is a list of label selector
                            requirements. The requirements are ANDed.
                          items:
                            description: |-
                              A label selector requirement is a selector that contains values, a key, and an operator that
                              relates the key and values.
                            properties:
                              key:
                                description: key is the label key that the selector
                                  applies to.
                                type: string
                              operator:
                                description: |-
                                  operator represents a key's relationship to a set of values.
                                  Valid operators are In, NotIn, Exists and DoesNotExist.
                                type: string
                              values:
                                description: |-
                                  values is an array of string values. If the operator is In or NotIn,
                                  the values array must be non-empty. If the operator is Exists or DoesNotExist,
                                  the values array must be empty. This array is replaced during a strategic
                                  merge patch.
                                items:
                                  type: string
                                type: array
                                x-kubernetes-list-type: atomic
                            required:
                            - key
                            - operator
                            type: object
                          type: array
                          x-kubernetes-list-type: atomic
                        matchLabels:
                          additionalProperties:
                            type: string
                          description: |-
                            matchLabels is a map of {key,value} pairs. A single {key,value} in the matchLabels
                            map is equivalent to an element of matchExpressions, whose key field is "key", the
                            operator is "In", and the values array contains only "value". The requirements are ANDed.
                          type: object
                      type: object
                      x-kubernetes-map-type: atomic
                      x-kubernetes-validations:
                      - message: 'write the operator In or NotIn with values, or Exists
                          or DoesNotExist without, as in {key: role, operator: In,
                          values: [core]}'
                        rule: '!has(self.matchExpressions) || [0, 1, 2, 3, 4, 5, 6,
                          7].all(i, i >= size(self.matchExpressions) || self.matchExpressions[i].operator
                          in (has(self.matchExpressions[i].values) && size(self.matchExpressions[i].values)
                          > 0 ? [''In'', ''NotIn''] : [''Exists'', ''DoesNotExist'']))'
                    software:
                      description: |-
                        software covers the routers that run one of these releases, as in {os:
                        iosxr, from: "7.9.1"}. Only a router with an IsisRouter can be asked for its
                        release, and one that is downgraded is no longer covered. Add systemIDs or
                        selector to cover only some of them.
                      properties:
                        before:
                          description: |-
                            before is the first release that is no longer covered, written as for from.
                            Without it, every later release is covered.
                          maxLength: 1024
                          type: string
                        from:
                          description: |-
                            from is the first release that is covered. Write the whole release, in
                            quotes: YAML takes 7.9 for a number, which is refused with "must be of type
                            string". For example:

                            iosxr: "7.9.1"
                            iosxe: "17.13.1"
                            sros: "26.3.R1"
                            junos: "23.4R2-S2"
                            junos-evolved: "24.2R1-EVO"
                            eos: "4.33.1F"
                            srlinux: "25.3.2"
                          maxLength: 1024
                          minLength: 1
                          type: string
                        os:
                          description: |-
                            os is the operating system, as the SOFTWARE column of kubectl get
                            isisrouters shows it.
                          enum:
                          - iosxr
                          - iosxe
                          - sros
                          - junos
                          - junos-evolved
                          - eos
                          - srlinux
                          type: string
                      required:
                      - from
                      - os
                      type: object
                      x-kubernetes-validations:
                      - fieldPath: .from
                        messageExpression: 'self.os == ''iosxr'' ? ''not a release
                          of IOS XR: write a whole release in quotes, such as "7.9.1"''
                          : self.os == ''iosxe'' ? ''not a release of IOS XE: write
                          a whole release in quotes, such as "17.13.1"'' : self.os
                          == ''sros'' ? ''not a release of SR OS: write a whole release
                          in quotes, such as "26.3.R1"'' : self.os == ''junos'' ?
                          ''not a release of Junos: write a whole release in quotes,
                          such as "23.4R2-S2"'' : self.os == ''junos-evolved'' ? ''not
                          a release of Junos Evolved: write a whole release in quotes,
                          such as "24.2R1-EVO"'' : self.os == ''eos'' ? ''not a release
                          of EOS: write a whole release in quotes, such as "4.33.1F"''
                          : self.os == ''srlinux'' ? ''not a release of SR Linux:
                          write a whole release in quotes, such as "25.3.2"'' : ''not
                          a release'''
                        rule: 'self.os == ''iosxr'' ? self.from.trim().matches(r''(?is)^v?(\d{1,4})\.(\d{1,4})\.(\d{1,4})(?:\.(\d{1,4})I)?(?:(?:[-_\[]|\s+(?:LNT|\[)).*)?$'')
                          : self.os == ''iosxe'' ? self.from.trim().matches(r''(?s)^Cisco
                          IOS.*?, Version ([^\s,]+)|(?is)^v?(\d{1,4})\.(\d{1,4})\.(\d{1,4})(?:prd(\d{1,4})|([a-z])?(?:\.\d+\.\d+(?:\.\d+)?)?)$'')
                          : self.os == ''sros'' ? self.from.trim().matches(r''(?is)^(?:TiMOS-)?(?:[a-z]-|v)?(\d{1,4})\.(\d{1,4})\.?R(\d{1,4})(?:-\d+)?(?:\s+\w+/\w+.*)?$'')
                          : self.os == ''junos'' ? self.from.trim().matches(r''(?is)^v?(\d{1,4})\.(\d{1,4})(?:R(\d{1,4})(?:-S(\d{1,4}))?|X(\d{1,4})-D(\d{1,4}))(?:\.\d+)?$'')
                          : self.os == ''junos-evolved'' ? self.from.trim().matches(r''(?is)^v?(\d{1,4})\.(\d{1,4})(?:R(\d{1,4})(?:-S(\d{1,4}))?|X(\d{1,4})-D(\d{1,4}))(?:\.\d+)?(?:-EVO)?$'')
                          : self.os == ''eos'' ? self.from.trim().matches(r''(?is)^v?(\d{1,4})\.(\d{1,4})\.(\d{1,4})(?:\.(\d{1,4}))?([FM])?(?:-\d[\w.]*)?(?:
                          \(engineering build\))?$'') : self.os == ''srlinux'' ? self.from.trim().matches(r''(?is)^v?(\d{1,4})\.(\d{1,4})\.(\d{1,4})(?:-\d+(?:-g[0-9a-f]+)?)?$'')
                          : true'
                      - fieldPath: .before
                        messageExpression: 'self.os == ''iosxr'' ? ''not a release
                          of IOS XR: write a whole release in quotes, such as "7.9.1"''
                          : self.os == ''iosxe'' ? ''not a release of IOS XE: write
                          a whole release in quotes, such as "17.13.1"'' : self.os
                          == ''sros'' ? ''not a release of SR OS: write a whole release
                          in quotes, such as "26.3.R1"'' : self.os == ''junos'' ?
                          ''not a release of Junos: write a whole release in quotes,
                          such as "23.4R2-S2"'' : self.os == ''junos-evolved'' ? ''not
                          a release of Junos Evolved: write a whole release in quotes,
                          such as "24.2R1-EVO"'' : self.os == ''eos'' ? ''not a release
                          of EOS: write a whole release in quotes, such as "4.33.1F"''
                          : self.os == ''srlinux'' ? ''not a release of SR Linux:
                          write a whole release in quotes, such as "25.3.2"'' : ''not
                          a release'''
                        rule: '!has(self.before) || size(self.before.trim()) == 0
                          || (self.os == ''iosxr'' ? self.before.trim().matches(r''(?is)^v?(\d{1,4})\.(\d{1,4})\.(\d{1,4})(?:\.(\d{1,4})I)?(?:(?:[-_\[]|\s+(?:LNT|\[)).*)?$'')
                          : self.os == ''iosxe'' ? self.before.trim().matches(r''(?s)^Cisco
                          IOS.*?, Version ([^\s,]+)|(?is)^v?(\d{1,4})\.(\d{1,4})\.(\d{1,4})(?:prd(\d{1,4})|([a-z])?(?:\.\d+\.\d+(?:\.\d+)?)?)$'')
                          : self.os == ''sros'' ? self.before.trim().matches(r''(?is)^(?:TiMOS-)?(?:[a-z]-|v)?(\d{1,4})\.(\d{1,4})\.?R(\d{1,4})(?:-\d+)?(?:\s+\w+/\w+.*)?$'')
                          : self.os == ''junos'' ? self.before.trim().matches(r''(?is)^v?(\d{1,4})\.(\d{1,4})(?:R(\d{1,4})(?:-S(\d{1,4}))?|X(\d{1,4})-D(\d{1,4}))(?:\.\d+)?$'')
                          : self.os == ''junos-evolved'' ? self.before.trim().matches(r''(?is)^v?(\d{1,4})\.(\d{1,4})(?:R(\d{1,4})(?:-S(\d{1,4}))?|X(\d{1,4})-D(\d{1,4}))(?:\.\d+)?(?:-EVO)?$'')
                          : self.os == ''eos'' ? self.before.trim().matches(r''(?is)^v?(\d{1,4})\.(\d{1,4})\.(\d{1,4})(?:\.(\d{1,4}))?([FM])?(?:-\d[\w.]*)?(?:
                          \(engineering build\))?$'') : self.os == ''srlinux'' ? self.before.trim().matches(r''(?is)^v?(\d{1,4})\.(\d{1,4})\.(\d{1,4})(?:-\d+(?:-g[0-9a-f]+)?)?$'')
                          : true)'
                    systemIDs:
                      description: |-
                        systemIDs names routers by their IS-IS system IDs, as in ["0000.0000.0007"].
                        They need no IsisRouter.
                      items:
                        description: |-
                          SystemID is an IS-IS system ID, such as "0000.0000.0007": 12 hex digits in
                          either case, with or without dots. Put it in quotes, or YAML may take it for
                          a number.
                        maxLength: 52
                        type: string
                        x-kubernetes-validations:
                        - messageExpression: 'self.matches(''^[0-9a-fA-F.]{2,}([.][0-9a-fA-F]{4}){3}[.]00$'')
                            ? ''this is a NET, which begins with an area: write only
                            its system ID, "'' + self.substring(self.size() - 17,
                            self.size() - 3) + ''"'' : self.matches(''^([0-9a-fA-F]{4}[.]){3}[0-9a-fA-F]{2}(-[0-9a-fA-F]{2})?$'')
                            ? ''this is the ID of an LSP or a neighbor: write only
                            its system ID, "'' + self.substring(0, 14) + ''"'' : ''not
                            a system ID: write 12 hex digits in quotes, as in "0000.0000.0007"'''
                          rule: self.matches(r'^(?i)([\da-f]{4}\.?){3}$') && !self.endsWith('.')
                      maxItems: 256
                      minItems: 1
                      type: array
                      x-kubernetes-list-type: atomic
                  required:
                  - reason
                  type: object
                  x-kubernetes-validations:
                  - message: 'an attestation must say whom it covers: add systemIDs
                      or a selector, or software to vouch for a release'
                    rule: has(self.systemIDs) || has(self.selector) || has(self.software)
                maxItems: 256
                type: array
                x-kubernetes-list-type: atomic
              bigTLVCodepoints:
                description: |-
                  bigTLVCodepoints is needed only with Big-TLV, an IETF draft that wraps a
                  large TLV in container TLVs instead of repeating it. IANA has assigned it no
                  type numbers, so write here the two that your routers use.
                properties:
                  capability:
                    description: |-
                      capability is the type number of the sub-TLV by which a router advertises
                      support for Big-TLV in its Router Capability TLV (242).
                    format: int32
                    maximum: 255
                    minimum: 1
                    type: integer
                    x-kubernetes-validations:
                    - message: 'this sub-TLV type is assigned to something else: write
                        the unassigned one that your routers use'
                      rule: '!(self in [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,161,250])'
                  container:
                    description: container is the type number of the container TLV.
                    format: int32
                    maximum: 255
                    minimum: 1
                    type: integer
                    x-kubernetes-validations:
                    - message: 'this TLV type is assigned to something else: write
                        the unassigned one that your routers use'
                      rule: '!(self in [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,27,28,42,66,126,127,128,129,130,131,132,133,134,135,137,138,139,140,141,142,143,144,145,147,148,149,150,161,176,177,211,222,223,229,232,233,235,236,237,238,240,242,243,251])'
                required:
                - capability
                - container
                type: object
              connection:
                description: |-
                  connection says how to log in to the routers over gNMI. An IsisRouter may
                  override any of its fields.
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
              deletionPolicy:
                description: |-
                  deletionPolicy says what happens to the routers when this object is deleted.
                  Orphan, the default, leaves them as they are. Restore puts every setting
                  that the operator changed back as it was.
                enum:
                - Orphan
                - Restore
                type: string
              dryRun:
                description: |-
                  dryRun lets you review changes before they are made. No router is written,
                  and kubectl isis plan shows what each would get.
                type: boolean
              evidence:
                description: |-
                  evidence says what proves that a router can receive parts. With Advertised,
                  the default, it is enough that the router advertises sub-TLV 30 in its
                  Router Capability TLV, although that names no particular TLV. With
                  PerCodepoint, only two things count: your attestations, and the router's
                  PICS, a statement that it gives over gNMI of what it implements, TLV by TLV.
                enum:
                - Advertised
                - PerCodepoint
                type: string
              exclusions:
                description: |-
                  exclusions name routers that the operator should not wait for, such as one
                  that is powered off for good.
                items:
                  description: Exclusion names one router that the operator should
                    not wait for.
                  properties:
                    evenIfLive:
                      description: |-
                        evenIfLive keeps the exclusion in force even while the router is up and
                        connected, so that it will receive parts. Without it, the exclusion stops
                        counting as soon as the router is back.
                      type: boolean
                    reason:
                      description: |-
                        reason records why the router may be left out, such as "powered off, see
                        change 4712".
                      maxLength: 1024
                      minLength: 1
                      type: string
                    systemID:
                      description: |-
                        systemID is the router's IS-IS system ID, in quotes, such as
                        "0000.0000.0009".
                      maxLength: 52
                      type: string
                      x-kubernetes-validations:
                      - messageExpression: 'self.matches(''^[0-9a-fA-F.]{2,}([.][0-9a-fA-F]{4}){3}[.]00$'')
                          ? ''this is a NET, which begins with an area: write only
                          its system ID, "'' + self.substring(self.size() - 17, self.size()
                          - 3) + ''"'' : self.matches(''^([0-9a-fA-F]{4}[.]){3}[0-9a-fA-F]{2}(-[0-9a-fA-F]{2})?$'')
                          ? ''this is the ID of an LSP or a neighbor: write only its
                          system ID, "'' + self.substring(0, 14) + ''"'' : ''not a
                          system ID: write 12 hex digits in quotes, as in "0000.0000.0007"'''
                        rule: self.matches(r'^(?i)([\da-f]{4}\.?){3}$') && !self.endsWith('.')
                  required:
                  - reason
                  - systemID
                  type: object
                maxItems: 2048
                type: array
                x-kubernetes-list-type: atomic
              forgetAfter:
                description: |-
                  forgetAfter is how long the operator keeps waiting for a router without
                  support after it has left the link-state database, since it may only be
                  rebooting. The default is 24h.
                maxLength: 32
                type: string
                x-kubernetes-validations:
                - message: 'not a duration: write a number and a unit (ms, s, m or
                    h), as in 30s, 10m or 24h, up to 87600h'
                  rule: self.matches('^(0|([0-9]{1,6}([.][0-9]{1,3})?(ms|s|m|h)){1,4})$')
                    && duration(self) <= duration('87600h')
              interval:
                description: |-
                  interval is the time between two readings of the link-state database. The
                  default is 30s, and the least is 1s.
                maxLength: 32
                type: string
                x-kubernetes-validations:
                - message: 'too short: write 1s or more'
                  rule: '!self.matches(''^(0|([0-9.]+(ms|s|m|h))+)$'') || duration(self)
                    >= duration(''1s'')'
                - message: 'not a duration: write a number and a unit (ms, s, m or
                    h), as in 30s, 10m or 24h, up to 87600h'
                  rule: self.matches('^(0|([0-9]{1,6}([.][0-9]{1,3})?(ms|s|m|h)){1,4})$')
                    && duration(self) <= duration('87600h')
              levels:
                description: |-
                  levels lists which TLVs may be sent in parts at level 2 and in the level-1
                  areas, as in [{level: 2, enable: [22]}]. An entry with only a level watches
                  it and changes nothing. An entry for one area overrides the entry for all
                  areas, for the TLVs that it lists.
                items:
                  description: |-
                    Level says which TLVs may be sent in parts at one IS-IS level, or in one
                    level-1 area.
                  properties:
                    area:
                      description: |-
                        area is the address of one level-1 area, such as "49.0001". Put it in
                        quotes, or YAML takes it for a number and it is refused with "must be of
                        type string". Write only the area, not a router's whole NET. Without area,
                        the entry holds for every level-1 area, and each is checked on its own.
                      maxLength: 64
                      type: string
                      x-kubernetes-validations:
                      - messageExpression: 'self.matches(''^[0-9a-fA-F.]{2,}([.][0-9a-fA-F]{4}){3}[.]00$'')
                          ? ''this is a NET, which ends in a system ID and 00: write
                          only its area, "'' + self.substring(0, self.size() - 18)
                          + ''"'' : ''not an area address: write 1 to 13 octets of
                          hex in quotes, as in "49.0001"'''
                        rule: self.matches('^[0-9a-fA-F]{2}([.]?[0-9a-fA-F]{2}){0,12}$')
                          && !self.matches('([.][0-9a-fA-F]{4}){3}[.]00$')
                    bigTLV:
                      description: |-
                        bigTLV turns Big-TLV on (Enabled) or off (Disabled). Big-TLV is an IETF
                        draft that wraps a large TLV in container TLVs instead of repeating it.
                        Support for it is checked separately, and it needs spec.bigTLVCodepoints.
                        Without this field it is left as it is.
                      enum:
                      - Enabled
                      - Disabled
                      type: string
                    disable:
                      description: |-
                        disable lists the TLVs that routers must not send in parts, written as for
                        enable.
                      items:
                        anyOf:
                        - type: integer
                        - type: string
                        maxLength: 80
                        x-kubernetes-int-or-string: true
                        x-kubernetes-validations:
                        - messageExpression: '(type(self) == int ? string(self) :
                            self.lowerAscii()) in [''1'',''0x01'',''tlv/1'',''area-addresses'',''2'',''0x02'',''tlv/2'',''3'',''0x03'',''tlv/3'',''es-neighbors'',''4'',''0x04'',''tlv/4'',''part-dis'',''5'',''0x05'',''tlv/5'',''prefix-neighbors'',''6'',''0x06'',''tlv/6'',''8'',''0x08'',''tlv/8'',''padding'',''9'',''0x09'',''tlv/9'',''lsp-entries'',''10'',''0x0a'',''tlv/10'',''authentication'',''11'',''0x0b'',''tlv/11'',''esn'',''12'',''0x0c'',''tlv/12'',''opt-checksum'',''13'',''0x0d'',''tlv/13'',''purge-originator-identification'',''14'',''0x0e'',''tlv/14'',''lspbuffersize'',''15'',''0x0f'',''tlv/15'',''router-fingerprint'',''16'',''0x10'',''tlv/16'',''reverse-metric'',''17'',''0x11'',''tlv/17'',''is-is-area-node-ids'',''18'',''0x12'',''tlv/18'',''is-is-flooding-path'',''19'',''0x13'',''tlv/19'',''is-is-flooding-request'',''24'',''0x18'',''tlv/24'',''is-alias-id'',''28'',''0x1c'',''tlv/28'',''zone-id'',''42'',''0x2a'',''tlv/42'',''decnet-phase-iv'',''66'',''0x42'',''tlv/66'',''lucent-proprietary'',''126'',''0x7e'',''tlv/126'',''ipv4-algorithm-prefix-reachability'',''127'',''0x7f'',''tlv/127'',''ipv6-algorithm-prefix-reachability'',''128'',''0x80'',''tlv/128'',''ip-int-reach'',''129'',''0x81'',''tlv/129'',''prot-supported'',''130'',''0x82'',''tlv/130'',''ip-ext-address'',''131'',''0x83'',''tlv/131'',''idrpi'',''132'',''0x84'',''tlv/132'',''ip-intf-address'',''133'',''0x85'',''tlv/133'',''illegal'',''134'',''0x86'',''tlv/134'',''traffic-engineering-router-id'',''137'',''0x89'',''tlv/137'',''dynamic-name'',''139'',''0x8b'',''tlv/139'',''ipv6-srlg'',''140'',''0x8c'',''tlv/140'',''ipv6-te-router-id'',''145'',''0x91'',''tlv/145'',''trill-neighbor'',''161'',''0xa1'',''tlv/161'',''flood-reflection'',''176'',''0xb0'',''tlv/176'',''177'',''0xb1'',''tlv/177'',''211'',''0xd3'',''tlv/211'',''restart'',''229'',''0xe5'',''tlv/229'',''m-topologies'',''232'',''0xe8'',''tlv/232'',''ipv6-intf-addr'',''233'',''0xe9'',''tlv/233'',''ipv6-global-interface-address'',''240'',''0xf0'',''tlv/240'',''p2p-3-way-adj-state'',''243'',''0xf3'',''tlv/243'',''scope-flooding-support'',''reverse-metric/18'',''reverse-metric/0x12'',''reverse-metric/traffic-engineering-metric'',''neighbor/3'',''neighbor/0x03'',''neighbor/administrative-group'',''neighbor/4'',''neighbor/0x04'',''neighbor/link-local-remote-identifiers'',''neighbor/6'',''neighbor/0x06'',''neighbor/ipv4-interface-address'',''neighbor/8'',''neighbor/0x08'',''neighbor/ipv4-neighbor-address'',''neighbor/9'',''neighbor/0x09'',''neighbor/maximum-link-bandwidth'',''neighbor/10'',''neighbor/0x0a'',''neighbor/maximum-reservable-link-bandwidth'',''neighbor/11'',''neighbor/0x0b'',''neighbor/unreserved-bandwidth'',''neighbor/12'',''neighbor/0x0c'',''neighbor/ipv6-interface-address'',''neighbor/13'',''neighbor/0x0d'',''neighbor/ipv6-neighbor-address'',''neighbor/14'',''neighbor/0x0e'',''neighbor/extended-administrative-group'',''neighbor/17'',''neighbor/0x11'',''neighbor/generic-metric'',''neighbor/18'',''neighbor/0x12'',''neighbor/te-default-metric'',''neighbor/19'',''neighbor/0x13'',''neighbor/link-attributes'',''neighbor/20'',''neighbor/0x14'',''neighbor/link-protection-type'',''neighbor/22'',''neighbor/0x16'',''neighbor/bandwidth-constraints'',''neighbor/23'',''neighbor/0x17'',''neighbor/unconstrained-te-lsp-count'',''neighbor/24'',''neighbor/0x18'',''neighbor/remote-as-number'',''neighbor/25'',''neighbor/0x19'',''neighbor/ipv4-remote-asbr-identifier'',''neighbor/26'',''neighbor/0x1a'',''neighbor/ipv6-remote-asbr-identifier'',''neighbor/28'',''neighbor/0x1c'',''neighbor/mtu'',''neighbor/29'',''neighbor/0x1d'',''neighbor/spb-metric'',''neighbor/31'',''neighbor/0x1f'',''neighbor/adjacency-segment-identifier'',''neighbor/32'',''neighbor/0x20'',''neighbor/lan-adjacency-segment-identifier'',''neighbor/33'',''neighbor/0x21'',''neighbor/unidirectional-link-delay'',''neighbor/34'',''neighbor/0x22'',''neighbor/min-max-unidirectional-link-delay'',''neighbor/35'',''neighbor/0x23'',''neighbor/unidirectional-delay-variation'',''neighbor/36'',''neighbor/0x24'',''neighbor/unidirectional-link-loss'',''neighbor/37'',''neighbor/0x25'',''neighbor/unidirectional-residual-bandwidth'',''neighbor/38'',''neighbor/0x26'',''neighbor/unidirectional-available-bandwidth'',''neighbor/39'',''neighbor/0x27'',''neighbor/unidirectional-utilized-bandwidth'',''neighbor/40'',''neighbor/0x28'',''neighbor/rtm-capability'',''neighbor/45'',''neighbor/0x2d'',''neighbor/ipv6-local-asbr-identifier'',''neighbor/161'',''neighbor/0xa1'',''neighbor/flood-reflector-adjacency'',''prefix/3'',''prefix/0x03'',''prefix/prefix-segment-identifier'',''prefix/4'',''prefix/0x04'',''prefix/prefix-attribute-flags'',''prefix/6'',''prefix/0x06'',''prefix/flexible-algorithm-prefix-metric'',''prefix/11'',''prefix/0x0b'',''prefix/ipv4-source-router-id'',''prefix/12'',''prefix/0x0c'',''prefix/ipv6-source-router-id'',''mt-capability/1'',''mt-capability/0x01'',''mt-capability/spb-inst'',''mt-capability/7'',''mt-capability/0x07'',''mt-capability/trees'',''mt-capability/13'',''mt-capability/0x0d'',''mt-capability/trill-ver'',''mt-capability/22'',''mt-capability/0x16'',''mt-capability/hop'',''mt-capability/23'',''mt-capability/0x17'',''mt-capability/bandwidth-constraint'',''mt-capability/24'',''mt-capability/0x18'',''mt-capability/bandwidth-assignment'',''mt-capability/25'',''mt-capability/0x19'',''mt-capability/timestamp'',''router-capability/1'',''router-capability/0x01'',''router-capability/te-node-capability-descriptor'',''router-capability/2'',''router-capability/0x02'',''router-capability/segment-routing-capability'',''router-capability/5'',''router-capability/0x05'',''router-capability/pced'',''router-capability/7'',''router-capability/0x07'',''router-capability/trees'',''router-capability/11'',''router-capability/0x0b'',''router-capability/ipv4-te-router-id'',''router-capability/12'',''router-capability/0x0c'',''router-capability/ipv6-te-router-id'',''router-capability/13'',''router-capability/0x0d'',''router-capability/trill-ver'',''router-capability/19'',''router-capability/0x13'',''router-capability/segment-routing-algorithm'',''router-capability/20'',''router-capability/0x14'',''router-capability/s-bfd-discriminators'',''router-capability/21'',''router-capability/0x15'',''router-capability/node-admin-tag'',''router-capability/22'',''router-capability/0x16'',''router-capability/segment-routing-local-block'',''router-capability/24'',''router-capability/0x18'',''router-capability/segment-routing-mapping-server-preference'',''router-capability/25'',''router-capability/0x19'',''router-capability/srv6-capabilities'',''router-capability/26'',''router-capability/0x1a'',''router-capability/flexible-algorithm-definition'',''router-capability/27'',''router-capability/0x1b'',''router-capability/is-is-area-leader'',''router-capability/28'',''router-capability/0x1c'',''router-capability/is-is-dynamic-flooding'',''router-capability/29'',''router-capability/0x1d'',''router-capability/ip-algorithm'',''router-capability/30'',''router-capability/0x1e'',''router-capability/mp-tlv-support-for-tlvs-with-implicit-support'',''router-capability/250'',''router-capability/0xfa'',''router-capability/flood-reduction-algorithm'',''bier-info/1'',''bier-info/0x01'',''bier-info/bier-mpls-encapsulation'',''bier-info/2'',''bier-info/0x02'',''bier-info/bier-php-request'',''sid-label-binding/1'',''sid-label-binding/0x01'',''sid-label-binding/sid-label'',''sid-label-binding/3'',''sid-label-binding/0x03'',''sid-label-binding/prefix-segment-identifier'',''asla/3'',''asla/0x03'',''asla/administrative-group'',''asla/9'',''asla/0x09'',''asla/maximum-link-bandwidth'',''asla/10'',''asla/0x0a'',''asla/maximum-reservable-link-bandwidth'',''asla/11'',''asla/0x0b'',''asla/unreserved-bandwidth'',''asla/14'',''asla/0x0e'',''asla/extended-administrative-group'',''asla/18'',''asla/0x12'',''asla/te-default-metric'',''asla/33'',''asla/0x21'',''asla/unidirectional-link-delay'',''asla/34'',''asla/0x22'',''asla/min-max-unidirectional-link-delay'',''asla/35'',''asla/0x23'',''asla/unidirectional-delay-variation'',''asla/36'',''asla/0x24'',''asla/unidirectional-link-loss'',''asla/37'',''asla/0x25'',''asla/unidirectional-residual-bandwidth'',''asla/38'',''asla/0x26'',''asla/unidirectional-available-bandwidth'',''asla/39'',''asla/0x27'',''asla/unidirectional-utilized-bandwidth'',''app-srlg/4'',''app-srlg/0x04'',''app-srlg/link-local-remote-identifiers'',''app-srlg/6'',''app-srlg/0x06'',''app-srlg/ipv4-interface-address'',''app-srlg/8'',''app-srlg/0x08'',''app-srlg/ipv4-neighbor-address'',''app-srlg/12'',''app-srlg/0x0c'',''app-srlg/ipv6-interface-address'',''app-srlg/13'',''app-srlg/0x0d'',''app-srlg/ipv6-neighbor-address'',''srv6-sid/1'',''srv6-sid/0x01'',''srv6-sid/srv6-sid-structure'',''fad/1'',''fad/0x01'',''fad/flexible-algorithm-exclude-admin-group'',''fad/2'',''fad/0x02'',''fad/flexible-algorithm-include-any-admin-group'',''fad/3'',''fad/0x03'',''fad/flexible-algorithm-include-all-admin-group'',''fad/4'',''fad/0x04'',''fad/flexible-algorithm-definition-flags'',''fad/5'',''fad/0x05'',''fad/flexible-algorithm-exclude-srlg'',''fad/6'',''fad/0x06'',''fad/is-is-exclude-minimum-bandwidth'',''fad/7'',''fad/0x07'',''fad/is-is-exclude-maximum-delay'',''fad/8'',''fad/0x08'',''fad/is-is-reference-bandwidth'',''fad/9'',''fad/0x09'',''fad/is-is-bandwidth-metric'',''fad/10'',''fad/0x0a'',''fad/flexible-algorithm-exclude-reverse-admin-group'',''fad/11'',''fad/0x0b'',''fad/flexible-algorithm-include-any-reverse-admin-group'',''fad/12'',''fad/0x0c'',''fad/flexible-algorithm-include-all-reverse-admin-group'',''flood-reflection/161'',''flood-reflection/0xa1'',''flood-reflection/flood-reflection-discovery-tunnel-encapsulation-attribute'']
                            ? ''this codepoint is marked N in RFC 9885 and is never
                            multi-part: remove it'' : (type(self) == int ? string(self)
                            : self.lowerAscii()) in [''neighbor'',''neighbour''] ?
                            ''this is the name of a setting on the router: write the
                            TLVs that it covers, 22, 23, 222, 223'' : (type(self)
                            == int ? string(self) : self.lowerAscii()) in [''prefix'',''prefix-tlvs'']
                            ? ''this is the name of a setting on the router: write
                            the TLVs that it covers, 27, 135, 235, 236, 237'' : (type(self)
                            == int ? string(self) : self.lowerAscii()) in [''router-capability'']
                            ? ''this is the name of a setting on the router: write
                            the TLVs that it covers, 242'' : (type(self) == int ?
                            string(self) : self.lowerAscii()) in [''srlg''] ? ''this
                            is the name of a setting on the router: write the TLVs
                            that it covers, 138, 238'' : ''unknown codepoint: write
                            a number (22), a name (srv6-locator) or registry/number
                            (neighbor/43); kubectl isis codepoints lists them'''
                          rule: '(type(self) == int ? string(self) : self.lowerAscii())
                            in [''7'',''0x07'',''tlv/7'',''instance-identifier'',''20'',''0x14'',''tlv/20'',''area-proxy'',''21'',''0x15'',''tlv/21'',''flooding-parameters'',''22'',''0x16'',''tlv/22'',''extended-is-reachability'',''23'',''0x17'',''tlv/23'',''is-neighbor-attribute'',''25'',''0x19'',''tlv/25'',''l2-bundle-member-attributes'',''27'',''0x1b'',''tlv/27'',''srv6-locator'',''135'',''0x87'',''tlv/135'',''extended-ip-reachability'',''138'',''0x8a'',''tlv/138'',''gmpls-srlg'',''141'',''0x8d'',''tlv/141'',''inter-as-reachability-information'',''142'',''0x8e'',''tlv/142'',''gaddr'',''143'',''0x8f'',''tlv/143'',''mt-port-cap'',''144'',''0x90'',''tlv/144'',''mt-capability'',''147'',''0x93'',''tlv/147'',''mac-ri'',''148'',''0x94'',''tlv/148'',''bfd-enabled'',''149'',''0x95'',''tlv/149'',''segment-identifier-label-binding'',''150'',''0x96'',''tlv/150'',''multi-topology-segment-identifier-label-binding'',''222'',''0xde'',''tlv/222'',''mt-isn'',''223'',''0xdf'',''tlv/223'',''mt-is-neighbor-attribute'',''235'',''0xeb'',''tlv/235'',''mt-ip-reach'',''236'',''0xec'',''tlv/236'',''ipv6-ip-reach'',''237'',''0xed'',''tlv/237'',''mt-ipv6-ip-reach'',''238'',''0xee'',''tlv/238'',''application-specific-srlg'',''242'',''0xf2'',''tlv/242'',''is-is-router-capability'',''251'',''0xfb'',''tlv/251'',''generic-information'',''neighbor/15'',''neighbor/0x0f'',''neighbor/link-msd'',''neighbor/16'',''neighbor/0x10'',''neighbor/application-specific-link-attributes'',''neighbor/21'',''neighbor/0x15'',''neighbor/interface-switching-capability-descriptor'',''neighbor/27'',''neighbor/0x1b'',''neighbor/interface-adjustment-capability-descriptor'',''neighbor/30'',''neighbor/0x1e'',''neighbor/spb-a-oalg'',''neighbor/41'',''neighbor/0x29'',''neighbor/l2-bundle-member-adj-sid'',''neighbor/42'',''neighbor/0x2a'',''neighbor/l2-bundle-member-lan-adj-sid'',''neighbor/43'',''neighbor/0x2b'',''neighbor/srv6-end-x-sid'',''neighbor/44'',''neighbor/0x2c'',''neighbor/srv6-lan-end-x-sid'',''prefix/1'',''prefix/0x01'',''prefix/32-bit-administrative-tag'',''prefix/2'',''prefix/0x02'',''prefix/64-bit-administrative-tag'',''prefix/5'',''prefix/0x05'',''prefix/srv6-end-sid'',''prefix/32'',''prefix/0x20'',''prefix/bier-info'',''mt-capability/2'',''mt-capability/0x02'',''mt-capability/spb-i-oalg'',''mt-capability/3'',''mt-capability/0x03'',''mt-capability/spbm-si'',''mt-capability/4'',''mt-capability/0x04'',''mt-capability/spbv-addr'',''mt-capability/6'',''mt-capability/0x06'',''mt-capability/nickname'',''mt-capability/8'',''mt-capability/0x08'',''mt-capability/tree-rt-ids'',''mt-capability/9'',''mt-capability/0x09'',''mt-capability/tree-use-ids'',''mt-capability/10'',''mt-capability/0x0a'',''mt-capability/int-vlan'',''mt-capability/14'',''mt-capability/0x0e'',''mt-capability/vlan-group'',''mt-capability/15'',''mt-capability/0x0f'',''mt-capability/int-label'',''mt-capability/16'',''mt-capability/0x10'',''mt-capability/rbchannels'',''mt-capability/17'',''mt-capability/0x11'',''mt-capability/affinity'',''mt-capability/18'',''mt-capability/0x12'',''mt-capability/label-group'',''mt-capability/21'',''mt-capability/0x15'',''mt-capability/topology'',''router-capability/3'',''router-capability/0x03'',''router-capability/te-mesh-group-ipv4'',''router-capability/4'',''router-capability/0x04'',''router-capability/te-mesh-group-ipv6'',''router-capability/6'',''router-capability/0x06'',''router-capability/nickname'',''router-capability/8'',''router-capability/0x08'',''router-capability/tree-rt-ids'',''router-capability/9'',''router-capability/0x09'',''router-capability/tree-use-ids'',''router-capability/10'',''router-capability/0x0a'',''router-capability/int-vlan'',''router-capability/14'',''router-capability/0x0e'',''router-capability/vlan-group'',''router-capability/15'',''router-capability/0x0f'',''router-capability/int-label'',''router-capability/16'',''router-capability/0x10'',''router-capability/rbchannels'',''router-capability/17'',''router-capability/0x11'',''router-capability/affinity'',''router-capability/18'',''router-capability/0x12'',''router-capability/label-group'',''router-capability/23'',''router-capability/0x17'',''router-capability/node-msd'',''router-capability/161'',''router-capability/0xa1'',''router-capability/flood-reflection-discovery'',''asla/17'',''asla/0x11'',''asla/generic-metric'']'
                      maxItems: 80
                      type: array
                      x-kubernetes-list-type: atomic
                    enable:
                      description: |-
                        enable lists the TLVs that routers should be allowed to send in parts, once
                        every router can receive them. Write each by its type number, which is
                        called its codepoint (22), or by its name (srv6-locator). Write a sub-TLV as
                        registry/number (neighbor/43). kubectl isis codepoints lists them all. A TLV
                        in neither enable nor disable is left as the routers have it.
                      items:
                        anyOf:
                        - type: integer
                        - type: string
                        maxLength: 80
                        x-kubernetes-int-or-string: true
                        x-kubernetes-validations:
                        - messageExpression: '(type(self) == int ? string(self) :
                            self.lowerAscii()) in [''1'',''0x01'',''tlv/1'',''area-addresses'',''2'',''0x02'',''tlv/2'',''3'',''0x03'',''tlv/3'',''es-neighbors'',''4'',''0x04'',''tlv/4'',''part-dis'',''5'',''0x05'',''tlv/5'',''prefix-neighbors'',''6'',''0x06'',''tlv/6'',''8'',''0x08'',''tlv/8'',''padding'',''9'',''0x09'',''tlv/9'',''lsp-entries'',''10'',''0x0a'',''tlv/10'',''authentication'',''11'',''0x0b'',''tlv/11'',''esn'',''12'',''0x0c'',''tlv/12'',''opt-checksum'',''13'',''0x0d'',''tlv/13'',''purge-originator-identification'',''14'',''0x0e'',''tlv/14'',''lspbuffersize'',''15'',''0x0f'',''tlv/15'',''router-fingerprint'',''16'',''0x10'',''tlv/16'',''reverse-metric'',''17'',''0x11'',''tlv/17'',''is-is-area-node-ids'',''18'',''0x12'',''tlv/18'',''is-is-flooding-path'',''19'',''0x13'',''tlv/19'',''is-is-flooding-request'',''24'',''0x18'',''tlv/24'',''is-alias-id'',''28'',''0x1c'',''tlv/28'',''zone-id'',''42'',''0x2a'',''tlv/42'',''decnet-phase-iv'',''66'',''0x42'',''tlv/66'',''lucent-proprietary'',''126'',''0x7e'',''tlv/126'',''ipv4-algorithm-prefix-reachability'',''127'',''0x7f'',''tlv/127'',''ipv6-algorithm-prefix-reachability'',''128'',''0x80'',''tlv/128'',''ip-int-reach'',''129'',''0x81'',''tlv/129'',''prot-supported'',''130'',''0x82'',''tlv/130'',''ip-ext-address'',''131'',''0x83'',''tlv/131'',''idrpi'',''132'',''0x84'',''tlv/132'',''ip-intf-address'',''133'',''0x85'',''tlv/133'',''illegal'',''134'',''0x86'',''tlv/134'',''traffic-engineering-router-id'',''137'',''0x89'',''tlv/137'',''dynamic-name'',''139'',''0x8b'',''tlv/139'',''ipv6-srlg'',''140'',''0x8c'',''tlv/140'',''ipv6-te-router-id'',''145'',''0x91'',''tlv/145'',''trill-neighbor'',''161'',''0xa1'',''tlv/161'',''flood-reflection'',''176'',''0xb0'',''tlv/176'',''177'',''0xb1'',''tlv/177'',''211'',''0xd3'',''tlv/211'',''restart'',''229'',''0xe5'',''tlv/229'',''m-topologies'',''232'',''0xe8'',''tlv/232'',''ipv6-intf-addr'',''233'',''0xe9'',''tlv/233'',''ipv6-global-interface-address'',''240'',''0xf0'',''tlv/240'',''p2p-3-way-adj-state'',''243'',''0xf3'',''tlv/243'',''scope-flooding-support'',''reverse-metric/18'',''reverse-metric/0x12'',''reverse-metric/traffic-engineering-metric'',''neighbor/3'',''neighbor/0x03'',''neighbor/administrative-group'',''neighbor/4'',''neighbor/0x04'',''neighbor/link-local-remote-identifiers'',''neighbor/6'',''neighbor/0x06'',''neighbor/ipv4-interface-address'',''neighbor/8'',''neighbor/0x08'',''neighbor/ipv4-neighbor-address'',''neighbor/9'',''neighbor/0x09'',''neighbor/maximum-link-bandwidth'',''neighbor/10'',''neighbor/0x0a'',''neighbor/maximum-reservable-link-bandwidth'',''neighbor/11'',''neighbor/0x0b'',''neighbor/unreserved-bandwidth'',''neighbor/12'',''neighbor/0x0c'',''neighbor/ipv6-interface-address'',''neighbor/13'',''neighbor/0x0d'',''neighbor/ipv6-neighbor-address'',''neighbor/14'',''neighbor/0x0e'',''neighbor/extended-administrative-group'',''neighbor/17'',''neighbor/0x11'',''neighbor/generic-metric'',''neighbor/18'',''neighbor/0x12'',''neighbor/te-default-metric'',''neighbor/19'',''neighbor/0x13'',''neighbor/link-attributes'',''neighbor/20'',''neighbor/0x14'',''neighbor/link-protection-type'',''neighbor/22'',''neighbor/0x16'',''neighbor/bandwidth-constraints'',''neighbor/23'',''neighbor/0x17'',''neighbor/unconstrained-te-lsp-count'',''neighbor/24'',''neighbor/0x18'',''neighbor/remote-as-number'',''neighbor/25'',''neighbor/0x19'',''neighbor/ipv4-remote-asbr-identifier'',''neighbor/26'',''neighbor/0x1a'',''neighbor/ipv6-remote-asbr-identifier'',''neighbor/28'',''neighbor/0x1c'',''neighbor/mtu'',''neighbor/29'',''neighbor/0x1d'',''neighbor/spb-metric'',''neighbor/31'',''neighbor/0x1f'',''neighbor/adjacency-segment-identifier'',''neighbor/32'',''neighbor/0x20'',''neighbor/lan-adjacency-segment-identifier'',''neighbor/33'',''neighbor/0x21'',''neighbor/unidirectional-link-delay'',''neighbor/34'',''neighbor/0x22'',''neighbor/min-max-unidirectional-link-delay'',''neighbor/35'',''neighbor/0x23'',''neighbor/unidirectional-delay-variation'',''neighbor/36'',''neighbor/0x24'',''neighbor/unidirectional-link-loss'',''neighbor/37'',''neighbor/0x25'',''neighbor/unidirectional-residual-bandwidth'',''neighbor/38'',''neighbor/0x26'',''neighbor/unidirectional-available-bandwidth'',''neighbor/39'',''neighbor/0x27'',''neighbor/unidirectional-utilized-bandwidth'',''neighbor/40'',''neighbor/0x28'',''neighbor/rtm-capability'',''neighbor/45'',''neighbor/0x2d'',''neighbor/ipv6-local-asbr-identifier'',''neighbor/161'',''neighbor/0xa1'',''neighbor/flood-reflector-adjacency'',''prefix/3'',''prefix/0x03'',''prefix/prefix-segment-identifier'',''prefix/4'',''prefix/0x04'',''prefix/prefix-attribute-flags'',''prefix/6'',''prefix/0x06'',''prefix/flexible-algorithm-prefix-metric'',''prefix/11'',''prefix/0x0b'',''prefix/ipv4-source-router-id'',''prefix/12'',''prefix/0x0c'',''prefix/ipv6-source-router-id'',''mt-capability/1'',''mt-capability/0x01'',''mt-capability/spb-inst'',''mt-capability/7'',''mt-capability/0x07'',''mt-capability/trees'',''mt-capability/13'',''mt-capability/0x0d'',''mt-capability/trill-ver'',''mt-capability/22'',''mt-capability/0x16'',''mt-capability/hop'',''mt-capability/23'',''mt-capability/0x17'',''mt-capability/bandwidth-constraint'',''mt-capability/24'',''mt-capability/0x18'',''mt-capability/bandwidth-assignment'',''mt-capability/25'',''mt-capability/0x19'',''mt-capability/timestamp'',''router-capability/1'',''router-capability/0x01'',''router-capability/te-node-capability-descriptor'',''router-capability/2'',''router-capability/0x02'',''router-capability/segment-routing-capability'',''router-capability/5'',''router-capability/0x05'',''router-capability/pced'',''router-capability/7'',''router-capability/0x07'',''router-capability/trees'',''router-capability/11'',''router-capability/0x0b'',''router-capability/ipv4-te-router-id'',''router-capability/12'',''router-capability/0x0c'',''router-capability/ipv6-te-router-id'',''router-capability/13'',''router-capability/0x0d'',''router-capability/trill-ver'',''router-capability/19'',''router-capability/0x13'',''router-capability/segment-routing-algorithm'',''router-capability/20'',''router-capability/0x14'',''router-capability/s-bfd-discriminators'',''router-capability/21'',''router-capability/0x15'',''router-capability/node-admin-tag'',''router-capability/22'',''router-capability/0x16'',''router-capability/segment-routing-local-block'',''router-capability/24'',''router-capability/0x18'',''router-capability/segment-routing-mapping-server-preference'',''router-capability/25'',''router-capability/0x19'',''router-capability/srv6-capabilities'',''router-capability/26'',''router-capability/0x1a'',''router-capability/flexible-algorithm-definition'',''router-capability/27'',''router-capability/0x1b'',''router-capability/is-is-area-leader'',''router-capability/28'',''router-capability/0x1c'',''router-capability/is-is-dynamic-flooding'',''router-capability/29'',''router-capability/0x1d'',''router-capability/ip-algorithm'',''router-capability/30'',''router-capability/0x1e'',''router-capability/mp-tlv-support-for-tlvs-with-implicit-support'',''router-capability/250'',''router-capability/0xfa'',''router-capability/flood-reduction-algorithm'',''bier-info/1'',''bier-info/0x01'',''bier-info/bier-mpls-encapsulation'',''bier-info/2'',''bier-info/0x02'',''bier-info/bier-php-request'',''sid-label-binding/1'',''sid-label-binding/0x01'',''sid-label-binding/sid-label'',''sid-label-binding/3'',''sid-label-binding/0x03'',''sid-label-binding/prefix-segment-identifier'',''asla/3'',''asla/0x03'',''asla/administrative-group'',''asla/9'',''asla/0x09'',''asla/maximum-link-bandwidth'',''asla/10'',''asla/0x0a'',''asla/maximum-reservable-link-bandwidth'',''asla/11'',''asla/0x0b'',''asla/unreserved-bandwidth'',''asla/14'',''asla/0x0e'',''asla/extended-administrative-group'',''asla/18'',''asla/0x12'',''asla/te-default-metric'',''asla/33'',''asla/0x21'',''asla/unidirectional-link-delay'',''asla/34'',''asla/0x22'',''asla/min-max-unidirectional-link-delay'',''asla/35'',''asla/0x23'',''asla/unidirectional-delay-variation'',''asla/36'',''asla/0x24'',''asla/unidirectional-link-loss'',''asla/37'',''asla/0x25'',''asla/unidirectional-residual-bandwidth'',''asla/38'',''asla/0x26'',''asla/unidirectional-available-bandwidth'',''asla/39'',''asla/0x27'',''asla/unidirectional-utilized-bandwidth'',''app-srlg/4'',''app-srlg/0x04'',''app-srlg/link-local-remote-identifiers'',''app-srlg/6'',''app-srlg/0x06'',''app-srlg/ipv4-interface-address'',''app-srlg/8'',''app-srlg/0x08'',''app-srlg/ipv4-neighbor-address'',''app-srlg/12'',''app-srlg/0x0c'',''app-srlg/ipv6-interface-address'',''app-srlg/13'',''app-srlg/0x0d'',''app-srlg/ipv6-neighbor-address'',''srv6-sid/1'',''srv6-sid/0x01'',''srv6-sid/srv6-sid-structure'',''fad/1'',''fad/0x01'',''fad/flexible-algorithm-exclude-admin-group'',''fad/2'',''fad/0x02'',''fad/flexible-algorithm-include-any-admin-group'',''fad/3'',''fad/0x03'',''fad/flexible-algorithm-include-all-admin-group'',''fad/4'',''fad/0x04'',''fad/flexible-algorithm-definition-flags'',''fad/5'',''fad/0x05'',''fad/flexible-algorithm-exclude-srlg'',''fad/6'',''fad/0x06'',''fad/is-is-exclude-minimum-bandwidth'',''fad/7'',''fad/0x07'',''fad/is-is-exclude-maximum-delay'',''fad/8'',''fad/0x08'',''fad/is-is-reference-bandwidth'',''fad/9'',''fad/0x09'',''fad/is-is-bandwidth-metric'',''fad/10'',''fad/0x0a'',''fad/flexible-algorithm-exclude-reverse-admin-group'',''fad/11'',''fad/0x0b'',''fad/flexible-algorithm-include-any-reverse-admin-group'',''fad/12'',''fad/0x0c'',''fad/flexible-algorithm-include-all-reverse-admin-group'',''flood-reflection/161'',''flood-reflection/0xa1'',''flood-reflection/flood-reflection-discovery-tunnel-encapsulation-attribute'']
                            ? ''this codepoint is marked N in RFC 9885 and is never
                            multi-part: remove it'' : (type(self) == int ? string(self)
                            : self.lowerAscii()) in [''neighbor'',''neighbour''] ?
                            ''this is the name of a setting on the router: write the
                            TLVs that it covers, 22, 23, 222, 223'' : (type(self)
                            == int ? string(self) : self.lowerAscii()) in [''prefix'',''prefix-tlvs'']
                            ? ''this is the name of a setting on the router: write
                            the TLVs that it covers, 27, 135, 235, 236, 237'' : (type(self)
                            == int ? string(self) : self.lowerAscii()) in [''router-capability'']
                            ? ''this is the name of a setting on the router: write
                            the TLVs that it covers, 242'' : (type(self) == int ?
                            string(self) : self.lowerAscii()) in [''srlg''] ? ''this
                            is the name of a setting on the router: write the TLVs
                            that it covers, 138, 238'' : ''unknown codepoint: write
                            a number (22), a name (srv6-locator) or registry/number
                            (neighbor/43); kubectl isis codepoints lists them'''
                          rule: '(type(self) == int ? string(self) : self.lowerAscii())
                            in [''7'',''0x07'',''tlv/7'',''instance-identifier'',''20'',''0x14'',''tlv/20'',''area-proxy'',''21'',''0x15'',''tlv/21'',''flooding-parameters'',''22'',''0x16'',''tlv/22'',''extended-is-reachability'',''23'',''0x17'',''tlv/23'',''is-neighbor-attribute'',''25'',''0x19'',''tlv/25'',''l2-bundle-member-attributes'',''27'',''0x1b'',''tlv/27'',''srv6-locator'',''135'',''0x87'',''tlv/135'',''extended-ip-reachability'',''138'',''0x8a'',''tlv/138'',''gmpls-srlg'',''141'',''0x8d'',''tlv/141'',''inter-as-reachability-information'',''142'',''0x8e'',''tlv/142'',''gaddr'',''143'',''0x8f'',''tlv/143'',''mt-port-cap'',''144'',''0x90'',''tlv/144'',''mt-capability'',''147'',''0x93'',''tlv/147'',''mac-ri'',''148'',''0x94'',''tlv/148'',''bfd-enabled'',''149'',''0x95'',''tlv/149'',''segment-identifier-label-binding'',''150'',''0x96'',''tlv/150'',''multi-topology-segment-identifier-label-binding'',''222'',''0xde'',''tlv/222'',''mt-isn'',''223'',''0xdf'',''tlv/223'',''mt-is-neighbor-attribute'',''235'',''0xeb'',''tlv/235'',''mt-ip-reach'',''236'',''0xec'',''tlv/236'',''ipv6-ip-reach'',''237'',''0xed'',''tlv/237'',''mt-ipv6-ip-reach'',''238'',''0xee'',''tlv/238'',''application-specific-srlg'',''242'',''0xf2'',''tlv/242'',''is-is-router-capability'',''251'',''0xfb'',''tlv/251'',''generic-information'',''neighbor/15'',''neighbor/0x0f'',''neighbor/link-msd'',''neighbor/16'',''neighbor/0x10'',''neighbor/application-specific-link-attributes'',''neighbor/21'',''neighbor/0x15'',''neighbor/interface-switching-capability-descriptor'',''neighbor/27'',''neighbor/0x1b'',''neighbor/interface-adjustment-capability-descriptor'',''neighbor/30'',''neighbor/0x1e'',''neighbor/spb-a-oalg'',''neighbor/41'',''neighbor/0x29'',''neighbor/l2-bundle-member-adj-sid'',''neighbor/42'',''neighbor/0x2a'',''neighbor/l2-bundle-member-lan-adj-sid'',''neighbor/43'',''neighbor/0x2b'',''neighbor/srv6-end-x-sid'',''neighbor/44'',''neighbor/0x2c'',''neighbor/srv6-lan-end-x-sid'',''prefix/1'',''prefix/0x01'',''prefix/32-bit-administrative-tag'',''prefix/2'',''prefix/0x02'',''prefix/64-bit-administrative-tag'',''prefix/5'',''prefix/0x05'',''prefix/srv6-end-sid'',''prefix/32'',''prefix/0x20'',''prefix/bier-info'',''mt-capability/2'',''mt-capability/0x02'',''mt-capability/spb-i-oalg'',''mt-capability/3'',''mt-capability/0x03'',''mt-capability/spbm-si'',''mt-capability/4'',''mt-capability/0x04'',''mt-capability/spbv-addr'',''mt-capability/6'',''mt-capability/0x06'',''mt-capability/nickname'',''mt-capability/8'',''mt-capability/0x08'',''mt-capability/tree-rt-ids'',''mt-capability/9'',''mt-capability/0x09'',''mt-capability/tree-use-ids'',''mt-capability/10'',''mt-capability/0x0a'',''mt-capability/int-vlan'',''mt-capability/14'',''mt-capability/0x0e'',''mt-capability/vlan-group'',''mt-capability/15'',''mt-capability/0x0f'',''mt-capability/int-label'',''mt-capability/16'',''mt-capability/0x10'',''mt-capability/rbchannels'',''mt-capability/17'',''mt-capability/0x11'',''mt-capability/affinity'',''mt-capability/18'',''mt-capability/0x12'',''mt-capability/label-group'',''mt-capability/21'',''mt-capability/0x15'',''mt-capability/topology'',''router-capability/3'',''router-capability/0x03'',''router-capability/te-mesh-group-ipv4'',''router-capability/4'',''router-capability/0x04'',''router-capability/te-mesh-group-ipv6'',''router-capability/6'',''router-capability/0x06'',''router-capability/nickname'',''router-capability/8'',''router-capability/0x08'',''router-capability/tree-rt-ids'',''router-capability/9'',''router-capability/0x09'',''router-capability/tree-use-ids'',''router-capability/10'',''router-capability/0x0a'',''router-capability/int-vlan'',''router-capability/14'',''router-capability/0x0e'',''router-capability/vlan-group'',''router-capability/15'',''router-capability/0x0f'',''router-capability/int-label'',''router-capability/16'',''router-capability/0x10'',''router-capability/rbchannels'',''router-capability/17'',''router-capability/0x11'',''router-capability/affinity'',''router-capability/18'',''router-capability/0x12'',''router-capability/label-group'',''router-capability/23'',''router-capability/0x17'',''router-capability/node-msd'',''router-capability/161'',''router-capability/0xa1'',''router-capability/flood-reflection-discovery'',''asla/17'',''asla/0x11'',''asla/generic-metric'']'
                      maxItems: 80
                      type: array
                      x-kubernetes-list-type: atomic
                    level:
                      description: 'level is the IS-IS level: 1 or 2, without quotes.'
                      maxLength: 16
                      x-kubernetes-int-or-string: true
                      x-kubernetes-validations:
                      - message: 'write level: 1 or level: 2, without quotes; for
                          both levels, write an entry for each'
                        rule: type(self) == int && self in [1, 2]
                  required:
                  - level
                  type: object
                  x-kubernetes-validations:
                  - message: 'level 2 has no areas: remove area, or write level: 1'
                    rule: self.level != 2 || !has(self.area)
                  - message: 'a codepoint is in both enable and disable, perhaps under
                      two spellings: keep it in one list'
                    rule: '!has(self.enable) || !has(self.disable) || !sets.intersects(self.enable.map(c,
                      type(c) == int ? string(c) : c.lowerAscii()).map(s, {''0x07'':''7'',''tlv/7'':''7'',''instance-identifier'':''7'',''0x14'':''20'',''tlv/20'':''20'',''area-proxy'':''20'',''0x15'':''21'',''tlv/21'':''21'',''flooding-parameters'':''21'',''0x16'':''22'',''tlv/22'':''22'',''extended-is-reachability'':''22'',''0x17'':''23'',''tlv/23'':''23'',''is-neighbor-attribute'':''23'',''0x19'':''25'',''tlv/25'':''25'',''l2-bundle-member-attributes'':''25'',''0x1b'':''27'',''tlv/27'':''27'',''srv6-locator'':''27'',''0x87'':''135'',''tlv/135'':''135'',''extended-ip-reachability'':''135'',''0x8a'':''138'',''tlv/138'':''138'',''gmpls-srlg'':''138'',''0x8d'':''141'',''tlv/141'':''141'',''inter-as-reachability-information'':''141'',''0x8e'':''142'',''tlv/142'':''142'',''gaddr'':''142'',''0x8f'':''143'',''tlv/143'':''143'',''mt-port-cap'':''143'',''0x90'':''144'',''tlv/144'':''144'',''mt-capability'':''144'',''0x93'':''147'',''tlv/147'':''147'',''mac-ri'':''147'',''0x94'':''148'',''tlv/148'':''148'',''bfd-enabled'':''148'',''0x95'':''149'',''tlv/149'':''149'',''segment-identifier-label-binding'':''149'',''0x96'':''150'',''tlv/150'':''150'',''multi-topology-segment-identifier-label-binding'':''150'',''0xde'':''222'',''tlv/222'':''222'',''mt-isn'':''222'',''0xdf'':''223'',''tlv/223'':''223'',''mt-is-neighbor-attribute'':''223'',''0xeb'':''235'',''tlv/235'':''235'',''mt-ip-reach'':''235'',''0xec'':''236'',''tlv/236'':''236'',''ipv6-ip-reach'':''236'',''0xed'':''237'',''tlv/237'':''237'',''mt-ipv6-ip-reach'':''237'',''0xee'':''238'',''tlv/238'':''238'',''application-specific-srlg'':''238'',''0xf2'':''242'',''tlv/242'':''242'',''is-is-router-capability'':''242'',''0xfb'':''251'',''tlv/251'':''251'',''generic-information'':''251'',''neighbor/0x0f'':''neighbor/15'',''neighbor/link-msd'':''neighbor/15'',''neighbor/0x10'':''neighbor/16'',''neighbor/application-specific-link-attributes'':''neighbor/16'',''neighbor/0x15'':''neighbor/21'',''neighbor/interface-switching-capability-descriptor'':''neighbor/21'',''neighbor/0x1b'':''neighbor/27'',''neighbor/interface-adjustment-capability-descriptor'':''neighbor/27'',''neighbor/0x1e'':''neighbor/30'',''neighbor/spb-a-oalg'':''neighbor/30'',''neighbor/0x29'':''neighbor/41'',''neighbor/l2-bundle-member-adj-sid'':''neighbor/41'',''neighbor/0x2a'':''neighbor/42'',''neighbor/l2-bundle-member-lan-adj-sid'':''neighbor/42'',''neighbor/0x2b'':''neighbor/43'',''neighbor/srv6-end-x-sid'':''neighbor/43'',''neighbor/0x2c'':''neighbor/44'',''neighbor/srv6-lan-end-x-sid'':''neighbor/44'',''prefix/0x01'':''prefix/1'',''prefix/32-bit-administrative-tag'':''prefix/1'',''prefix/0x02'':''prefix/2'',''prefix/64-bit-administrative-tag'':''prefix/2'',''prefix/0x05'':''prefix/5'',''prefix/srv6-end-sid'':''prefix/5'',''prefix/0x20'':''prefix/32'',''prefix/bier-info'':''prefix/32'',''mt-capability/0x02'':''mt-capability/2'',''mt-capability/spb-i-oalg'':''mt-capability/2'',''mt-capability/0x03'':''mt-capability/3'',''mt-capability/spbm-si'':''mt-capability/3'',''mt-capability/0x04'':''mt-capability/4'',''mt-capability/spbv-addr'':''mt-capability/4'',''mt-capability/0x06'':''mt-capability/6'',''mt-capability/nickname'':''mt-capability/6'',''mt-capability/0x08'':''mt-capability/8'',''mt-capability/tree-rt-ids'':''mt-capability/8'',''mt-capability/0x09'':''mt-capability/9'',''mt-capability/tree-use-ids'':''mt-capability/9'',''mt-capability/0x0a'':''mt-capability/10'',''mt-capability/int-vlan'':''mt-capability/10'',''mt-capability/0x0e'':''mt-capability/14'',''mt-capability/vlan-group'':''mt-capability/14'',''mt-capability/0x0f'':''mt-capability/15'',''mt-capability/int-label'':''mt-capability/15'',''mt-capability/0x10'':''mt-capability/16'',''mt-capability/rbchannels'':''mt-capability/16'',''mt-capability/0x11'':''mt-capability/17'',''mt-capability/affinity'':''mt-capability/17'',''mt-capability/0x12'':''mt-capability/18'',''mt-capability/label-group'':''mt-capability/18'',''mt-capability/0x15'':''mt-capability/21'',''mt-capability/topology'':''mt-capability/21'',''router-capability/0x03'':''router-capability/3'',''router-capability/te-mesh-group-ipv4'':''router-capability/3'',''router-capability/0x04'':''router-capability/4'',''router-capability/te-mesh-group-ipv6'':''router-capability/4'',''router-capability/0x06'':''router-capability/6'',''router-capability/nickname'':''router-capability/6'',''router-capability/0x08'':''router-capability/8'',''router-capability/tree-rt-ids'':''router-capability/8'',''router-capability/0x09'':''router-capability/9'',''router-capability/tree-use-ids'':''router-capability/9'',''router-capability/0x0a'':''router-capability/10'',''router-capability/int-vlan'':''router-capability/10'',''router-capability/0x0e'':''router-capability/14'',''router-capability/vlan-group'':''router-capability/14'',''router-capability/0x0f'':''router-capability/15'',''router-capability/int-label'':''router-capability/15'',''router-capability/0x10'':''router-capability/16'',''router-capability/rbchannels'':''router-capability/16'',''router-capability/0x11'':''router-capability/17'',''router-capability/affinity'':''router-capability/17'',''router-capability/0x12'':''router-capability/18'',''router-capability/label-group'':''router-capability/18'',''router-capability/0x17'':''router-capability/23'',''router-capability/node-msd'':''router-capability/23'',''router-capability/0xa1'':''router-capability/161'',''router-capability/flood-reflection-discovery'':''router-capability/161'',''asla/0x11'':''asla/17'',''asla/generic-metric'':''asla/17''}[?s].orValue(s)),
                      self.disable.map(c, type(c) == int ? string(c) : c.lowerAscii()).map(s,
                      {''0x07'':''7'',''tlv/7'':''7'',''instance-identifier'':''7'',''0x14'':''20'',''tlv/20'':''20'',''area-proxy'':''20'',''0x15'':''21'',''tlv/21'':''21'',''flooding-parameters'':''21'',''0x16'':''22'',''tlv/22'':''22'',''extended-is-reachability'':''22'',''0x17'':''23'',''tlv/23'':''23'',''is-neighbor-attribute'':''23'',''0x19'':''25'',''tlv/25'':''25'',''l2-bundle-member-attributes'':''25'',''0x1b'':''27'',''tlv/27'':''27'',''srv6-locator'':''27'',''0x87'':''135'',''tlv/135'':''135'',''extended-ip-reachability'':''135'',''0x8a'':''138'',''tlv/138'':''138'',''gmpls-srlg'':''138'',''0x8d'':''141'',''tlv/141'':''141'',''inter-as-reachability-information'':''141'',''0x8e'':''142'',''tlv/142'':''142'',''gaddr'':''142'',''0x8f'':''143'',''tlv/143'':''143'',''mt-port-cap'':''143'',''0x90'':''144'',''tlv/144'':''144'',''mt-capability'':''144'',''0x93'':''147'',''tlv/147'':''147'',''mac-ri'':''147'',''0x94'':''148'',''tlv/148'':''148'',''bfd-enabled'':''148'',''0x95'':''149'',''tlv/149'':''149'',''segment-identifier-label-binding'':''149'',''0x96'':''150'',''tlv/150'':''150'',''multi-topology-segment-identifier-label-binding'':''150'',''0xde'':''222'',''tlv/222'':''222'',''mt-isn'':''222'',''0xdf'':''223'',''tlv/223'':''223'',''mt-is-neighbor-attribute'':''223'',''0xeb'':''235'',''tlv/235'':''235'',''mt-ip-reach'':''235'',''0xec'':''236'',''tlv/236'':''236'',''ipv6-ip-reach'':''236'',''0xed'':''237'',''tlv/237'':''237'',''mt-ipv6-ip-reach'':''237'',''0xee'':''238'',''tlv/238'':''238'',''application-specific-srlg'':''238'',''0xf2'':''242'',''tlv/242'':''242'',''is-is-router-capability'':''242'',''0xfb'':''251'',''tlv/251'':''251'',''generic-information'':''251'',''neighbor/0x0f'':''neighbor/15'',''neighbor/link-msd'':''neighbor/15'',''neighbor/0x10'':''neighbor/16'',''neighbor/application-specific-link-attributes'':''neighbor/16'',''neighbor/0x15'':''neighbor/21'',''neighbor/interface-switching-capability-descriptor'':''neighbor/21'',''neighbor/0x1b'':''neighbor/27'',''neighbor/interface-adjustment-capability-descriptor'':''neighbor/27'',''neighbor/0x1e'':''neighbor/30'',''neighbor/spb-a-oalg'':''neighbor/30'',''neighbor/0x29'':''neighbor/41'',''neighbor/l2-bundle-member-adj-sid'':''neighbor/41'',''neighbor/0x2a'':''neighbor/42'',''neighbor/l2-bundle-member-lan-adj-sid'':''neighbor/42'',''neighbor/0x2b'':''neighbor/43'',''neighbor/srv6-end-x-sid'':''neighbor/43'',''neighbor/0x2c'':''neighbor/44'',''neighbor/srv6-lan-end-x-sid'':''neighbor/44'',''prefix/0x01'':''prefix/1'',''prefix/32-bit-administrative-tag'':''prefix/1'',''prefix/0x02'':''prefix/2'',''prefix/64-bit-administrative-tag'':''prefix/2'',''prefix/0x05'':''prefix/5'',''prefix/srv6-end-sid'':''prefix/5'',''prefix/0x20'':''prefix/32'',''prefix/bier-info'':''prefix/32'',''mt-capability/0x02'':''mt-capability/2'',''mt-capability/spb-i-oalg'':''mt-capability/2'',''mt-capability/0x03'':''mt-capability/3'',''mt-capability/spbm-si'':''mt-capability/3'',''mt-capability/0x04'':''mt-capability/4'',''mt-capability/spbv-addr'':''mt-capability/4'',''mt-capability/0x06'':''mt-capability/6'',''mt-capability/nickname'':''mt-capability/6'',''mt-capability/0x08'':''mt-capability/8'',''mt-capability/tree-rt-ids'':''mt-capability/8'',''mt-capability/0x09'':''mt-capability/9'',''mt-capability/tree-use-ids'':''mt-capability/9'',''mt-capability/0x0a'':''mt-capability/10'',''mt-capability/int-vlan'':''mt-capability/10'',''mt-capability/0x0e'':''mt-capability/14'',''mt-capability/vlan-group'':''mt-capability/14'',''mt-capability/0x0f'':''mt-capability/15'',''mt-capability/int-label'':''mt-capability/15'',''mt-capability/0x10'':''mt-capability/16'',''mt-capability/rbchannels'':''mt-capability/16'',''mt-capability/0x11'':''mt-capability/17'',''mt-capability/affinity'':''mt-capability/17'',''mt-capability/0x12'':''mt-capability/18'',''mt-capability/label-group'':''mt-capability/18'',''mt-capability/0x15'':''mt-capability/21'',''mt-capability/topology'':''mt-capability/21'',''router-capability/0x03'':''router-capability/3'',''router-capability/te-mesh-group-ipv4'':''router-capability/3'',''router-capability/0x04'':''router-capability/4'',''router-capability/te-mesh-group-ipv6'':''router-capability/4'',''router-capability/0x06'':''router-capability/6'',''router-capability/nickname'':''router-capability/6'',''router-capability/0x08'':''router-capability/8'',''router-capability/tree-rt-ids'':''router-capability/8'',''router-capability/0x09'':''router-capability/9'',''router-capability/tree-use-ids'':''router-capability/9'',''router-capability/0x0a'':''router-capability/10'',''router-capability/int-vlan'':''router-capability/10'',''router-capability/0x0e'':''router-capability/14'',''router-capability/vlan-group'':''router-capability/14'',''router-capability/0x0f'':''router-capability/15'',''router-capability/int-label'':''router-capability/15'',''router-capability/0x10'':''router-capability/16'',''router-capability/rbchannels'':''router-capability/16'',''router-capability/0x11'':''router-capability/17'',''router-capability/affinity'':''router-capability/17'',''router-capability/0x12'':''router-capability/18'',''router-capability/label-group'':''router-capability/18'',''router-capability/0x17'':''router-capability/23'',''router-capability/node-msd'':''router-capability/23'',''router-capability/0xa1'':''router-capability/161'',''router-capability/flood-reflection-discovery'':''router-capability/161'',''asla/0x11'':''asla/17'',''asla/generic-metric'':''asla/17''}[?s].orValue(s)))'
                maxItems: 128
                minItems: 1
                type: array
                x-kubernetes-list-type: atomic
                x-kubernetes-validations:
                - message: 'a level or area is listed twice: merge the two entries'
                  rule: 'self.all(a, self.exists_one(b, a.level == b.level && (has(a.area)
                    ? has(b.area) && a.area == b.area : !has(b.area))))'
              membership:
                description: |-
                  membership says where the list of routers comes from. With LSDB, the
                  default, it is the link-state database, so a router is noticed even if it
                  has no IsisRouter. Write Declared only if no router can show its database
                  over gNMI. The IsisRouters are then taken for the whole network, and any
                  other router goes unnoticed.
                enum:
                - LSDB
                - Declared
                type: string
              resyncInterval:
                description: |-
                  resyncInterval is the time between two readings of each router's own state:
                  its system ID, software release, support and multi-part settings. The
                  default is 10m, and the least is 1s.
                maxLength: 32
                type: string
                x-kubernetes-validations:
                - message: 'too short: write 1s or more'
                  rule: '!self.matches(''^(0|([0-9.]+(ms|s|m|h))+)$'') || duration(self)
                    >= duration(''1s'')'
                - message: 'not a duration: write a number and a unit (ms, s, m or
                    h), as in 30s, 10m or 24h, up to 87600h'
                  rule: self.matches('^(0|([0-9]{1,6}([.][0-9]{1,3})?(ms|s|m|h)){1,4})$')
                    && duration(self) <= duration('87600h')
              rollout:
                description: |-
                  rollout sets the pace of changes. Routers are changed in groups, called
                  waves, and each wave is watched before the next begins.
                properties:
                  batchSize:
                    anyOf:
                    - type: integer
                    - type: string
                    description: |-
                      batchSize is the number of routers in each later wave. Write a count, such
                      as 10, or a percentage of the routers to change, such as 25%, which is
                      rounded up. The default is 25%. No wave takes more than 500.
                    maxLength: 8
                    x-kubernetes-int-or-string: true
                    x-kubernetes-validations:
                    - message: write a count of at least 1, or a percentage from 1%
                        to 100%
                      rule: 'type(self) == int ? self >= 1 && self <= 999999 : self.matches(''^((100|[1-9][0-9]?)%|[1-9][0-9]{0,5})$'')'
                  canary:
                    description: |-
                      canary is the number of routers in the first wave, which tries the change
                      before the others get it. The default is 1. With 0, the first wave is as
                      large as the others.
                    format: int32
                    maximum: 500
                    minimum: 0
                    type: integer
                  canarySelector:
                    description: |-
                      canarySelector chooses the routers that go first by the labels of their
                      IsisRouters, as in {matchLabels: {role: lab}}. The first wave takes every
                      chosen router that needs a change, or at most canary of them if that is set.
                      The rollout waits if the selector matches no router.
                    properties:
                      matchExpressions:
                        description: matchExpressions is a list of label selector
                          requirements. The requirements are ANDed.
                        items:
                          description: |-
                            A label selector requirement is a selector that contains values, a key, and an operator that
                            relates the key and values.
                          properties:
                            key:
                              description: key is the label key that the selector
                                applies to.
                              type: string
                            operator:
                              description: |-
                                operator represents a key's relationship to a set of values.
                                Valid operators are In, NotIn, Exists and DoesNotExist.
                              type: string
                            values:
                              description: |-
                                values is an array of string values. If the operator is In or NotIn,
                                the values array must be non-empty. If the operator is Exists or DoesNotExist,
                                the values array must be empty. This array is replaced during a strategic
                                merge patch.
                              items:
                                type: string
                              type: array
                              x-kubernetes-list-type: atomic
                          required:
                          - key
                          - operator
                          type: object
                        type: array
                        x-kubernetes-list-type: atomic
                      matchLabels:
                        additionalProperties:
                          type: string
                        description: |-
                          matchLabels is a map of {key,value} pairs. A single {key,value} in the matchLabels
                          map is equivalent to an element of matchExpressions, whose key field is "key", the
                          operator is "In", and the values array contains only "value". The requirements are ANDed.
                        type: object
                    type: object
                    x-kubernetes-map-type: atomic
                    x-kubernetes-validations:
                    - message: 'write the operator In or NotIn with values, or Exists
                        or DoesNotExist without, as in {key: role, operator: In, values:
                        [core]}'
                      rule: '!has(self.matchExpressions) || [0, 1, 2, 3, 4, 5, 6,
                        7].all(i, i >= size(self.matchExpressions) || self.matchExpressions[i].operator
                        in (has(self.matchExpressions[i].values) && size(self.matchExpressions[i].values)
                        > 0 ? [''In'', ''NotIn''] : [''Exists'', ''DoesNotExist'']))'
                  soak:
                    description: |-
                      soak is how long each wave is watched for lost adjacencies before the next
                      begins. The default is 30s, and 0s is allowed.
                    maxLength: 32
                    type: string
                    x-kubernetes-validations:
                    - message: 'not a duration: write a number and a unit (ms, s,
                        m or h), as in 30s, 10m or 24h, up to 87600h'
                      rule: self.matches('^(0|([0-9]{1,6}([.][0-9]{1,3})?(ms|s|m|h)){1,4})$')
                        && duration(self) <= duration('87600h')
                type: object
              suspend:
                description: |-
                  suspend stops all writes to routers, as during a change freeze. Reading and
                  reporting go on.
                type: boolean
              whenUnsupported:
                description: |-
                  whenUnsupported says what happens if a TLV under enable is already turned
                  on, and a router without support appears. Hold, the default, changes nothing
                  and raises the Exposed condition. Disable turns the TLV off again, once two
                  readings agree.
                enum:
                - Hold
                - Disable
                type: string
            required:
            - connection
            - levels
            type: object
            x-kubernetes-validations:
            - message: 'bigTLV has no assigned codepoints: add spec.bigTLVCodepoints
                with the container and capability values that your routers use'
              rule: has(self.bigTLVCodepoints) || self.levels.all(l, !has(l.bigTLV))
          status:
            default:
              observedGeneration: -1
            description: |-
              status is what the operator found in the network. It changes only when a
              fact does, so it holds no times of readings.
            properties:
              abandoned:
                description: |-
                  abandoned names the first few routers whose IsisRouter was deleted after the
                  operator had changed them. deletionPolicy: Restore cannot reach them until
                  they are declared again.
                items:
                  type: string
                type: array
                x-kubernetes-list-type: atomic
              applied:
                description: |-
                  applied is a count such as 3/6: of the 6 routers whose settings the operator
                  manages, 3 are set as you asked.
                type: string
              conditions:
                description: |-
                  conditions sum up the fabric. Ready: the routers are set as you asked.
                  Supported: every router has shown that it can receive parts. Exposed: parts
                  reach, or could reach, a router that has not. Truncating: a router needs or
                  receives parts while they are turned off.

                  Three more appear only while they hold. Reconciling: work is under way.
                  Stalled: a person is needed. AttestationExpiring: an attestation has less
                  than seven days left, or has expired.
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
              held:
                description: |-
                  held lists the multi-part settings that the operator is not changing to what
                  you asked for, and why. It shows the first ten kinds.
                items:
                  description: |-
                    HeldSwitch is a multi-part switch, a router's setting for sending parts,
                    that the operator is not changing on one or more routers.
                  properties:
                    count:
                      description: count is the number of routers on which the setting
                        is held.
                      format: int32
                      type: integer
                    hold:
                      description: |-
                        hold is the cause. Blocked: a router has not shown support. Contradiction:
                        the setting covers both an enabled and a disabled TLV. WouldTruncate:
                        turning it off would cut an object short. Conflict: another IsisRouter
                        manages the same router. Paused: a router has gone quiet. Suspended: the
                        IsisRouter has spec.suspend.
                      type: string
                    reason:
                      description: reason explains the cause in words.
                      type: string
                    routers:
                      description: routers names the first few of them.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    switch:
                      description: switch is the setting and its level, such as neighbor/level-2.
                      type: string
                  required:
                  - count
                  - hold
                  - reason
                  - routers
                  - switch
                  type: object
                type: array
                x-kubernetes-list-type: atomic
              insecureRouters:
                description: |-
                  insecureRouters counts the routers that are reached in plaintext, without a
                  check of their certificate, or with RSA key exchange allowed.
                format: int32
                type: integer
              lastHandledReconcile:
                description: |-
                  lastHandledReconcile is the last value of the annotation
                  isisfabric.io/reconcile that the operator acted on. A new value has
                  everything read again, and retries a halted rollout.
                type: string
              membership:
                description: |-
                  membership says where the list of routers came from: LSDB for the link-state
                  database, or Declared for the IsisRouters alone.
                type: string
              observedGeneration:
                description: |-
                  observedGeneration is the metadata.generation that this status describes. If
                  it is lower, the operator has not yet seen your last change.
                format: int64
                type: integer
              record:
                description: |-
                  record is the operator's own memory, compressed: the routers that it has
                  seen, their original settings, and the state of a rollout. Do not edit it,
                  and include it in backups. The rest of the status shows what matters in it.
                format: byte
                type: string
              risk:
                description: |-
                  risk says whether the network is in danger now. Sending: parts reach a
                  router that has not shown support. NearLimit: none do yet, but a TLV that
                  reaches such a router is close to 255 octets. None: neither is the case.
                  Unknown: no such parts were seen, but not everything could be seen.
                enum:
                - Sending
                - NearLimit
                - None
                - Unknown
                type: string
              rollout:
                description: |-
                  rollout shows the change that is under way or has halted. It is absent if
                  there is none.
                properties:
                  changes:
                    description: |-
                      changes are what the present wave does. Once the rollout has halted, they
                      are the changes that could not be undone. A very long list is cut short.
                    items:
                      description: WaveChange is one change that a wave makes on some
                        routers.
                      properties:
                        routers:
                          description: routers are those that get this change.
                          items:
                            description: WaveRouter is a router of a wave.
                            properties:
                              adjacencies:
                                description: adjacencies is how many adjacencies the
                                  router had before the wave.
                                format: int32
                                type: integer
                              nearby:
                                description: nearby is how many adjacencies its neighbors
                                  had before the wave.
                                format: int32
                                type: integer
                              systemID:
                                description: systemID is the router's IS-IS system
                                  ID.
                                type: string
                            required:
                            - adjacencies
                            - nearby
                            - systemID
                            type: object
                          type: array
                          x-kubernetes-list-type: atomic
                        turnOff:
                          description: turnOff names the multi-part settings that
                            are turned off.
                          items:
                            type: string
                          type: array
                          x-kubernetes-list-type: atomic
                        turnOn:
                          description: |-
                            turnOn names the multi-part settings that are turned on, such as
                            neighbor/level-2.
                          items:
                            type: string
                          type: array
                          x-kubernetes-list-type: atomic
                      required:
                      - routers
                      type: object
                    type: array
                    x-kubernetes-list-type: atomic
                  done:
                    description: |-
                      done counts the routers that have been changed, and have been watched
                      without a fault.
                    format: int32
                    type: integer
                  failure:
                    description: failure says which router halted the rollout, and
                      why.
                    type: string
                  generation:
                    description: |-
                      generation is the fabric's metadata.generation when the rollout began or
                      halted. A change to the spec retries a halted rollout.
                    format: int64
                    type: integer
                  passedOver:
                    description: |-
                      passedOver names the first few adjacencies near the wave whose loss does not
                      halt the rollout, and says why, for example because they were already
                      flapping.
                    items:
                      type: string
                    type: array
                    x-kubernetes-list-type: atomic
                  phase:
                    description: |-
                      phase is Applying while a wave's routers are written, Soaking while they are
                      watched, and Waiting between waves. After a failure it is Reverting while
                      the wave is undone, and then Halted.
                    type: string
                  reconcile:
                    description: |-
                      reconcile is the value that the annotation isisfabric.io/reconcile had then.
                      A new value retries a halted rollout too.
                    type: string
                  since:
                    description: since is when the phase began.
                    format: date-time
                    type: string
                  started:
                    description: started is when the present wave began.
                    format: date-time
                    type: string
                  total:
                    description: total counts all the routers that this rollout changes.
                    format: int32
                    type: integer
                  wave:
                    description: wave is the number of the present wave. The first
                      is 1.
                    format: int32
                    type: integer
                required:
                - done
                - generation
                - phase
                - total
                - wave
                type: object
              routersLag:
                description: |-
                  routersLag is true while the operator has yet to bring the status of every
                  IsisRouter into line with this one. In a large network that takes a while.
                type: boolean
              scopes:
                description: |-
                  scopes shows each part of the network that has its own link-state database:
                  level 2 is one scope, and each level-1 area is another. Where there are
                  many, areas in the same state are shown once.
                items:
                  description: 'ScopeStatus shows one scope: level 2, or one level-1
                    area.'
                  properties:
                    alike:
                      description: alike names the areas that alikeCount counts, as
                        far as there is room.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    alikeCount:
                      description: |-
                        alikeCount counts the further areas that this entry stands for. The same
                        TLVs may be turned on in them, and their risk is the same. All other fields
                        describe this area alone.
                      format: int32
                      type: integer
                    area:
                      description: area is the address of a level-1 area, or the lowest
                        if it has several.
                      type: string
                    blockers:
                      description: |-
                        blockers are the first routers that have not shown support for every TLV
                        that is wanted or in use, worst first.
                      items:
                        description: |-
                          Blocker is a router that has not shown support, so that parts cannot be
                          turned on around it.
                        properties:
                          codepoints:
                            description: |-
                              codepoints are the TLVs that the verdict is about. If it is absent, the
                              verdict is about all of them.
                            items:
                              type: string
                            type: array
                            x-kubernetes-list-type: atomic
                          denied:
                            description: |-
                              denied lists the TLVs that the router itself says it cannot receive in
                              parts. It says so in its PICS, a statement of what it implements. No
                              attestation overrules that.
                            items:
                              type: string
                            type: array
                            x-kubernetes-list-type: atomic
                          goneSince:
                            description: |-
                              goneSince is when the router left the link-state database. It may only be
                              rebooting, so it blocks until spec.forgetAfter has passed.
                            format: date-time
                            type: string
                          hostname:
                            description: hostname is the name that the router advertises
                              in its LSP.
                            type: string
                          lapsed:
                            description: |-
                              lapsed is true if the router had shown support until it went quiet. That
                              pauses a rollout, but a fabric that was Ready stays so.
                            type: boolean
                          neverSeen:
                            description: |-
                              neverSeen is true if the router is declared, but has neither answered nor
                              been in the link-state database. Check its address.
                            type: boolean
                          reason:
                            description: reason explains the verdict in words.
                            type: string
                          router:
                            description: router is the name of its IsisRouter, if
                              it has one.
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
                          systemID:
                            description: |-
                              systemID is the router's IS-IS system ID. It is absent for a declared router
                              that was never read.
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
                        - reason
                        - source
                        - verdict
                        type: object
                      type: array
                      x-kubernetes-list-type: atomic
                    excluded:
                      description: excluded counts the routers whose exclusion is
                        in force.
                      format: int32
                      type: integer
                    findingCount:
                      description: |-
                        findingCount counts the faults and oddities in the link-state database, such
                        as a malformed TLV.
                      format: int32
                      type: integer
                    findings:
                      description: |-
                        findings lists the first of the faults and oddities in the link-state
                        database.
                      items:
                        description: Finding is a fault or an oddity in a router's
                          LSPs.
                        properties:
                          kind:
                            description: kind names the sort of finding in one word,
                              such as NearLimit.
                            type: string
                          message:
                            description: message says what was found, and in which
                              TLV.
                            type: string
                          systemID:
                            description: systemID is the router in whose LSPs it was
                              found.
                            type: string
                        required:
                        - kind
                        - message
                        - systemID
                        type: object
                      type: array
                      x-kubernetes-list-type: atomic
                    gates:
                      description: |-
                        gates say which TLVs may be turned on here. A TLV's gate is open once every
                        router has shown that it can receive the TLV in parts. TLVs with the same
                        counts share an entry.
                      items:
                        description: GateStatus says whether some TLVs may be turned
                          on in one level or area.
                        properties:
                          codepoints:
                            description: |-
                              codepoints are the TLVs that share these counts. One that you did not list
                              is here because the same router setting controls it, or because it leaks in
                              from another level.
                            items:
                              type: string
                            type: array
                            x-kubernetes-list-type: atomic
                          open:
                            description: |-
                              open is true when routers may be set to send these TLVs in parts. For a TLV
                              that leaks between levels, a router in another level or area can keep it
                              false.
                            type: boolean
                          supported:
                            description: supported counts the routers that have shown
                              support for these TLVs.
                            format: int32
                            type: integer
                          unknown:
                            description: |-
                              unknown counts the routers of which it cannot be told now, for example
                              because they cannot be read.
                            format: int32
                            type: integer
                          unsupported:
                            description: unsupported counts the routers that have
                              not shown support.
                            format: int32
                            type: integer
                        required:
                        - codepoints
                        - open
                        - supported
                        type: object
                      type: array
                      x-kubernetes-list-type: atomic
                    inUse:
                      description: |-
                        inUse lists the TLVs that are turned on or sent in parts here, or that leak
                        in from another level.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    level:
                      description: 'level is the IS-IS level: 1 or 2.'
                      format: int32
                      type: integer
                    members:
                      description: |-
                        members counts the routers known here. That includes excluded routers, and
                        those that have left but are still remembered.
                      format: int32
                      type: integer
                    missing:
                      description: |-
                        missing is never set, and remains for older clients. A router that has left
                        is listed under blockers, with goneSince.
                      format: int32
                      type: integer
                    missingSince:
                      description: missingSince is never set, and remains for older
                        clients.
                      format: date-time
                      type: string
                    multiPart:
                      description: multiPart lists the first of the objects that are
                        sent in parts.
                      items:
                        description: MultiPartObject is a link, prefix or other object
                          that is sent in parts.
                        properties:
                          atRisk:
                            description: |-
                              atRisk is set while the parts reach a router that has not shown support. It
                              names the attributes that such a router loses if it keeps only the first
                              part.
                            type: string
                          codepoint:
                            description: codepoint is the type of the TLV or sub-TLV,
                              such as 22.
                            type: string
                          farEnd:
                            description: farEnd is the system ID at the other end
                              of a link.
                            type: string
                          hostname:
                            description: hostname is the name of the router that sends
                              it.
                            type: string
                          key:
                            description: key says which object it is, such as the
                              neighbor or the prefix.
                            type: string
                          octets:
                            description: octets is the object's size, with its parts
                              joined.
                            format: int32
                            type: integer
                          parts:
                            description: parts is the number of TLVs that it is split
                              into.
                            format: int32
                            type: integer
                          systemID:
                            description: systemID is the router that sends it.
                            type: string
                        required:
                        - codepoint
                        - parts
                        - systemID
                        type: object
                      type: array
                      x-kubernetes-list-type: atomic
                    multiPartCount:
                      description: |-
                        multiPartCount counts the links, prefixes and other objects that are sent in
                        parts here.
                      format: int32
                      type: integer
                    nearLimit:
                      description: |-
                        nearLimit lists the first of the objects that nearLimitCount counts, the
                        fullest first.
                      items:
                        description: |-
                          CrowdedObject is a link, prefix or other object that still fits one TLV, but
                          only just.
                        properties:
                          codepoint:
                            description: codepoint is the type of the TLV or sub-TLV,
                              such as 22.
                            type: string
                          farEnd:
                            description: farEnd is the system ID at the other end
                              of a link.
                            type: string
                          headroom:
                            description: headroom is how many more octets fit before
                              the object needs a second part.
                            format: int32
                            type: integer
                          hostname:
                            description: hostname is the name of the router that sends
                              it.
                            type: string
                          key:
                            description: key says which object it is, such as the
                              neighbor or the prefix.
                            type: string
                          moreSIDs:
                            description: moreSIDs is how many more SIDs of that kind
                              fit. If it is absent, none does.
                            format: int32
                            type: integer
                          sidKind:
                            description: |-
                              sidKind is the kind of segment identifier (SID) by which the object is
                              likely to grow, if it holds any.
                            type: string
                          systemID:
                            description: systemID is the router that sends it.
                            type: string
                        required:
                        - codepoint
                        - headroom
                        - systemID
                        type: object
                      type: array
                      x-kubernetes-list-type: atomic
                    nearLimitCount:
                      description: |-
                        nearLimitCount counts the links, prefixes and other objects that are close
                        to 255 octets, and that reach a router which has not shown support.
                      format: int32
                      type: integer
                    problem:
                      description: |-
                        problem says why the link-state database could not be read. Nothing is
                        turned on here until it can.
                      type: string
                    risk:
                      description: risk is as status.risk, for the parts that are
                        sent in this level or area.
                      enum:
                      - Sending
                      - NearLimit
                      - None
                      - Unknown
                      type: string
                    uncovered:
                      description: |-
                        uncovered names the first few declared routers that no fresh copy of the
                        link-state database shows as connected. A router without support could be
                        hidden behind them, so nothing is turned on here.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    unnamedBlockers:
                      description: |-
                        unnamedBlockers counts the blockers for which there was no room. It leaves
                        out those that had shown support and have only gone quiet.
                      format: int32
                      type: integer
                  required:
                  - level
                  - members
                  type: object
                type: array
                x-kubernetes-list-type: atomic
              supported:
                description: |-
                  supported is a count such as 7/8: of 8 routers, 7 have shown support for
                  every TLV that is wanted, turned on or sent in parts. If there is no such
                  TLV, it counts those that support all TLVs.
                type: string
              unlistedScopes:
                description: unlistedScopes counts the areas for which there was no
                  room under scopes.
                format: int32
                type: integer
              wait:
                description: |-
                  wait says what the operator is waiting for, and until when. It is absent if
                  that is nothing, or only a person.
                properties:
                  deadline:
                    description: |-
                      deadline is when the fabric becomes Stalled, with the reason Overdue, if the
                      wait has not ended. The operator still goes on by itself if it ends later.
                    format: date-time
                    type: string
                  message:
                    description: message says what exactly is awaited, such as which
                      router.
                    type: string
                  reason:
                    description: |-
                      reason is the kind of wait. Reading: some routers have not been read yet.
                      Paused: a router that a change depends on has gone quiet. Canary: the
                      routers that are to go first cannot. Writing: a change has yet to be made or
                      confirmed. Soak: the routers that were just changed are being watched.
                    type: string
                required:
                - deadline
                - message
                - reason
                type: object
              warnings:
                description: |-
                  warnings point out what in the spec has no effect or looks unfinished, such
                  as a selector that matches no router, a system ID that is not in the
                  network, or a reason that begins with TODO.
                items:
                  type: string
                type: array
                x-kubernetes-list-type: atomic
            type: object
        required:
        - spec
        type: object
    served: true
    storage: true
    subresources:
      status: {}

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
          IsisFabric says which codepoints one IS-IS instance may send as multi-part
          TLVs (RFC 9885). Generation is turned on only once every router of a level
          supports it.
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
            description: spec is what is wanted. The operator never writes it.
            properties:
              allowTruncation:
                description: |-
                  allowTruncation lets a switch be turned off although its router has, or
                  might have, an object that needs parts. The router then cuts that short.
                type: boolean
              attestations:
                description: attestations vouch for routers that support multi-part
                  TLVs without reporting it.
                items:
                  description: |-
                    Attestation is a person's word that some routers support multi-part TLVs.
                    It outranks everything but a PICS that says false.
                  properties:
                    codepoints:
                      description: 'codepoints are those vouched for. Without it:
                        all. Big-TLV is never covered.'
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
                            multi-part: remove it'' : ''unknown codepoint: write a
                            number (22), a name (srv6-locator) or registry/number
                            (neighbor/43); kubectl isis codepoints lists them'''
                          rule: '(type(self) == int ? string(self) : self.lowerAscii())
                            in [''7'',''0x07'',''tlv/7'',''instance-identifier'',''20'',''0x14'',''tlv/20'',''area-proxy'',''21'',''0x15'',''tlv/21'',''flooding-parameters'',''22'',''0x16'',''tlv/22'',''extended-is-reachability'',''23'',''0x17'',''tlv/23'',''is-neighbor-attribute'',''25'',''0x19'',''tlv/25'',''l2-bundle-member-attributes'',''27'',''0x1b'',''tlv/27'',''srv6-locator'',''135'',''0x87'',''tlv/135'',''extended-ip-reachability'',''138'',''0x8a'',''tlv/138'',''gmpls-srlg'',''141'',''0x8d'',''tlv/141'',''inter-as-reachability-information'',''142'',''0x8e'',''tlv/142'',''gaddr'',''143'',''0x8f'',''tlv/143'',''mt-port-cap'',''144'',''0x90'',''tlv/144'',''mt-capability'',''147'',''0x93'',''tlv/147'',''mac-ri'',''148'',''0x94'',''tlv/148'',''bfd-enabled'',''149'',''0x95'',''tlv/149'',''segment-identifier-label-binding'',''150'',''0x96'',''tlv/150'',''multi-topology-segment-identifier-label-binding'',''222'',''0xde'',''tlv/222'',''mt-isn'',''223'',''0xdf'',''tlv/223'',''mt-is-neighbor-attribute'',''235'',''0xeb'',''tlv/235'',''mt-ip-reach'',''236'',''0xec'',''tlv/236'',''ipv6-ip-reach'',''237'',''0xed'',''tlv/237'',''mt-ipv6-ip-reach'',''238'',''0xee'',''tlv/238'',''application-specific-srlg'',''242'',''0xf2'',''tlv/242'',''is-is-router-capability'',''251'',''0xfb'',''tlv/251'',''generic-information'',''neighbor/15'',''neighbor/0x0f'',''neighbor/link-msd'',''neighbor/16'',''neighbor/0x10'',''neighbor/application-specific-link-attributes'',''neighbor/21'',''neighbor/0x15'',''neighbor/interface-switching-capability-descriptor'',''neighbor/27'',''neighbor/0x1b'',''neighbor/interface-adjustment-capability-descriptor'',''neighbor/30'',''neighbor/0x1e'',''neighbor/spb-a-oalg'',''neighbor/41'',''neighbor/0x29'',''neighbor/l2-bundle-member-adj-sid'',''neighbor/42'',''neighbor/0x2a'',''neighbor/l2-bundle-member-lan-adj-sid'',''neighbor/43'',''neighbor/0x2b'',''neighbor/srv6-end-x-sid'',''neighbor/44'',''neighbor/0x2c'',''neighbor/srv6-lan-end-x-sid'',''prefix/1'',''prefix/0x01'',''prefix/32-bit-administrative-tag'',''prefix/2'',''prefix/0x02'',''prefix/64-bit-administrative-tag'',''prefix/5'',''prefix/0x05'',''prefix/srv6-end-sid'',''prefix/32'',''prefix/0x20'',''prefix/bier-info'',''mt-capability/2'',''mt-capability/0x02'',''mt-capability/spb-i-oalg'',''mt-capability/3'',''mt-capability/0x03'',''mt-capability/spbm-si'',''mt-capability/4'',''mt-capability/0x04'',''mt-capability/spbv-addr'',''mt-capability/6'',''mt-capability/0x06'',''mt-capability/nickname'',''mt-capability/8'',''mt-capability/0x08'',''mt-capability/tree-rt-ids'',''mt-capability/9'',''mt-capability/0x09'',''mt-capability/tree-use-ids'',''mt-capability/10'',''mt-capability/0x0a'',''mt-capability/int-vlan'',''mt-capability/14'',''mt-capability/0x0e'',''mt-capability/vlan-group'',''mt-capability/15'',''mt-capability/0x0f'',''mt-capability/int-label'',''mt-capability/16'',''mt-capability/0x10'',''mt-capability/rbchannels'',''mt-capability/17'',''mt-capability/0x11'',''mt-capability/affinity'',''mt-capability/18'',''mt-capability/0x12'',''mt-capability/label-group'',''mt-capability/21'',''mt-capability/0x15'',''mt-capability/topology'',''router-capability/3'',''router-capability/0x03'',''router-capability/te-mesh-group-ipv4'',''router-capability/4'',''router-capability/0x04'',''router-capability/te-mesh-group-ipv6'',''router-capability/6'',''router-capability/0x06'',''router-capability/nickname'',''router-capability/8'',''router-capability/0x08'',''router-capability/tree-rt-ids'',''router-capability/9'',''router-capability/0x09'',''router-capability/tree-use-ids'',''router-capability/10'',''router-capability/0x0a'',''router-capability/int-vlan'',''router-capability/14'',''router-capability/0x0e'',''router-capability/vlan-group'',''router-capability/15'',''router-capability/0x0f'',''router-capability/int-label'',''router-capability/16'',''router-capability/0x10'',''router-capability/rbchannels'',''router-capability/17'',''router-capability/0x11'',''router-capability/affinity'',''router-capability/18'',''router-capability/0x12'',''router-capability/label-group'',''router-capability/23'',''router-capability/0x17'',''router-capability/node-msd'',''router-capability/161'',''router-capability/0xa1'',''router-capability/flood-reflection-discovery'',''asla/17'',''asla/0x11'',''asla/generic-metric'']'
                      maxItems: 80
                      minItems: 1
                      type: array
                      x-kubernetes-list-type: atomic
                    expires:
                      description: |-
                        expires is when the attestation stops counting, such as
                        "2027-06-30T00:00:00Z". That closes the gate, and turns nothing off.
                      format: date-time
                      pattern: ^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-5][0-9]([.][0-9]+)?(Z|[+-](0[0-9]|1[0-4]):[0-5][0-9])$
                      type: string
                    reason:
                      description: reason records why, such as a test or a change
                        number.
                      maxLength: 1024
                      minLength: 1
                      type: string
                    selector:
                      description: selector covers this fabric's IsisRouters by their
                        labels.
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
                    software:
                      description: |-
                        software covers the declared routers that run one of these releases, for as
                        long as they do. With systemIDs or a selector, it covers only those of them.
                      properties:
                        before:
                          description: before is the first release that is no longer
                            covered. Without it, every later release is.
                          maxLength: 64
                          type: string
                        from:
                          description: from is the first release that is covered,
                            in quotes, such as "7.9.1".
                          maxLength: 64
                          minLength: 1
                          type: string
                        os:
                          description: os is the operating system, as the SOFTWARE
                            column of kubectl get isisrouters shows it.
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
                    systemIDs:
                      description: systemIDs are the routers covered, declared or
                        not.
                      items:
                        description: 'SystemID is an IS-IS system ID: 12 hex digits
                          in either case, with or without dots.'
                        maxLength: 32
                        type: string
                        x-kubernetes-validations:
                        - message: 'not a system ID: write 12 hex digits in quotes,
                            as in "0000.0000.0007"'
                          rule: self.matches('^(?i)([0-9a-f]{4}[.]?){2}[0-9a-f]{4}$')
                      maxItems: 256
                      minItems: 1
                      type: array
                      x-kubernetes-list-type: atomic
                  required:
                  - reason
                  type: object
                  x-kubernetes-validations:
                  - message: 'an attestation must say whom it covers: add software,
                      systemIDs or a selector'
                    rule: has(self.systemIDs) || has(self.selector) || has(self.software)
                maxItems: 256
                type: array
                x-kubernetes-list-type: atomic
              bigTLVCodepoints:
                description: |-
                  bigTLVCodepoints are the values that the routers use for the Big-TLV
                  draft. None is assigned, so there is no default.
                properties:
                  capability:
                    description: capability is the type of the capability sub-TLV
                      of TLV 242.
                    format: int32
                    maximum: 255
                    minimum: 1
                    type: integer
                    x-kubernetes-validations:
                    - message: 'this sub-TLV type is assigned to something else: write
                        the unassigned one that your routers use'
                      rule: '!(self in [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,161,250])'
                  container:
                    description: container is the type of the container TLV.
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
                description: connection says how to reach the routers. An IsisRouter
                  may override any field.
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
              deletionPolicy:
                description: |-
                  deletionPolicy says what deleting the fabric does. Orphan, the default,
                  leaves the routers alone. Restore puts back what each switch was before
                  it was first written.
                enum:
                - Orphan
                - Restore
                type: string
              dryRun:
                description: dryRun writes to no router. Each IsisRouter's status
                  shows the change that it would get.
                type: boolean
              evidence:
                description: |-
                  evidence is what counts as support. Advertised, the default, accepts
                  sub-TLV 30 for every codepoint. PerCodepoint accepts only PICS and attestations.
                enum:
                - Advertised
                - PerCodepoint
                type: string
              exclusions:
                description: exclusions take routers out of the gate.
                items:
                  description: Exclusion takes one router out of the gate.
                  properties:
                    evenIfLive:
                      description: |-
                        evenIfLive keeps the exclusion in force while the router is reachable.
                        Without it, it is void then.
                      type: boolean
                    reason:
                      description: reason records why.
                      maxLength: 1024
                      minLength: 1
                      type: string
                    systemID:
                      description: systemID is the router.
                      maxLength: 32
                      type: string
                      x-kubernetes-validations:
                      - message: 'not a system ID: write 12 hex digits in quotes,
                          as in "0000.0000.0007"'
                        rule: self.matches('^(?i)([0-9a-f]{4}[.]?){2}[0-9a-f]{4}$')
                  required:
                  - reason
                  - systemID
                  type: object
                maxItems: 2048
                type: array
                x-kubernetes-list-type: atomic
              forgetAfter:
                description: |-
                  forgetAfter is how long a blocker that left the LSDB keeps blocking, since
                  it may only be rebooting. The default is 24h.
                maxLength: 32
                type: string
                x-kubernetes-validations:
                - message: 'not a duration: write a number and a unit (ms, s, m or
                    h), as in 30s, 10m or 24h, up to 87600h'
                  rule: self.matches('^(0|([0-9]{1,6}([.][0-9]{1,3})?(ms|s|m|h)){1,4})$')
                    && duration(self) <= duration('87600h')
              interval:
                description: 'interval is the time between readings of the LSDB: 30s
                  by default, 1s at the least.'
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
                  levels lists what is wanted at level 2 and in the level-1 areas. An entry
                  for one area overrides, codepoint by codepoint, the entry for all areas.
                items:
                  description: Level is what is wanted at one level, or in one level-1
                    area.
                  properties:
                    area:
                      description: |-
                        area is one level-1 area, in quotes, such as "49.0001". Without it the
                        entry holds for every area, each gated alone.
                      maxLength: 40
                      type: string
                      x-kubernetes-validations:
                      - message: 'not an area address: write 1 to 13 octets of hex
                          in quotes, as in "49.0001"'
                        rule: self.matches('^[0-9a-fA-F]{2}([.]?[0-9a-fA-F]{2}){0,12}$')
                    bigTLV:
                      description: |-
                        bigTLV turns the Big-TLV draft's containers on or off. It has a gate of its
                        own and needs bigTLVCodepoints. Without it they are not managed.
                      enum:
                      - Enabled
                      - Disabled
                      type: string
                    disable:
                      description: disable lists the codepoints to turn off, written
                        as for enable.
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
                            multi-part: remove it'' : ''unknown codepoint: write a
                            number (22), a name (srv6-locator) or registry/number
                            (neighbor/43); kubectl isis codepoints lists them'''
                          rule: '(type(self) == int ? string(self) : self.lowerAscii())
                            in [''7'',''0x07'',''tlv/7'',''instance-identifier'',''20'',''0x14'',''tlv/20'',''area-proxy'',''21'',''0x15'',''tlv/21'',''flooding-parameters'',''22'',''0x16'',''tlv/22'',''extended-is-reachability'',''23'',''0x17'',''tlv/23'',''is-neighbor-attribute'',''25'',''0x19'',''tlv/25'',''l2-bundle-member-attributes'',''27'',''0x1b'',''tlv/27'',''srv6-locator'',''135'',''0x87'',''tlv/135'',''extended-ip-reachability'',''138'',''0x8a'',''tlv/138'',''gmpls-srlg'',''141'',''0x8d'',''tlv/141'',''inter-as-reachability-information'',''142'',''0x8e'',''tlv/142'',''gaddr'',''143'',''0x8f'',''tlv/143'',''mt-port-cap'',''144'',''0x90'',''tlv/144'',''mt-capability'',''147'',''0x93'',''tlv/147'',''mac-ri'',''148'',''0x94'',''tlv/148'',''bfd-enabled'',''149'',''0x95'',''tlv/149'',''segment-identifier-label-binding'',''150'',''0x96'',''tlv/150'',''multi-topology-segment-identifier-label-binding'',''222'',''0xde'',''tlv/222'',''mt-isn'',''223'',''0xdf'',''tlv/223'',''mt-is-neighbor-attribute'',''235'',''0xeb'',''tlv/235'',''mt-ip-reach'',''236'',''0xec'',''tlv/236'',''ipv6-ip-reach'',''237'',''0xed'',''tlv/237'',''mt-ipv6-ip-reach'',''238'',''0xee'',''tlv/238'',''application-specific-srlg'',''242'',''0xf2'',''tlv/242'',''is-is-router-capability'',''251'',''0xfb'',''tlv/251'',''generic-information'',''neighbor/15'',''neighbor/0x0f'',''neighbor/link-msd'',''neighbor/16'',''neighbor/0x10'',''neighbor/application-specific-link-attributes'',''neighbor/21'',''neighbor/0x15'',''neighbor/interface-switching-capability-descriptor'',''neighbor/27'',''neighbor/0x1b'',''neighbor/interface-adjustment-capability-descriptor'',''neighbor/30'',''neighbor/0x1e'',''neighbor/spb-a-oalg'',''neighbor/41'',''neighbor/0x29'',''neighbor/l2-bundle-member-adj-sid'',''neighbor/42'',''neighbor/0x2a'',''neighbor/l2-bundle-member-lan-adj-sid'',''neighbor/43'',''neighbor/0x2b'',''neighbor/srv6-end-x-sid'',''neighbor/44'',''neighbor/0x2c'',''neighbor/srv6-lan-end-x-sid'',''prefix/1'',''prefix/0x01'',''prefix/32-bit-administrative-tag'',''prefix/2'',''prefix/0x02'',''prefix/64-bit-administrative-tag'',''prefix/5'',''prefix/0x05'',''prefix/srv6-end-sid'',''prefix/32'',''prefix/0x20'',''prefix/bier-info'',''mt-capability/2'',''mt-capability/0x02'',''mt-capability/spb-i-oalg'',''mt-capability/3'',''mt-capability/0x03'',''mt-capability/spbm-si'',''mt-capability/4'',''mt-capability/0x04'',''mt-capability/spbv-addr'',''mt-capability/6'',''mt-capability/0x06'',''mt-capability/nickname'',''mt-capability/8'',''mt-capability/0x08'',''mt-capability/tree-rt-ids'',''mt-capability/9'',''mt-capability/0x09'',''mt-capability/tree-use-ids'',''mt-capability/10'',''mt-capability/0x0a'',''mt-capability/int-vlan'',''mt-capability/14'',''mt-capability/0x0e'',''mt-capability/vlan-group'',''mt-capability/15'',''mt-capability/0x0f'',''mt-capability/int-label'',''mt-capability/16'',''mt-capability/0x10'',''mt-capability/rbchannels'',''mt-capability/17'',''mt-capability/0x11'',''mt-capability/affinity'',''mt-capability/18'',''mt-capability/0x12'',''mt-capability/label-group'',''mt-capability/21'',''mt-capability/0x15'',''mt-capability/topology'',''router-capability/3'',''router-capability/0x03'',''router-capability/te-mesh-group-ipv4'',''router-capability/4'',''router-capability/0x04'',''router-capability/te-mesh-group-ipv6'',''router-capability/6'',''router-capability/0x06'',''router-capability/nickname'',''router-capability/8'',''router-capability/0x08'',''router-capability/tree-rt-ids'',''router-capability/9'',''router-capability/0x09'',''router-capability/tree-use-ids'',''router-capability/10'',''router-capability/0x0a'',''router-capability/int-vlan'',''router-capability/14'',''router-capability/0x0e'',''router-capability/vlan-group'',''router-capability/15'',''router-capability/0x0f'',''router-capability/int-label'',''router-capability/16'',''router-capability/0x10'',''router-capability/rbchannels'',''router-capability/17'',''router-capability/0x11'',''router-capability/affinity'',''router-capability/18'',''router-capability/0x12'',''router-capability/label-group'',''router-capability/23'',''router-capability/0x17'',''router-capability/node-msd'',''router-capability/161'',''router-capability/0xa1'',''router-capability/flood-reflection-discovery'',''asla/17'',''asla/0x11'',''asla/generic-metric'']'
                      maxItems: 80
                      type: array
                      x-kubernetes-list-type: atomic
                    enable:
                      description: |-
                        enable lists the codepoints to turn on once every router supports them: a
                        number (22), a name (srv6-locator), or registry/number for a sub-TLV (neighbor/43).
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
                            multi-part: remove it'' : ''unknown codepoint: write a
                            number (22), a name (srv6-locator) or registry/number
                            (neighbor/43); kubectl isis codepoints lists them'''
                          rule: '(type(self) == int ? string(self) : self.lowerAscii())
                            in [''7'',''0x07'',''tlv/7'',''instance-identifier'',''20'',''0x14'',''tlv/20'',''area-proxy'',''21'',''0x15'',''tlv/21'',''flooding-parameters'',''22'',''0x16'',''tlv/22'',''extended-is-reachability'',''23'',''0x17'',''tlv/23'',''is-neighbor-attribute'',''25'',''0x19'',''tlv/25'',''l2-bundle-member-attributes'',''27'',''0x1b'',''tlv/27'',''srv6-locator'',''135'',''0x87'',''tlv/135'',''extended-ip-reachability'',''138'',''0x8a'',''tlv/138'',''gmpls-srlg'',''141'',''0x8d'',''tlv/141'',''inter-as-reachability-information'',''142'',''0x8e'',''tlv/142'',''gaddr'',''143'',''0x8f'',''tlv/143'',''mt-port-cap'',''144'',''0x90'',''tlv/144'',''mt-capability'',''147'',''0x93'',''tlv/147'',''mac-ri'',''148'',''0x94'',''tlv/148'',''bfd-enabled'',''149'',''0x95'',''tlv/149'',''segment-identifier-label-binding'',''150'',''0x96'',''tlv/150'',''multi-topology-segment-identifier-label-binding'',''222'',''0xde'',''tlv/222'',''mt-isn'',''223'',''0xdf'',''tlv/223'',''mt-is-neighbor-attribute'',''235'',''0xeb'',''tlv/235'',''mt-ip-reach'',''236'',''0xec'',''tlv/236'',''ipv6-ip-reach'',''237'',''0xed'',''tlv/237'',''mt-ipv6-ip-reach'',''238'',''0xee'',''tlv/238'',''application-specific-srlg'',''242'',''0xf2'',''tlv/242'',''is-is-router-capability'',''251'',''0xfb'',''tlv/251'',''generic-information'',''neighbor/15'',''neighbor/0x0f'',''neighbor/link-msd'',''neighbor/16'',''neighbor/0x10'',''neighbor/application-specific-link-attributes'',''neighbor/21'',''neighbor/0x15'',''neighbor/interface-switching-capability-descriptor'',''neighbor/27'',''neighbor/0x1b'',''neighbor/interface-adjustment-capability-descriptor'',''neighbor/30'',''neighbor/0x1e'',''neighbor/spb-a-oalg'',''neighbor/41'',''neighbor/0x29'',''neighbor/l2-bundle-member-adj-sid'',''neighbor/42'',''neighbor/0x2a'',''neighbor/l2-bundle-member-lan-adj-sid'',''neighbor/43'',''neighbor/0x2b'',''neighbor/srv6-end-x-sid'',''neighbor/44'',''neighbor/0x2c'',''neighbor/srv6-lan-end-x-sid'',''prefix/1'',''prefix/0x01'',''prefix/32-bit-administrative-tag'',''prefix/2'',''prefix/0x02'',''prefix/64-bit-administrative-tag'',''prefix/5'',''prefix/0x05'',''prefix/srv6-end-sid'',''prefix/32'',''prefix/0x20'',''prefix/bier-info'',''mt-capability/2'',''mt-capability/0x02'',''mt-capability/spb-i-oalg'',''mt-capability/3'',''mt-capability/0x03'',''mt-capability/spbm-si'',''mt-capability/4'',''mt-capability/0x04'',''mt-capability/spbv-addr'',''mt-capability/6'',''mt-capability/0x06'',''mt-capability/nickname'',''mt-capability/8'',''mt-capability/0x08'',''mt-capability/tree-rt-ids'',''mt-capability/9'',''mt-capability/0x09'',''mt-capability/tree-use-ids'',''mt-capability/10'',''mt-capability/0x0a'',''mt-capability/int-vlan'',''mt-capability/14'',''mt-capability/0x0e'',''mt-capability/vlan-group'',''mt-capability/15'',''mt-capability/0x0f'',''mt-capability/int-label'',''mt-capability/16'',''mt-capability/0x10'',''mt-capability/rbchannels'',''mt-capability/17'',''mt-capability/0x11'',''mt-capability/affinity'',''mt-capability/18'',''mt-capability/0x12'',''mt-capability/label-group'',''mt-capability/21'',''mt-capability/0x15'',''mt-capability/topology'',''router-capability/3'',''router-capability/0x03'',''router-capability/te-mesh-group-ipv4'',''router-capability/4'',''router-capability/0x04'',''router-capability/te-mesh-group-ipv6'',''router-capability/6'',''router-capability/0x06'',''router-capability/nickname'',''router-capability/8'',''router-capability/0x08'',''router-capability/tree-rt-ids'',''router-capability/9'',''router-capability/0x09'',''router-capability/tree-use-ids'',''router-capability/10'',''router-capability/0x0a'',''router-capability/int-vlan'',''router-capability/14'',''router-capability/0x0e'',''router-capability/vlan-group'',''router-capability/15'',''router-capability/0x0f'',''router-capability/int-label'',''router-capability/16'',''router-capability/0x10'',''router-capability/rbchannels'',''router-capability/17'',''router-capability/0x11'',''router-capability/affinity'',''router-capability/18'',''router-capability/0x12'',''router-capability/label-group'',''router-capability/23'',''router-capability/0x17'',''router-capability/node-msd'',''router-capability/161'',''router-capability/0xa1'',''router-capability/flood-reflection-discovery'',''asla/17'',''asla/0x11'',''asla/generic-metric'']'
                      maxItems: 80
                      type: array
                      x-kubernetes-list-type: atomic
                    level:
                      description: level is 1 or 2.
                      enum:
                      - 1
                      - 2
                      format: int32
                      type: integer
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
                  membership is where the list of routers comes from: the LSDB, the default,
                  or Declared, when none of the routers can show its LSDB. With Declared, a
                  router that has no IsisRouter is not noticed.
                enum:
                - LSDB
                - Declared
                type: string
              resyncInterval:
                description: |-
                  resyncInterval is the time between readings of each router's identity, PICS
                  and switches: 10m by default, 1s at the least.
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
                description: rollout says how changes are cut into waves.
                properties:
                  batchSize:
                    anyOf:
                    - type: integer
                    - type: string
                    description: |-
                      batchSize is how many routers each later wave takes: a count, or a
                      percentage of the routers to change, rounded up. The default is 25%. No
                      wave takes more than 500.
                    maxLength: 8
                    x-kubernetes-int-or-string: true
                    x-kubernetes-validations:
                    - message: write a count of at least 1, or a percentage from 1%
                        to 100%
                      rule: 'type(self) == int ? self >= 1 && self <= 999999 : self.matches(''^((100|[1-9][0-9]?)%|[1-9][0-9]{0,5})$'')'
                  canary:
                    description: canary is how many routers the first wave takes.
                      The default is 1; 0 means no canary.
                    format: int32
                    maximum: 500
                    minimum: 0
                    type: integer
                  canarySelector:
                    description: |-
                      canarySelector chooses the first wave by the labels of the IsisRouters. The
                      wave takes every chosen router that needs a change, or at most canary of them
                      if that is set. The rollout waits if the selector matches no router.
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
                  soak:
                    description: soak is how long each wave is watched before the
                      next. The default is 30s; 0s is valid.
                    maxLength: 32
                    type: string
                    x-kubernetes-validations:
                    - message: 'not a duration: write a number and a unit (ms, s,
                        m or h), as in 30s, 10m or 24h, up to 87600h'
                      rule: self.matches('^(0|([0-9]{1,6}([.][0-9]{1,3})?(ms|s|m|h)){1,4})$')
                        && duration(self) <= duration('87600h')
                type: object
              suspend:
                description: suspend stops all writes to routers. Reading and reporting
                  go on.
                type: boolean
              whenUnsupported:
                description: |-
                  whenUnsupported says what to do with an enabled switch that is on while a
                  router is Unsupported. Hold, the default, changes nothing. Disable turns it
                  off once two readings agree.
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
            description: status is what was found. It changes only when a fact does.
            properties:
              abandoned:
                description: |-
                  abandoned names the first few routers whose IsisRouter was deleted after a
                  switch was changed. Restore cannot reach them.
                items:
                  type: string
                type: array
                x-kubernetes-list-type: atomic
              applied:
                description: 'applied is n/m: of the m routers with a managed switch,
                  n read back as wanted.'
                type: string
              conditions:
                description: |-
                  conditions are Ready, Supported, Exposed and Truncating, and while they
                  hold, Reconciling or Stalled, and AttestationExpiring.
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
                description: 'held lists switches that are not moved, and why: the
                  first few kinds.'
                items:
                  description: HeldSwitch is a switch that is not moved, on one or
                    more routers.
                  properties:
                    count:
                      description: count is the number of routers.
                      format: int32
                      type: integer
                    hold:
                      description: hold is Blocked, Contradiction, WouldTruncate,
                        Conflict, Paused or Suspended.
                      type: string
                    reason:
                      description: reason says it in words.
                      type: string
                    routers:
                      description: routers names the first of them.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    switch:
                      description: switch is its name and level, such as neighbor/level-2.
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
                  insecureRouters counts the routers reached in plaintext, with no check of their
                  certificate, or with RSA key exchange allowed.
                format: int32
                type: integer
              lastHandledReconcile:
                description: lastHandledReconcile is the last value of the isisfabric.io/reconcile
                  annotation that was acted on.
                type: string
              membership:
                description: 'membership is where the list of routers came from: LSDB
                  or Declared.'
                type: string
              observedGeneration:
                description: observedGeneration is the generation of the spec that
                  this status describes.
                format: int64
                type: integer
              record:
                description: |-
                  record is the operator's own memory, compressed. It is not meant to be read
                  or edited: the rest of the status shows what is in it.
                format: byte
                type: string
              risk:
                description: risk says whether parts reach a router that has not shown
                  support.
                enum:
                - Sending
                - NearLimit
                - None
                - Unknown
                type: string
              rollout:
                description: rollout is the rollout under way or halted.
                properties:
                  changes:
                    description: changes are the wave's. Once halted, they are those
                      not reverted.
                    items:
                      description: WaveChange is one change that a wave makes on some
                        routers.
                      properties:
                        routers:
                          description: routers get this change.
                          items:
                            description: WaveRouter is a router of a wave.
                            properties:
                              adjacencies:
                                description: adjacencies counts its own before the
                                  wave.
                                format: int32
                                type: integer
                              nearby:
                                description: nearby counts those of its neighbors
                                  before the wave.
                                format: int32
                                type: integer
                              systemID:
                                description: systemID is the router.
                                type: string
                            required:
                            - adjacencies
                            - nearby
                            - systemID
                            type: object
                          type: array
                          x-kubernetes-list-type: atomic
                        turnOff:
                          description: turnOff names the switches turned off.
                          items:
                            type: string
                          type: array
                          x-kubernetes-list-type: atomic
                        turnOn:
                          description: turnOn names the switches turned on, such as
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
                    description: done counts the routers that have been changed and
                      have soaked.
                    format: int32
                    type: integer
                  failure:
                    description: failure says which router halted the rollout, and
                      why.
                    type: string
                  generation:
                    description: generation is that of the spec under which it began,
                      or halted.
                    format: int64
                    type: integer
                  passedOver:
                    description: passedOver names the first adjacencies near the wave
                      whose loss does not fail it, and why.
                    items:
                      type: string
                    type: array
                    x-kubernetes-list-type: atomic
                  phase:
                    description: phase is Applying, Soaking, Waiting, Reverting or
                      Halted.
                    type: string
                  reconcile:
                    description: reconcile is the isisfabric.io/reconcile annotation
                      of that time.
                    type: string
                  since:
                    description: since is when the phase began.
                    format: date-time
                    type: string
                  started:
                    description: started is when the wave was recorded.
                    format: date-time
                    type: string
                  total:
                    description: total counts the routers to change.
                    format: int32
                    type: integer
                  wave:
                    description: wave counts from 1, the canary.
                    format: int32
                    type: integer
                required:
                - done
                - generation
                - phase
                - total
                - wave
                type: object
              scopes:
                description: |-
                  scopes are level 2 and each level-1 area. Where there are many, areas that
                  fare alike are shown once.
                items:
                  description: ScopeStatus is level 2, or one level-1 area.
                  properties:
                    alike:
                      description: alike names those areas, as far as there is room.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    alikeCount:
                      description: |-
                        alikeCount counts the further areas that fare as this one does: the same
                        gates are open, and the risk is the same. All other fields are of this area alone.
                      format: int32
                      type: integer
                    area:
                      description: area is the lowest address of a level-1 area.
                      type: string
                    blockers:
                      description: |-
                        blockers are the first routers that have not shown support for all that is
                        wanted or in use, worst first.
                      items:
                        description: Blocker is a router that keeps a gate closed.
                        properties:
                          codepoints:
                            description: 'codepoints are those that it is about. Without
                              it: all.'
                            items:
                              type: string
                            type: array
                            x-kubernetes-list-type: atomic
                          denied:
                            description: denied are the codepoints for which its PICS
                              says false.
                            items:
                              type: string
                            type: array
                            x-kubernetes-list-type: atomic
                          goneSince:
                            description: goneSince is when it left the LSDB. It blocks
                              until forgetAfter has passed.
                            format: date-time
                            type: string
                          hostname:
                            description: hostname is the one in its LSP.
                            type: string
                          lapsed:
                            description: |-
                              lapsed is true if it was Supported until it went quiet. It pauses a
                              rollout, and raises no alarm.
                            type: boolean
                          neverSeen:
                            description: neverSeen is true if it is declared, but
                              has neither answered nor been in the LSDB.
                            type: boolean
                          reason:
                            description: reason says it in words.
                            type: string
                          router:
                            description: router is its IsisRouter, if it has one.
                            type: string
                          source:
                            description: |-
                              source is the rule that decided: PICS, Attestation, Unreadable, Vanished,
                              MissingLSP, Unreachable, Advertised, Hidden or NoEvidence.
                            type: string
                          systemID:
                            description: systemID is absent for a declared router
                              that was never read.
                            type: string
                          verdict:
                            description: verdict is Supported, Unsupported or Unknown.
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
                      description: findingCount counts what is wrong or worth knowing
                        in the LSDB.
                      format: int32
                      type: integer
                    findings:
                      description: findings lists the first of those findings.
                      items:
                        description: Finding is something wrong or worth knowing in
                          a router's LSPs.
                        properties:
                          kind:
                            description: kind is the class of finding.
                            type: string
                          message:
                            description: message gives the particulars.
                            type: string
                          systemID:
                            description: systemID is the router.
                            type: string
                        required:
                        - kind
                        - message
                        - systemID
                        type: object
                      type: array
                      x-kubernetes-list-type: atomic
                    gates:
                      description: gates are the codepoints that matter here, grouped
                        where they fare alike.
                      items:
                        description: GateStatus is the gate of some codepoints in
                          one scope.
                        properties:
                          codepoints:
                            description: |-
                              codepoints share these counts. Those not listed in the spec are here
                              because a wanted switch covers them, or another scope leaks them.
                            items:
                              type: string
                            type: array
                            x-kubernetes-list-type: atomic
                          open:
                            description: |-
                              open is true when generation may be turned on. A leaked codepoint can be
                              closed here by another scope.
                            type: boolean
                          supported:
                            description: supported counts the members that support
                              the codepoints.
                            format: int32
                            type: integer
                          unknown:
                            description: unknown counts the members of which it cannot
                              be told.
                            format: int32
                            type: integer
                          unsupported:
                            description: unsupported counts the members that do not.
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
                      description: inUse are the codepoints that are switched on or
                        sent here, or that leak in.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    level:
                      description: level is 1 or 2.
                      format: int32
                      type: integer
                    members:
                      description: members counts the routers known here, with those
                        excluded and those remembered.
                      format: int32
                      type: integer
                    missing:
                      description: missing is never set. Every blocker that has left
                        is among the blockers.
                      format: int32
                      type: integer
                    missingSince:
                      description: missingSince is never set.
                      format: date-time
                      type: string
                    multiPart:
                      description: multiPart lists the first of those objects.
                      items:
                        description: MultiPartObject is a link, prefix or other object
                          that is sent in parts.
                        properties:
                          atRisk:
                            description: |-
                              atRisk is set while the parts reach a router that has not shown support. It
                              names the attributes that a receiver which keeps only the first part loses.
                            type: string
                          codepoint:
                            description: codepoint is the TLV or sub-TLV.
                            type: string
                          farEnd:
                            description: farEnd is the system ID at the other end
                              of a link.
                            type: string
                          hostname:
                            description: hostname is the sender's.
                            type: string
                          key:
                            description: key identifies the object.
                            type: string
                          octets:
                            description: octets is the object's size, with its parts
                              joined.
                            format: int32
                            type: integer
                          parts:
                            description: parts is how many there are.
                            format: int32
                            type: integer
                          systemID:
                            description: systemID is the sender.
                            type: string
                        required:
                        - codepoint
                        - parts
                        - systemID
                        type: object
                      type: array
                      x-kubernetes-list-type: atomic
                    multiPartCount:
                      description: multiPartCount counts the objects that are sent
                        in parts.
                      format: int32
                      type: integer
                    nearLimit:
                      description: nearLimit lists the first of those objects, the
                        least headroom first.
                      items:
                        description: CrowdedObject is a link, prefix or other object
                          that still fits one TLV, but only just.
                        properties:
                          codepoint:
                            description: codepoint is the TLV or sub-TLV.
                            type: string
                          farEnd:
                            description: farEnd is the system ID at the other end
                              of a link.
                            type: string
                          headroom:
                            description: headroom is how many more octets fit.
                            format: int32
                            type: integer
                          hostname:
                            description: hostname is the sender's.
                            type: string
                          key:
                            description: key identifies the object.
                            type: string
                          moreSIDs:
                            description: moreSIDs is how many more of those fit.
                            format: int32
                            type: integer
                          sidKind:
                            description: sidKind is the kind of SID by which the object
                              is likely to grow, if it holds any.
                            type: string
                          systemID:
                            description: systemID is the sender.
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
                        nearLimitCount counts the objects that are close to needing parts, and reach
                        a router that has not shown support.
                      format: int32
                      type: integer
                    problem:
                      description: problem says why the scope could not be read. Its
                        gates are then closed.
                      type: string
                    risk:
                      description: risk says whether parts that are sent here reach
                        a router that has not shown support.
                      enum:
                      - Sending
                      - NearLimit
                      - None
                      - Unknown
                      type: string
                    uncovered:
                      description: |-
                        uncovered names the first declared routers that no fresh copy of the LSDB
                        shows connected. What is behind them cannot be seen, so the gates are closed.
                      items:
                        type: string
                      type: array
                      x-kubernetes-list-type: atomic
                    unnamedBlockers:
                      description: unnamedBlockers counts the blockers that did not
                        fit, less those that only went quiet.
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
                  supported is n/m: of m routers, n support all that is wanted, switched on or
                  sent. If there is no such codepoint, n of them support every codepoint.
                type: string
              unlistedScopes:
                description: unlistedScopes counts the scopes for which there was
                  no room.
                format: int32
                type: integer
              wait:
                description: wait is what the operator is waiting for, if anything.
                properties:
                  deadline:
                    description: deadline is when the fabric becomes Stalled if the
                      wait has not ended.
                    format: date-time
                    type: string
                  message:
                    description: message says it in words.
                    type: string
                  reason:
                    description: reason is Reading, Paused, Canary, Writing or Soak.
                    type: string
                required:
                - deadline
                - message
                - reason
                type: object
              warnings:
                description: warnings name what in the spec has no effect, or looks
                  unfinished.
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

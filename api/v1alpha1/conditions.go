package v1alpha1

// The condition types. Ready, Reconciling and Stalled follow kstatus, and are
// the only ones on an IsisRouter.
const (
	ConditionReady               = "Ready"
	ConditionReconciling         = "Reconciling"
	ConditionStalled             = "Stalled"
	ConditionSupported           = "Supported"
	ConditionExposed             = "Exposed"
	ConditionTruncating          = "Truncating"
	ConditionAttestationExpiring = "AttestationExpiring"
)

// The reasons of a fabric's Ready, and with it of Reconciling or Stalled.
const (
	ReasonConverged           = "Converged"
	ReasonReading             = "Reading"
	ReasonRollingOut          = "RollingOut"
	ReasonPaused              = "Paused"
	ReasonDryRun              = "DryRun"
	ReasonSuspended           = "Suspended"
	ReasonBlocked             = "Blocked"
	ReasonRolloutHalted       = "RolloutHalted"
	ReasonContradictoryWishes = "ContradictoryWishes"
	ReasonWouldTruncate       = "WouldTruncate"
	ReasonLSDBUnavailable     = "LSDBUnavailable"
	ReasonOverdue             = "Overdue"
	ReasonInvalidSpec         = "InvalidSpec"
)

// The reasons of a router's Ready. Those for a fault also serve the fabric's
// conditions, when that fault is what stands in the way.
const (
	ReasonRead              = "Read"
	ReasonFabricNotFound    = "FabricNotFound"
	ReasonSecretUnavailable = "SecretUnavailable"
	ReasonRouterUnreachable = "RouterUnreachable"
	ReasonLoginRefused      = "LoginRefused"
	ReasonTLSFailed         = "TLSFailed"
	ReasonUnknownPlatform   = "UnknownPlatform"
	ReasonInstanceUnclear   = "InstanceUnclear"
	ReasonReadFailed        = "ReadFailed"
	ReasonIdentityMismatch  = "IdentityMismatch"
	ReasonWriteFailed       = "WriteFailed"
	ReasonManagedTwice      = "ManagedTwice"
)

// The reasons of Supported.
const (
	ReasonAllSupported       = "AllSupported"
	ReasonRoutersUnsupported = "RoutersUnsupported"
	ReasonRoutersUnknown     = "RoutersUnknown"
)

// The reasons of Exposed.
const (
	ReasonNotExposed = "NotExposed"
	ReasonCanSend    = "CanSend"
	ReasonBlindSpot  = "BlindSpot"
	ReasonSending    = "Sending"
)

// The reasons of Truncating.
const (
	ReasonNoneSeen              = "NoneSeen"
	ReasonNearLimit             = "NearLimit"
	ReasonNeededWhileDisabled   = "NeededWhileDisabled"
	ReasonReceivedWhileDisabled = "ReceivedWhileDisabled"
)

// The reasons of AttestationExpiring.
const (
	ReasonExpiresSoon = "ExpiresSoon"
	ReasonExpired     = "Expired"
)

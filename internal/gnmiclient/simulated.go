package gnmiclient

// NewFault returns an error that Classify takes for the given kind. It is for
// simulations that stand in for a Client.
func NewFault(kind Fault, message string) error { return &fault{kind: kind, message: message} }

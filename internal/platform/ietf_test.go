package platform_test

import (
	"errors"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
	"github.com/isisfabric/isis-fabric-operator/internal/platform"
)

// This is how holo answers until it is first configured.
func TestARefusalOfConfigurationMeansNoInstanceOnlyIfNoneRuns(t *testing.T) {
	for state, wantNone := range map[string]bool{
		`{}`: true,
		`{"routing":{"control-plane-protocols":{"control-plane-protocol":[{"type":"ietf-isis:isis","name":"core","isis":{"database":{"levels":[{"level":2}]}}}]}}}`: false,
	} {
		target := &gnmitest.Target{Models: []*gnmi.ModelData{{Name: "ietf-isis"}}, OnGet: func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
			if request.GetType() != gnmi.GetRequest_STATE {
				return nil, status.Error(codes.InvalidArgument, "Invalid YANG data path")
			}
			return gnmitest.Reply(gnmitest.JSON(nil, state)), nil
		}}
		if _, err := scripted(t, target).driver.Read(t.Context()); err == nil || errors.Is(err, platform.ErrNoInstance) != wantNone {
			t.Errorf("with the state %s: %v", state, err)
		}
	}
}

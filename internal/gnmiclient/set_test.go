package gnmiclient_test

import (
	"sync/atomic"
	"testing"

	"github.com/openconfig/gnmi/proto/gnmi"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient/gnmitest"
)

var fillBox = []gnmiclient.Operation{{Kind: gnmiclient.Update, Path: box, Value: "7"}}

func TestASetIsSentOnceAndNeverToAWildcard(t *testing.T) {
	var sets atomic.Int32
	client := scripted(t, &gnmitest.Target{OnSet: func(*gnmi.SetRequest) (*gnmi.SetResponse, error) {
		sets.Add(1)
		return nil, status.Error(codes.Unavailable, "locked")
	}}, gnmiclient.Options{})
	for _, path := range []gnmiclient.Path{gnmiclient.Root("x"), box.Key("id", ""), box.Key("id", "*").To("lid")} {
		err := client.Set(t.Context(), append(fillBox[:1:1], gnmiclient.Operation{Kind: gnmiclient.Delete, Path: path}))
		wantFault(t, err, gnmiclient.FaultOther, "names more than one node")
	}
	check(t, client.Set(t.Context(), nil))
	wantFault(t, client.Set(t.Context(), fillBox), gnmiclient.FaultBusy, "locked")
	if got := sets.Load(); got != 1 {
		t.Errorf("the router saw %d Sets, want 1", got)
	}
}

func TestAnAbortedSetIsRefusedUnlessItNamesALock(t *testing.T) {
	for words, want := range map[string]gnmiclient.Fault{
		"gNMI: set-request delete: unknown-element": gnmiclient.FaultRefused,
		"the label block overlaps the clock":        gnmiclient.FaultRefused,
		"":                                          gnmiclient.FaultRefused,
		"configuration database locked by: admin": gnmiclient.FaultBusy,
		`{"error-tag":"lock-denied"}`:             gnmiclient.FaultBusy,
		"another session has exclusive access":    gnmiclient.FaultBusy,
	} {
		client := scripted(t, &gnmitest.Target{OnSet: func(*gnmi.SetRequest) (*gnmi.SetResponse, error) {
			return nil, status.Error(codes.Aborted, words)
		}}, gnmiclient.Options{})
		wantFault(t, client.Set(t.Context(), fillBox), want, words)
	}
}

func TestAKeyStaysAKey(t *testing.T) {
	const name = "a]/b[c=d\n"
	got := make(chan *gnmi.Path, 1)
	client := scripted(t, &gnmitest.Target{OnSet: func(request *gnmi.SetRequest) (*gnmi.SetResponse, error) {
		got <- request.GetDelete()[0]
		return &gnmi.SetResponse{}, nil
	}}, gnmiclient.Options{})
	deletion := gnmiclient.Operation{Kind: gnmiclient.Delete, Path: box.Key("id", name)}
	check(t, client.Set(t.Context(), []gnmiclient.Operation{deletion}))
	if elems := (<-got).GetElem(); len(elems) != 2 || elems[1].GetKey()["id"] != name {
		t.Errorf("sent %v", elems)
	}
	if want := `delete /shelf/box[id=a\]/b[c=d\n]`; deletion.String() != want {
		t.Errorf("printed as %s, want %s", deletion, want)
	}
}

func TestAnEmptyReadAfterASetIsNotBelievedAtOnce(t *testing.T) {
	label := gnmiclient.Root("").To("shelf", "label")
	for name, c := range map[string]struct {
		emptyReads     int32
		value          string
		leavesDefaults bool
		gets           int32
		fault          gnmiclient.Fault
	}{
		"the data appears":             {emptyReads: 2, value: "7", gets: 3},
		"the router stays empty":       {emptyReads: 100, value: "7", gets: 6, fault: gnmiclient.FaultBusy},
		"only the data stays away":     {gets: 7},
		"the Set left nothing to read": {leavesDefaults: true, gets: 1},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var gets atomic.Int32
			client := scripted(t, &gnmitest.Target{
				OnSet: func(*gnmi.SetRequest) (*gnmi.SetResponse, error) { return &gnmi.SetResponse{}, nil },
				OnGet: func(request *gnmi.GetRequest) (*gnmi.GetResponse, error) {
					switch path := request.GetPath()[0]; {
					case gets.Add(1) <= c.emptyReads:
						return gnmitest.Reply(), nil
					case path.GetElem()[1].GetName() == "label":
						return gnmitest.Reply(gnmitest.JSON(path, `"top"`)), nil
					default:
						return gnmitest.Reply(gnmitest.JSON(path, c.value)), nil
					}
				},
			}, gnmiclient.Options{})
			write := fillBox[0]
			write.LeavesDefaults = c.leavesDefaults
			check(t, client.Set(t.Context(), []gnmiclient.Operation{write}))
			tree, err := client.Read(t.Context(), gnmiclient.Query{Optional: []gnmiclient.Path{box}, Witness: label})
			if c.fault != "" {
				wantFault(t, err, c.fault, "no data yet")
			} else if err != nil || tree.At(box).Text() != c.value {
				t.Errorf("read %q, %v; want %q", tree.At(box).Text(), err, c.value)
			}
			if got := gets.Load(); got != c.gets {
				t.Errorf("%d Gets, want %d", got, c.gets)
			}
		})
	}
}

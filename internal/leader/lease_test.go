package leader

import (
	"context"
	"errors"
	"testing"
	"time"

	"k8s.io/client-go/tools/leaderelection/resourcelock"

	"github.com/isisfabric/isis-fabric-operator/test/bubble"
)

// slowLock takes its time over each update, on the test's own clock.
type slowLock struct {
	resourcelock.Interface
	delay time.Duration
	err   error
}

func (l *slowLock) Identity() string { return "me" }

func (l *slowLock) Update(context.Context, resourcelock.LeaderElectionRecord) error {
	time.Sleep(l.delay)
	return l.err
}

func TestALeaseIsHeldOnlyWhileARenewalIsRecent(t *testing.T) {
	bubble.Test(t, func(t *testing.T) {
		lock := &slowLock{}
		lease := &Lease{Interface: lock, Valid: 10 * time.Second}
		after := func(what string, held bool) {
			t.Helper()
			if err := lease.Held(); (err == nil) != held {
				t.Errorf("after %s, Held gives %v", what, err)
			}
		}
		renew := func(holder string, delay time.Duration, fault error) {
			lock.delay, lock.err = delay, fault
			if err := lease.Update(t.Context(), resourcelock.LeaderElectionRecord{HolderIdentity: holder}); !errors.Is(err, fault) {
				t.Errorf("Update gives %v, want %v", err, fault)
			}
		}
		after("nothing", false)
		renew("me", time.Second, nil)
		after("a renewal", true)
		renew("me", 9*time.Second, errors.New("conflict"))
		after("a renewal that failed", false)
		renew("me", 10*time.Second, nil)
		after("a renewal that was answered late", false)
		renew("me", 0, nil)
		renew("", 0, nil)
		after("a release", false)
	})
}

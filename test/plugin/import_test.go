package plugin

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"sigs.k8s.io/controller-runtime/pkg/client"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/test/rig"
)

// No operator runs here, so nothing dials the made-up addresses.
func TestTheAPIServerAcceptsWhatIsImported(t *testing.T) {
	long, longestHost := strings.Repeat("Long.", 60), strings.Repeat(strings.Repeat("h", 62)+".", 4)+"x"
	file := filepath.Join(t.TempDir(), "routers.csv")
	rig.Must(t, os.WriteFile(file, []byte(`Name,IP Address,Site,Platform,Tags
Core_1 (old),192.0.2.1/24,Zürich / Nord,Cisco IOS XR,"gold,ring a"
no,2001:DB8::1/64,true,junos,1
007,[2001:db8::2]:6030,7.10,,_
東京-1,::ffff:192.0.2.2,東京,-,東京
a..b.-c,R1_mgmt.example.net.,-x-,null,
`+long+","+longestHost+":65535,"+long+",,"+long+"\n"), 0o600))

	for _, output := range []string{"yaml", "json"} {
		t.Run(output, func(t *testing.T) {
			s := newSite(t)
			offline := user{s, filepath.Join(t.TempDir(), "none")}
			printed := func(output string) string {
				return offline.isis("import", file, "--fabric", "core", "-n", s.Namespace, "-o", output).exits(0)
			}
			_, err := s.Kubectl(strings.NewReader(printed(output)), "apply", "--validate=strict", "-f", "-")
			rig.Must(t, err)

			var stored v1alpha1.IsisRouterList
			rig.Must(t, s.Client.List(t.Context(), &stored, client.InNamespace(s.Namespace)))
			want := decode[v1alpha1.IsisRouterList](t, printed("json")).Items
			if len(stored.Items) != 6 || len(want) != 6 {
				t.Fatalf("%d routers were printed and %d stored, want 6", len(want), len(stored.Items))
			}
			for i, got := range stored.Items {
				if got.Name != want[i].Name || !cmp.Equal(got.Labels, want[i].Labels) || !cmp.Equal(got.Spec, want[i].Spec) {
					t.Errorf("stored %+v, want %+v", got, want[i])
				}
			}
			if got := s.Run("get", "isisrouters", "-l", "tag.isisfabric.io/gold,site=Zurich-Nord", "-o", "name"); !strings.HasSuffix(got, "/core-1-old\n") {
				t.Errorf("the labels select %q", got)
			}
		})
	}
}

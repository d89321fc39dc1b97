package controllers

import (
	"bytes"

	"github.com/isisfabric/isis-fabric-operator/api/v1alpha1"
	"github.com/isisfabric/isis-fabric-operator/internal/record"
	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

// journal holds a fabric's record. It can be ahead of what is stored: a refusal
// or a blocker that was seen is not lost when the write of the status fails.
type journal struct {
	rollout.Record
	loaded bool
	// stored is the record as this process last saw it in the API server.
	stored []byte
	// encoded is the stored form of encodedFrom, kept because encoding is costly.
	encoded     []byte
	encodedFrom rollout.Record
}

// load takes the fabric's record if another process wrote it.
func (j *journal) load(fabric *v1alpha1.IsisFabric, routers []*v1alpha1.IsisRouter) error {
	if j.loaded && bytes.Equal(j.stored, fabric.Status.Record) {
		return nil
	}
	// A write can succeed and its answer be lost, or the record be removed by hand.
	ours := j.loaded && (bytes.Equal(j.encoded, fabric.Status.Record) || len(fabric.Status.Record) == 0)
	if !ours {
		loaded, err := record.Load(fabric, routers)
		if err != nil {
			return err
		}
		*j = journal{Record: loaded, loaded: true, encoded: fabric.Status.Record, encodedFrom: loaded}
	}
	j.stored = fabric.Status.Record
	return nil
}

func (j *journal) encode() ([]byte, error) {
	if len(j.encoded) == 0 || !j.Equal(j.encodedFrom) {
		encoded, err := record.Encode(j.Record)
		if err != nil {
			return nil, err
		}
		j.encoded = encoded
	}
	j.encodedFrom = j.Record
	return j.encoded, nil
}

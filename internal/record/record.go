// Package record stores the operator's memory of a fabric, in status.record, as
// compressed JSON. It shares the fabric's resourceVersion, so storing it fails
// if a person or another leader got there first. It does no I/O.
package record

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"io"
	"sync"

	"github.com/isisfabric/isis-fabric-operator/internal/rollout"
)

const (
	// version is raised when an older operator could no longer read the record.
	version = 1
	// comfortable is 512 KiB once the API has put it in base64. Past it, hostnames are left out.
	comfortable = 384 << 10
	// largest leaves room for the spec and the rest of the status under etcd's limit of 1.5 MiB.
	largest = 768 << 10
	// largestExpanded bounds what Decode reads.
	largestExpanded = 128 << 20
)

// A compressor is a megabyte of tables.
var compressors = sync.Pool{New: func() any { return gzip.NewWriter(nil) }}

// Encode returns the stored form of a record. Equal records give equal bytes.
func Encode(r rollout.Record) ([]byte, error) {
	doc := newDocument(r)
	packed, err := pack(doc)
	if err == nil && len(packed) > comfortable {
		// Hostnames only word messages, and are the one thing that a router can make large.
		for i := range doc.Routers {
			doc.Routers[i].Hostname = ""
		}
		packed, err = pack(doc)
	}
	if err == nil && len(packed) > largest {
		err = fmt.Errorf("%d routers are too many to keep on record, which is limited to %d KiB: lower forgetAfter, or divide the network between fabrics", len(doc.Routers), largest>>10)
	}
	return packed, err
}

func pack(doc *document) ([]byte, error) {
	var packed bytes.Buffer
	compressor := compressors.Get().(*gzip.Writer)
	defer compressors.Put(compressor)
	compressor.Reset(&packed)
	if err := json.NewEncoder(compressor).Encode(doc); err != nil {
		return nil, err
	}
	err := compressor.Close()
	return packed.Bytes(), err
}

// Decode is the inverse of Encode.
func Decode(packed []byte) (rollout.Record, error) {
	r, err := unpack(packed)
	if err != nil {
		return rollout.Record{}, fmt.Errorf("status.record cannot be read (%w): run the operator release that wrote it, or remove it from the status to have it rebuilt from what the status shows", err)
	}
	return r, nil
}

func unpack(packed []byte) (rollout.Record, error) {
	expanded, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return rollout.Record{}, err
	}
	// Reading to the end has gzip verify its checksum.
	plain, err := io.ReadAll(io.LimitReader(expanded, largestExpanded))
	if err != nil {
		return rollout.Record{}, err
	}
	var doc document
	// Another version need not fit this one's types, and its number is then the better message.
	if err := json.Unmarshal(plain, &doc); err != nil && doc.Version <= version {
		return rollout.Record{}, err
	}
	if doc.Version != version {
		return rollout.Record{}, fmt.Errorf("it has version %d, and this release knows version %d", doc.Version, version)
	}
	return doc.record()
}

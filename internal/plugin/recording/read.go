package recording

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/openconfig/gnmi/proto/gnmi"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
	"google.golang.org/grpc/codes"
	"google.golang.org/protobuf/encoding/prototext"
	"google.golang.org/protobuf/proto"

	"github.com/isisfabric/isis-fabric-operator/internal/gnmiclient"
	"github.com/isisfabric/isis-fabric-operator/internal/plugin/unpack"
	"github.com/isisfabric/isis-fabric-operator/internal/text"
)

// The limits on reading. A level of 10,000 full LSPs takes about 50 MiB, and a
// reading about ten calls.
const (
	maxBytes = 512 << 20
	// maxMessages counts nested ones too, since each takes far more memory than text.
	maxMessages = 20_000_000
	maxCalls    = 1000
	maxTexts    = 10_000
	maxNesting  = 100
	longestText = 2000
)

// Holds reports whether r starts with a recording, gzipped or not. It consumes nothing.
func Holds(r *bufio.Reader) bool {
	head, _ := r.Peek(r.Size()) // a shorter input is all there is
	start := make([]byte, len(signature))
	plain, err := unpacked(bytes.NewReader(head))
	if err == nil {
		_, err = io.ReadFull(plain, start)
	}
	return err == nil && string(start) == signature
}

// unpacked undoes gzip, and the byte-order mark or UTF-16 that Windows may have added.
func unpacked(r io.Reader) (io.Reader, error) {
	stream, err := unpack.Open(r)
	if err != nil {
		return nil, err
	}
	return transform.NewReader(stream, unicode.BOMOverride(transform.Nop)), nil
}

// Read loads a recording.
func Read(r io.Reader) (*Recording, error) { return read(r, maxBytes) }

func read(r io.Reader, limit int64) (*Recording, error) {
	plain, err := unpacked(r)
	if err != nil {
		return nil, err
	}
	limited := &io.LimitedReader{R: plain, N: limit + 1}
	lines := bufio.NewReader(limited)
	var p parser
	for number := 1; ; number++ {
		line, err := lines.ReadBytes('\n')
		line = bytes.TrimSpace(line)
		switch {
		case limited.N == 0:
			return nil, fmt.Errorf("the recording is over the limit of %d MiB, unpacked: check a capture of the network instead", limit>>20)
		case number == 1 && string(line) != firstLine:
			return nil, errors.New("it is not a recording in a format that this version reads: replay it with the version that recorded")
		case string(line) == wordEnd:
			return &p.Recording, nothingFollows(lines)
		case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
			return nil, errors.New("the recording is cut short: copy it again, or record again")
		case err != nil:
			return nil, err
		}
		if err := p.take(line); err != nil {
			return nil, fmt.Errorf("line %d of the recording cannot be read (%s): copy it again, or record again", number, text.Printable(err.Error(), 200))
		}
	}
}

// nothingFollows keeps a second recording in the same file from being ignored.
func nothingFollows(r io.Reader) error {
	rest, err := io.ReadAll(io.LimitReader(r, 4096))
	if err == nil && len(bytes.TrimSpace(rest)) > 0 {
		err = errors.New("more follows the end of the recording: keep each in a file of its own")
	}
	return err
}

type parser struct {
	Recording
	messages int
}

func (p *parser) take(line []byte) (err error) {
	if len(line) == 0 || line[0] == '#' {
		return nil
	}
	word, value, _ := bytes.Cut(line, []byte(" "))
	for _, setting := range p.settings() {
		if setting.word == string(word) {
			*setting.value, err = strconv.Unquote(string(value))
			return err
		}
	}
	switch word := string(word); word {
	case wordMade:
		p.Made, err = time.Parse(time.RFC3339, string(value))
		return err
	case wordFact:
		return addText(&p.Facts, value)
	case wordWarning:
		return addText(&p.Warnings, value)
	case wordCapabilities:
		return p.call(&gnmi.CapabilityRequest{}, value)
	case wordGet:
		return p.call(&gnmi.GetRequest{}, value)
	case wordSubscribe:
		return p.call(&gnmi.SubscribeRequest{}, value)
	case wordReply, wordStatus, wordFault:
		if len(p.exchanges) == 0 {
			return errors.New("no request comes before it")
		}
		return p.answer(&p.exchanges[len(p.exchanges)-1], word, value)
	}
	return fmt.Errorf("%.20q is not a keyword", word)
}

func addText(lines *[]string, value []byte) error {
	if *lines = append(*lines, text.Printable(string(value), longestText)); len(*lines) > maxTexts {
		return fmt.Errorf("it is past the limit of %d such lines", maxTexts)
	}
	return nil
}

func (p *parser) call(request proto.Message, value []byte) error {
	if p.exchanges = append(p.exchanges, gnmiclient.Exchange{Request: request}); len(p.exchanges) > maxCalls {
		return fmt.Errorf("it is past the limit of %d calls", maxCalls)
	}
	return p.unmarshal(request, value)
}

func (p *parser) answer(x *gnmiclient.Exchange, word string, value []byte) error {
	if word == wordReply {
		var reply proto.Message
		switch wordOf(x.Request) {
		case wordCapabilities:
			reply = &gnmi.CapabilityResponse{}
		case wordGet:
			reply = &gnmi.GetResponse{}
		default:
			reply = &gnmi.SubscribeResponse{}
		}
		x.Replies = append(x.Replies, reply)
		return p.unmarshal(reply, value)
	}
	kind, quoted, _ := strings.Cut(string(value), " ")
	message, err := strconv.Unquote(quoted)
	if word == wordFault {
		x.Fault, x.Message = gnmiclient.Fault(kind), text.Printable(message, longestText)
		return err
	}
	code, codeErr := strconv.ParseUint(kind, 10, 32)
	x.Code, x.Message = codes.Code(code), message
	return errors.Join(err, codeErr)
}

func (p *parser) unmarshal(message proto.Message, value []byte) error {
	if p.messages += bytes.Count(value, []byte("{")) + bytes.Count(value, []byte("<")); p.messages > maxMessages {
		return fmt.Errorf("it is past the limit of %d nodes", maxMessages)
	}
	value, opened := bytes.CutPrefix(value, []byte("{"))
	value, closed := bytes.CutSuffix(value, []byte("}"))
	if !opened || !closed {
		return errors.New("its message is not within braces")
	}
	return prototext.UnmarshalOptions{RecursionLimit: maxNesting}.Unmarshal(value, message)
}

.DEFAULT_GOAL := help
export CGO_ENABLED := 0

TOOLS   := $(CURDIR)/bin/tools
MODULE  := github.com/isisfabric/isis-fabric-operator
VERSION ?= $(shell git describe --tags --match 'v*' --dirty 2>/dev/null || echo v0.1.0)
LDFLAGS := -s -w -X $(MODULE)/internal/version.release=$(VERSION)
# Programs that only tests run are built without optimization, which shortens a cold build.
# They all get the same flags, so that they share what they compile.
QUICK   := -gcflags='all=-N -l -dwarf=false' -ldflags='-s -w'

GOLANGCI_LINT_VERSION := v2.15.0
GOVULNCHECK_VERSION   := v1.11.0
ASSETS := $(or $(KUBEBUILDER_ASSETS),$(TOOLS))

.PHONY: help
help: ## List the targets.
	@awk -F ':.*## ' '/^[a-z-]+:.*## / {printf "  %-10s %s\n", $$1, $$2}' $(MAKEFILE_LIST)

.PHONY: build
build: ## Build bin/manager and bin/kubectl-isis.
	go build -ldflags='$(LDFLAGS)' -o bin/ ./cmd/...

PLATFORMS    ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64
IMAGE        ?= registry.example.com/isis-fabric-operator
# The linker strips the debug information, so the compiler need not write it.
DIST_GOFLAGS ?= -trimpath -gcflags=all=-dwarf=false

.PHONY: dist
dist: $(TOOLS)/helm $(ASSETS)/kubectl ## Write archives for PLATFORMS, the chart and install.yaml for IMAGE, and checksums to dist/.
	VERSION='$(VERSION)' LDFLAGS='$(LDFLAGS)' GOFLAGS='$(GOFLAGS) $(DIST_GOFLAGS)' PLATFORMS='$(PLATFORMS)' IMAGE='$(IMAGE)' \
		HELM='$(TOOLS)/helm' KUBECTL='$(ASSETS)/kubectl' hack/dist.sh

.PHONY: demo
demo: lab-programs ## Watch a blocked fabric open and roll out, on loopback.
	@bin/lab/lab demo

.PHONY: lab
lab: lab-programs ## Keep the demo's set-up running, to try by hand. NETWORK=backbone has 400 routers and their inventory.
	@go build $(QUICK) -o bin/lab/ ./cmd/kubectl-isis
	@bin/lab/lab serve $(NETWORK)

.PHONY: lab-programs
lab-programs: tools
	@test -x bin/lab/lab || echo "Building the operator and the simulator. The first time, this can take a minute or two."
	@go build $(QUICK) -o bin/lab/ ./cmd/manager ./hack/lab

# go test would run vet over every dependency first. make lint runs vet.
GO_TEST := go test -vet=off -count=1

.PHONY: test
test: tools $(TOOLS)/helm ## Run all tests, the end-to-end ones among them.
	$(GO_TEST) -timeout=40m ./...

.PHONY: race
race: tools $(TOOLS)/helm ## Run all tests under the race detector, which needs a C compiler.
	CGO_ENABLED=1 $(GO_TEST) -race -timeout=80m ./...

.PHONY: histories
histories: ## Run the operator through 100,000 random histories, and judge it by what is true in them.
	go test ./test/histories -run TestHistories -v -timeout=0 -histories=100000

FUZZ_SECONDS ?= 120

.PHONY: fuzz
fuzz: ## Fuzz each parser for FUZZ_SECONDS.
	hack/fuzz.sh $(FUZZ_SECONDS)

.PHONY: interop
interop: tools ## Put real FRR routers before the operator, and holo routers if HOLOD or the PATH has holod. Needs root.
	$(GO_TEST) -tags interop -v ./test/interop

.PHONY: image-test
image-test: tools ## Build the Dockerfile on stand-in base images, and run the operator from it. Needs root and buildah.
	$(GO_TEST) -tags image -timeout=30m -v ./test/image

.PHONY: bench
bench: build tools ## Measure speed and memory against their targets. ONLY=10000 picks some rows.
	go run ./hack/bench $(ONLY)

.PHONY: generate
generate: $(TOOLS)/controller-gen $(TOOLS)/ygot-generator ## Write the generated code, CRDs, RBAC and docs.
	go run ./hack/registrygen
	$(TOOLS)/controller-gen object crd rbac:roleName=isis-fabric-operator paths='{./api/...,./controllers/...}' output:crd:dir=config/crd/bases
	cp config/crd/bases/*.yaml config/rbac/*role.yaml config/prometheus/alerts.yaml config/grafana/dashboard.json charts/isis-fabric-operator/generated/
	go generate ./...

.PHONY: lint
lint: $(TOOLS)/golangci-lint ## Run go vet and golangci-lint.
	go vet -tags interop,image ./...
	$(TOOLS)/golangci-lint run

# The Go vulnerability database is also a module, so no host but the module proxy is needed.
VULNDB ?= file://$(shell go -C / mod download golang.org/x/vulndb@latest && go -C / list -m -f '{{.Dir}}' golang.org/x/vulndb@latest)/data/osv

.PHONY: vuln
vuln: $(TOOLS)/govulncheck ## Fail if the programs can reach a known vulnerability in a module.
	go run ./hack/vuln $(TOOLS)/govulncheck '$(VULNDB)' ./cmd/...

.PHONY: tools
tools: $(if $(KUBEBUILDER_ASSETS),,$(TOOLS)/kube-apiserver $(TOOLS)/etcd $(TOOLS)/kubectl) ## Build kube-apiserver, etcd and kubectl, unless KUBEBUILDER_ASSETS has them.
	@:

$(TOOLS)/kube-apiserver $(TOOLS)/kubectl: hack/controlplane/go.mod
	@echo "Building $(@F) from source. The first time, the control plane takes several minutes."
	go -C hack/controlplane build $(QUICK) -o $@ k8s.io/kubernetes/cmd/$(@F)

$(TOOLS)/etcd: hack/controlplane/go.mod
	go -C hack/controlplane build $(QUICK) -o $@ go.etcd.io/etcd/server/v3

$(TOOLS)/controller-gen: hack/tools/go.mod
	go -C hack/tools build $(QUICK) -o $@ sigs.k8s.io/controller-tools/cmd/controller-gen

$(TOOLS)/ygot-generator: hack/tools/go.mod
	go -C hack/tools build $(QUICK) -o $@ github.com/openconfig/ygot/generator

$(TOOLS)/helm: hack/tools/go.mod
	go -C hack/tools build $(QUICK) -o $@ helm.sh/helm/v4/cmd/helm

$(TOOLS)/golangci-lint:
	GOBIN=$(TOOLS) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION)

$(TOOLS)/govulncheck:
	GOBIN=$(TOOLS) go install golang.org/x/vuln/cmd/govulncheck@$(GOVULNCHECK_VERSION)

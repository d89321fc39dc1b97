ARG BUILDER_IMAGE=golang:1.26
# This base adds the public certificate authorities, for a connection that names no caSecret.
ARG BASE_IMAGE=gcr.io/distroless/static:nonroot

# The compiler runs natively and cross-compiles, so no platform needs emulation.
FROM --platform=$BUILDPLATFORM $BUILDER_IMAGE AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY api api
COPY cmd cmd
COPY controllers controllers
COPY internal internal
ARG TARGETOS TARGETARCH
ARG VERSION=v0.1.0
RUN CGO_ENABLED=0 GOOS=$TARGETOS GOARCH=$TARGETARCH go build -o manager \
    -ldflags="-s -w -X github.com/isisfabric/isis-fabric-operator/internal/version.release=$VERSION" ./cmd/manager

FROM $BASE_IMAGE
LABEL org.opencontainers.image.title=isis-fabric-operator org.opencontainers.image.licenses=Apache-2.0
COPY --from=build /src/manager /manager
# A number, or the kubelet cannot tell that runAsNonRoot holds.
USER 65532:65532
ENTRYPOINT ["/manager"]

package main

import (
	"github.com/go-logr/logr"
	"github.com/go-logr/zapr"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"
	ctrlzap "sigs.k8s.io/controller-runtime/pkg/log/zap"
)

// newLogger returns controller-runtime's logger without its sampling, which keeps only
// 100 lines a second that have the same message. A wave writes more routers than that,
// and every write must be logged.
func newLogger(opts ctrlzap.Options) logr.Logger {
	var unsampled zapcore.Core
	opts.ZapOpts = append(opts.ZapOpts, zap.WrapCore(func(core zapcore.Core) zapcore.Core {
		unsampled = core
		return core
	}))
	sampled := ctrlzap.NewRaw(ctrlzap.UseFlagOptions(&opts))
	return zapr.NewLogger(sampled.WithOptions(zap.WrapCore(func(zapcore.Core) zapcore.Core { return unsampled })))
}

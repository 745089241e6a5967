// Package batch works on a stream of inputs with every core, and keeps their order.
package batch

import (
	"context"
	"iter"
	"runtime"
	"runtime/metrics"
	"sync/atomic"
	"time"
)

const (
	// crowdedHeap is the memory beyond which no input is worked on before its turn.
	crowdedHeap = 300 << 20
	// aheadPerCore is how many answers may wait behind a slow one.
	aheadPerCore = 8
)

type job[In, Out any] struct {
	in        In
	out       Out
	done      chan struct{}
	abandoned bool
	awaited   atomic.Bool
}

// Map yields the answer to each input as soon as it and those before it are ready.
// Work that is ahead of its turn is cancelled if memory is short, and done again
// in its turn, so a batch holds little more than its largest input would alone.
func Map[In, Out any](ctx context.Context, inputs iter.Seq[In], work func(context.Context, In) Out) iter.Seq[Out] {
	return mapUnless(ctx, heapIsCrowded, inputs, work)
}

func heapIsCrowded() bool {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64() > crowdedHeap
}

func mapUnless[In, Out any](ctx context.Context, crowded func() bool, inputs iter.Seq[In], work func(context.Context, In) Out) iter.Seq[Out] {
	return func(yield func(Out) bool) {
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		cores := runtime.GOMAXPROCS(0)
		ordered, unclaimed := make(chan *job[In, Out], aheadPerCore*cores), make(chan *job[In, Out], aheadPerCore*cores+2)
		go func() {
			defer close(ordered)
			defer close(unclaimed)
			for in := range inputs {
				j := &job[In, Out]{in: in, done: make(chan struct{})}
				select {
				case ordered <- j:
					unclaimed <- j
				case <-ctx.Done():
					return
				}
			}
		}()
		for range cores {
			go func() {
				for j := range unclaimed {
					j.try(ctx, crowded, work)
				}
			}()
		}
		for j := range ordered {
			j.awaited.Store(true)
			if <-j.done; j.abandoned {
				j.out = work(ctx, j.in)
			}
			if !yield(j.out) {
				return
			}
		}
	}
}

func (j *job[In, Out]) try(ctx context.Context, crowded func() bool, work func(context.Context, In) Out) {
	const interval = 10 * time.Millisecond
	defer close(j.done)
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	var watch func()
	watch = func() {
		switch {
		case ctx.Err() != nil || j.awaited.Load():
		case crowded():
			cancel()
		default:
			time.AfterFunc(interval, watch)
		}
	}
	if watch(); ctx.Err() == nil {
		j.out = work(ctx, j.in)
	}
	if j.abandoned = ctx.Err() != nil; j.abandoned {
		j.out = *new(Out)
	}
}

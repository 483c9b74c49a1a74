package repl

import (
	"context"
	"io"
	"os"
	"testing"
	"testing/synctest"
	"time"
)

// The clock of synctest moves only while everything waits, so these times are exact.
func TestAPipeThatCtrlCHasCutShortDoesNotEnd(t *testing.T) {
	for signalAfter, want := range map[time.Duration]error{time.Millisecond: context.Canceled, time.Hour: io.EOF} {
		pipe, feeder, err := os.Pipe()
		if err != nil {
			t.Fatal(err)
		}
		defer pipe.Close()
		feeder.Close()
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			in := newInput(ctx, pipe)
			time.Sleep(time.Second)
			defer time.AfterFunc(signalAfter, cancel).Stop()
			if _, err := in.Read(make([]byte, 1)); err != want {
				t.Errorf("with the signal %v after the end: got %v, want %v", signalAfter, err, want)
			}
		})
	}
}

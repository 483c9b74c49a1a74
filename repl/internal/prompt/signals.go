package prompt

import (
	"os"
	"os/signal"
	"syscall"

	"github.com/chzyer/readline"
)

// watchSignals handles signals until stop is called.
func watchSignals(tty *terminal, keys *keyboard) (stop func()) {
	signals := make(chan os.Signal, 16)
	signal.Notify(signals, syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	notifyRedraw(signals)
	go func() {
		for sig := range signals {
			switch sig {
			case syscall.SIGINT:
				keys.push(key{code: readline.CharInterrupt})
			case syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT:
				tty.exit(sig.(syscall.Signal))
			default:
				if tty.reclaim() {
					keys.push(key{code: keyRedraw})
				}
			}
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}

package prompt

import (
	"os"
	"os/signal"
	"syscall"

	"github.com/chzyer/readline"
)

// watchSignals handles signals until stop is called.
func watchSignals(tty *terminal, keys *keyboard) (stop func()) {
	signals, pipeWasIgnored := make(chan os.Signal, 16), signal.Ignored(syscall.SIGPIPE)
	signal.Notify(signals, syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	// A signal that is ignored stays so in a child such as the pager, and one that is caught does not.
	signal.Notify(signals, syscall.SIGPIPE)
	notifyRedraw(signals)
	go func() {
		for sig := range signals {
			switch {
			case sig == syscall.SIGPIPE:
				// The write that caused it reports the failure.
			case tty.lent.Load() && (sig == syscall.SIGINT || sig == syscall.SIGQUIT):
				// The key that sent this was meant for the pager.
			case sig == syscall.SIGINT:
				keys.push(key{code: readline.CharInterrupt})
			case sig == syscall.SIGTERM, sig == syscall.SIGHUP, sig == syscall.SIGQUIT:
				tty.exit(sig.(syscall.Signal))
			case isResume(sig):
				if tty.reclaim() {
					keys.push(key{code: keyResumed})
				}
			default:
				keys.requestRedraw()
			}
		}
	}()
	return func() {
		signal.Stop(signals)
		if pipeWasIgnored {
			signal.Ignore(syscall.SIGPIPE)
		}
		close(signals)
	}
}

package prompt

import "time"

// SetDelays lets a test take the clock out of play, so that it passes on a busy machine.
func SetDelays(readAhead, position time.Duration) {
	readAheadDelay, positionPatience = readAhead, position
}

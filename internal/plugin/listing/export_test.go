package listing

import "io"

// ReadWithin is Read with limits that a test can reach.
func ReadWithin(r io.Reader, text int64, lsps int) (*Listing, error) {
	limits := defaultLimits
	limits.text, limits.lsps = text, lsps
	return read(r, limits)
}

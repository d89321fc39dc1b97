package gnmiclient

// HangUp closes the connection once no call is using it. The next call makes a
// new one, and the client keeps its back-offs and what it has learned of the router.
func (c *Client) HangUp() {
	c.mu.Lock()
	l := c.link
	c.link = nil
	idle := l != nil && l.users == 0
	c.mu.Unlock()
	if idle {
		_ = l.channel.Close() // nothing is lost with an idle channel
	}
}

// Vitest calls this before the tests of a project that needs the peers.

export { installPeers as setup } from '../support/peers.js';

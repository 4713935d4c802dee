// npm run install:peers

import { installPeers } from '../support/peers.js';

installPeers();

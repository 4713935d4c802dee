import { testExamples } from './test-examples.js';

testExamples({ withPeers: true });

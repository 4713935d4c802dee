/** What the engines have done in this test file. `engine.js` keeps and checks it. */
export const runs = { attempts: 0, compiled: 0, onClosures: 0, mayUseClosures: false };

import { largeDraftWorkloads } from '../large-drafts.js';

export default largeDraftWorkloads('caseReducer');

import { javascript } from '@codemirror/lang-javascript';
import { json } from '@codemirror/lang-json';
import { element, showNotice } from './dom.js';
import { createEditor, lengthLimit, upToLength } from './editor.js';
import { MAX_MEGABYTES, MAX_SIZE, readJsonFile, tooLarge } from './json.js';
import { fragmentOf, inputIn } from './link.js';
import { NO_OUTPUT, showOutput } from './output.js';
import { PRESETS } from './presets.js';
import type { Input } from './protocol.js';
import { runInSandbox, stopSandbox } from './sandbox.js';
import { connectToChecker } from './types/client.js';
import { typeHints } from './types/extensions.js';
import { reportTypes } from './types/report.js';

const TYPING_PAUSE_MS = 120;

/** Parsing more for its colours would hold up typing, if it is all on one line. */
const MAX_COLOURED_LENGTH = 100_000;

/** Chromium opens no longer address. */
const MAX_LINK_LENGTH = 2 * 1024 * 1024;

const preset = element('preset') as HTMLSelectElement;
const file = element('file') as HTMLInputElement;
const consent = element('consent');

const refuseEdit = (): void => showNotice('refusal', tooLarge('That text'));
const data = createEditor(
  'data',
  [upToLength(MAX_COLOURED_LENGTH, json()), lengthLimit(MAX_SIZE, refuseEdit)],
  onEdit,
);
const askChecker = connectToChecker(() => data.read());
const call = createEditor(
  'call',
  [javascript({ typescript: true }), typeHints(askChecker)],
  onEdit,
);

const currentInput = (): Input => ({ data: data.read(), call: call.read() });

function run(): void {
  if (consent.hidden) runInSandbox(currentInput(), showOutput);
}

/** The compiler is large, so it is not asked for until the page has loaded. */
const pageLoaded = new Promise((resolve) => addEventListener('load', () => setTimeout(resolve)));

function refresh(): void {
  run();
  void pageLoaded.then(() => reportTypes(askChecker, call));
}

function clearMessages(): void {
  element('shared').textContent = '';
  showNotice('refusal', '');
}

let typing: number | undefined;

function onEdit(): void {
  clearMessages();
  preset.selectedIndex = -1;
  clearTimeout(typing);
  typing = setTimeout(refresh, TYPING_PAUSE_MS);
}

function load(input: Input, isTrusted: boolean): void {
  data.replace(input.data);
  // Undo must not bring back, and so run, code from a link that was never agreed to.
  call.replace(input.call, Boolean(consent.hidden));
  consent.hidden = isTrusted;
  clearMessages();
  stopSandbox();
  showOutput(NO_OUTPUT);
  refresh();
}

function loadPreset(): void {
  const input = PRESETS[preset.value];
  if (input) load(input, true);
}

function loadLink(): boolean {
  const input = inputIn(location.hash);
  if (!input) return false;
  preset.selectedIndex = -1;
  load(input, false);
  return true;
}

async function loadFile(): Promise<void> {
  const chosen = file.files?.[0];
  if (!chosen) return;
  const outcome = await readJsonFile(chosen);
  // The same file can then be chosen again.
  file.value = '';
  if ('refusal' in outcome) {
    showNotice('refusal', outcome.refusal);
  } else {
    data.replace(outcome.text);
    onEdit();
  }
}

/** Gives what to tell the user. */
async function share(): Promise<string> {
  const link = new URL(fragmentOf(currentInput()), location.href).href;
  if (link.length > MAX_LINK_LENGTH) return 'The data is too large for a link.';
  history.replaceState(null, '', link);
  try {
    await navigator.clipboard.writeText(link);
    return 'Copied.';
  } catch {
    return 'The link is in the address bar.';
  }
}

element('limit').textContent = `Up to ${MAX_MEGABYTES} MB. It stays in your browser.`;
preset.append(...Object.keys(PRESETS).map((name) => new Option(name)));
preset.addEventListener('change', loadPreset);
element('load').addEventListener('click', () => file.click());
file.addEventListener('change', () => void loadFile());
element('share').addEventListener('click', () => {
  void share().then((message) => (element('shared').textContent = message));
});
element('run').addEventListener('click', () => {
  consent.hidden = true;
  call.view.focus();
  run();
});
addEventListener('hashchange', loadLink);

if (!loadLink()) loadPreset();

// Follows the theme chosen on the rest of the site.
document.documentElement.dataset.theme = localStorage.getItem('tsd-theme') ?? 'os';

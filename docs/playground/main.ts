import { PRESETS } from './presets.js';
import type { Input, Line, Output } from './protocol.js';
import { runInSandbox, stopSandbox } from './sandbox.js';

const TYPING_PAUSE_MS = 120;

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
const data = element('data') as HTMLTextAreaElement;
const call = element('call') as HTMLTextAreaElement;
const preset = element('preset') as HTMLSelectElement;
const consent = element('consent');

/** Everything here is set as text, so nothing in the data can become markup. */
function showLines(id: string, lines: Line[]): void {
  const nodes = lines.flatMap(({ text, marks }) => [
    text,
    ...marks.map((mark) =>
      Object.assign(document.createElement('span'), {
        className: `badge ${mark}`,
        textContent: mark,
      }),
    ),
    '\n',
  ]);
  element(id).replaceChildren(...nodes);
}

const NOTHING = { before: [], after: [], explanation: '' };

function show(output: Output): void {
  const error = 'error' in output ? output.error : '';
  const { before, after, explanation } = 'error' in output ? NOTHING : output;
  Object.assign(element('error'), { textContent: error, hidden: !error });
  showLines('before', before);
  showLines('after', after);
  element('explanation').textContent = explanation;
}

function run(): void {
  if (consent.hidden) runInSandbox({ data: data.value, call: call.value }, show);
}

function load(input: Input, isTrusted: boolean): void {
  data.value = input.data;
  call.value = input.call;
  consent.hidden = isTrusted;
  stopSandbox();
  show(NOTHING);
  run();
}

function loadPreset(): void {
  const input = PRESETS[preset.value];
  if (input) load(input, true);
}

function loadLink(): boolean {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [linkedData, linkedCall] = [fields.get('data'), fields.get('call')];
  if (linkedData === null || linkedCall === null) return false;
  preset.selectedIndex = -1;
  load({ data: linkedData, call: linkedCall }, false);
  return true;
}

async function share(): Promise<void> {
  history.replaceState(
    null,
    '',
    `#${new URLSearchParams({ data: data.value, call: call.value }).toString()}`,
  );
  try {
    await navigator.clipboard.writeText(location.href);
    element('shared').textContent = 'Copied.';
  } catch {
    element('shared').textContent = 'The link is in the address bar.';
  }
}

let typing: number | undefined;
for (const editor of [data, call]) {
  editor.addEventListener('input', () => {
    element('shared').textContent = '';
    preset.selectedIndex = -1;
    clearTimeout(typing);
    typing = setTimeout(run, TYPING_PAUSE_MS);
  });
}
preset.append(...Object.keys(PRESETS).map((name) => new Option(name)));
preset.addEventListener('change', loadPreset);
element('share').addEventListener('click', () => void share());
element('run').addEventListener('click', () => {
  consent.hidden = true;
  call.focus();
  run();
});
addEventListener('hashchange', loadLink);

if (!loadLink()) loadPreset();

// Follows the theme chosen on the rest of the site.
document.documentElement.dataset.theme = localStorage.getItem('tsd-theme') ?? 'os';

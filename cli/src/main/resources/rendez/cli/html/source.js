// One source file at a time, with delays in the margin and findings under their lines.

/** Splits a line into plain text and, at the odd places, comments, strings and words of tasking. */
const MARKED_WORDS = isOccam
  ? /(--.*|'"'|"[^"]*"|(?<![\w.])(?:AFTER|ALT|CLAIM|FORK|PAR|PLACED|PRI|PROC|PROCESSOR|SYNC)(?![\w.]))/
  : /(--.*|'"'|"[^"]*"|\b(?:abort|accept|delay|entry|protected|requeue|select|task|terminate)\b)/i;

const CALLS_IN_MARGIN = 3;

const highlighted = (line) => line.split(MARKED_WORDS).map((part, index) => {
  if (index % 2 === 0 || /^['"]/.test(part)) return part;
  return el('span', { class: part.startsWith('--') ? 'quiet' : 'keyword' }, part);
});

const lineNotes = groupBy([
  ...data.findings.filter((finding) => !present(finding.suppression))
    .map((finding) => ({ span: finding.span, tone: TONES[finding.severity], label: finding.id, text: finding.message })),
  ...new Map(changes.flatMap((change) => change.causes).map((cause) =>
    [where(cause.span) + cause.what, { span: cause.span, tone: 'middle', label: 'edit', text: cause.what }])).values(),
], (note) => where(note.span));

const callsAt = groupBy(longestFirst, (call) => where(call.span));

function sourceLine(file, text, line, longest) {
  const here = callsAt.get(where({ file, line })) ?? [];
  const delay = (call) => el('a', { href: addressOf(call), title: callName(call) }, markedDelay(call), delayBar(call, longest));
  return el('div', { class: 'line' },
    el('span', { class: 'margin' }, some(here, CALLS_IN_MARGIN, delay)),
    el('span', { class: 'number' }, line),
    el('span', {},
      el('code', {}, highlighted(text)),
      lineNotes.get(where({ file, line }))?.map((note) => el('p', { class: 'note' }, badge(note.tone, note.label), ' ', note.text))));
}

function drawSource(section) {
  if (sources.size === 0) return;
  const files = [...sources.keys()].sort();
  const longest = most(calls, (call) => call.delay);
  const counts = groupBy(calls, (call) => call.span?.file);
  const listing = el('div', { class: 'scroll listing', tabindex: 0, role: 'group', 'aria-label': 'Source text' });
  const chooser = el('select', { 'aria-label': 'File', change: () => update({ place: { file: files[chooser.selectedIndex], line: 0 } }) },
    files.map((file) => el('option', {}, file, counts.has(file) && ` (${plural(counts.get(file).length, 'call')})`)));
  fill(section, heading('Source', chooser), listing);
  let shown = null;
  watch(['place'], () => {
    const { file, line } = state.place ?? { file: files[0], line: 0 };
    if (file !== shown) {
      shown = file;
      chooser.selectedIndex = files.indexOf(file);
      fill(listing, sources.get(file)?.replace(/\n$/, '').split(/\r?\n/).map((text, index) => sourceLine(file, text, index + 1, longest))
        ?? el('p', {}, 'This file is left out, to keep the report small.'));
    }
    listing.querySelector('.chosen')?.classList.remove('chosen');
    const row = listing.children[line - 1];
    row?.classList.add('chosen');
    listing.scrollTop = row ? row.offsetTop - listing.clientHeight / 3 : 0;
  });
}

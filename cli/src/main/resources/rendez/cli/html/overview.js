// The parts of the page that are prose: the verdict, changes, findings and assumptions.

const TONES = { ERROR: 'high', WARNING: 'middle', NOTE: 'low' };
const CHANGE_LOOKS = {
  SLOWER: ['high', '\u25b2 slower'],
  FASTER: ['good', '\u25bc faster'],
  NEW: ['middle', '+ new'],
  REMOVED: ['low', '\u2212 removed'],
};

function changeSummary({ base }) {
  const counts = [...groupBy(changes, (change) => change.kind)]
    .map(([kind, group]) => `${plural(group.length, 'call')} ${kind.toLowerCase()}`);
  return `Against ${base}: ${counts.join(', ') || 'no change in any delay'}.`;
}

function drawVerdict(section) {
  const { comparison } = data;
  const [first, ...rest] = [...(comparison ? [changeSummary(comparison)] : []), ...data.verdict];
  const [headline, ...more] = first.split(/(?<=\.) (?=[A-Z])/);
  fill(section,
    el('h1', {}, headline),
    more.length > 0 && el('p', {}, more.join(' ')),
    comparison?.failures.map((text) => el('p', {}, badge('high', 'fails'), ' ', text)),
    comparison?.doubts.map((text) => el('p', {}, badge('middle', 'caution'), ' ', text)),
    rest.map((text) => el('p', {}, text)));
}

function growth(before, after) {
  if (!present(before) || !present(after)) return '';
  const sign = after >= before ? '+' : '\u2212';
  const size = Math.abs(after - before);
  return sign + time(size) + (before > 0 ? ` (${sign}${percent(size / before)})` : '');
}

const changeBadge = (change) => badge(...CHANGE_LOOKS[change.kind]);

/** The line that stands where another was removed has no part in the change, so it is not quoted. */
const causeItem = (cause) =>
  el('li', {}, placeLink(cause.span), ' ', cause.what,
    cause.text && !cause.removal && el('code', {}, cause.text.trim()));

function drawChanges(section) {
  if (!data.comparison) return;
  const { introduced, resolved, calls: compared } = data.comparison;
  const delayOf = (change, side) => (change.estimated && present(change[side]) ? '~' : '') + time(change[side]);
  const columns = [
    { title: 'change', value: (c) => c.kind, draw: (c) => [changeBadge(c), c.fails && [' ', badge('high', 'fails')]] },
    { title: 'before', figure: true, value: (c) => c.before, draw: (c) => delayOf(c, 'before') },
    { title: 'after', figure: true, value: (c) => c.after, draw: (c) => delayOf(c, 'after') },
    { title: 'by', figure: true, value: (c) => c.after - c.before, draw: (c) => growth(c.before, c.after) },
    {
      title: 'call, and the edits behind it',
      value: (c) => callName(c.site),
      // The place of a removed call is one in the old sources.
      draw: (c) => (c.kind === 'REMOVED'
        ? [callName(c.site), ' ', quiet(where(c.site.span))]
        : [callLink(c.site), ' ', placeLink(c.site.span)]
      ).concat(el('ul', { class: 'causes' }, c.causes.map(causeItem))),
    },
  ];
  const rows = changes.map((c) => ({ ...c, words: `${callName(c.site)} ${where(c.site.span)}`.toLowerCase() }));
  fill(section,
    heading('Changes', quiet(`${plural(compared.length - changes.length, 'call')} unchanged, or within the noise`)),
    rows.length > 0 && table('change', rows, columns).element,
    introduced.length > 0 && el('p', {}, `New findings: ${introduced.length}, marked below.`),
    resolved.length > 0 && [
      el('h3', {}, 'Findings that are gone'),
      el('ul', {}, some(resolved, 5, (gone) => el('li', {}, badge('good', gone.id), ' ', gone.message))),
    ]);
}

const gainItem = (gain) =>
  el('li', {}, el('strong', {}, `${time(gain.before)} \u2192 ${time(gain.after)}`), ' ', callLink(gain.call));

function findingCard(finding) {
  const isNew = data.comparison?.introduced.some(
    (other) => other.id === finding.id && other.subject === finding.subject);
  const tone = present(finding.suppression) ? 'low' : TONES[finding.severity];
  return el('article', { class: `finding ${tone}` },
    el('h3', {},
      badge(tone, finding.severity.toLowerCase()), finding.id, placeLink(finding.span),
      isNew && badge('middle', 'new'), finding.fails && badge('high', 'fails')),
    el('p', {}, finding.message),
    finding.remedy && [
      el('p', {}, el('strong', {}, 'What helps: '), finding.remedy.change),
      el('ul', {}, finding.remedy.gains.map(gainItem)),
    ],
    present(finding.suppression) && el('p', {}, quiet('Accepted in the source: ', finding.suppression)),
    el('p', { class: 'quiet' },
      finding.related.length > 0 && ['See also ', finding.related.map((span) => [placeLink(span), ' ']), '\u00b7 '],
      el('code', {}, `rendez explain ${finding.id}`)));
}

function drawFindings(section) {
  const open = data.findings.filter((finding) => !present(finding.suppression));
  const accepted = data.findings.filter((finding) => present(finding.suppression));
  if (data.findings.length === 0) return;
  fill(section,
    heading('Findings', quiet(open.length)),
    some(open, 3, findingCard),
    accepted.length > 0 &&
      el('details', {}, el('summary', {}, `${accepted.length} suppressed`), accepted.map(findingCard)));
}

function drawAssumed(section) {
  const order = Object.keys(TONES);
  const sorted = [...data.diagnostics].sort((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
  const item = (found) => el('li', { class: 'message' }, found.span && [placeLink(found.span), ' '], found.message);
  fill(section,
    heading('Assumed or not understood', quiet(sorted.length || 'nothing')),
    [...groupBy(sorted, (found) => found.id)].map(([id, group]) =>
      el('details', { open: group[0].severity !== 'NOTE' && '' },
        el('summary', {}, badge(TONES[group[0].severity], group[0].severity.toLowerCase()), ` ${id} `, quiet(group.length)),
        el('ul', {}, some(group, 8, item)))),
    data.basis.map((text) => el('p', { class: 'quiet' }, text)));
}

// The data of the report, what the reader has chosen, and the links between the views.

const data = JSON.parse(byId('data').textContent);

/** The entries of a derived network already carry their task's name. */
const within = (task, entry) => (entry.startsWith(`${task}.`) ? entry.slice(task.length + 1) : entry);

const isOccam = data.tasks.some((task) => task.row.kind.toLowerCase() === 'process');

const where = (span) => (span ? `${span.file}:${span.line}` : '');

const calls = data.calls.map(({ site, blocking, ...rest }) => ({
  ...rest,
  ...site,
  ...blocking?.sample,
  entry: within(site.server, site.entry),
  from: site.from && site.from !== site.caller ? within(site.caller, site.from) : null,
  wait: blocking?.waiting,
  service: blocking?.service,
  delay: blocking ? blocking.waiting + blocking.service : null,
  rate: data.loaded ? blocking?.throughput : null,
  // How many callers it holds up on average.
  blocked: blocking && data.loaded ? blocking.throughput * (blocking.waiting + blocking.service) : 0,
  words: `${site.caller} ${site.server}.${site.entry} ${where(site.span)}`.toLowerCase(),
}));

const callsFrom = groupBy(calls, (call) => call.caller);
const callsTo = groupBy(calls, (call) => call.server);

const tasks = data.tasks.map(({ row, load }) => {
  const unlimited = row.multiplicity === 2 ** 31 - 1;
  return {
    ...row,
    kind: row.kind.toLowerCase(),
    count: unlimited ? 'any' : row.multiplicity,
    busy: load && data.loaded && !unlimited ? load.utilization : null,
    rate: load && data.loaded ? load.throughput : null,
    made: callsFrom.get(row.name) ?? [],
    served: callsTo.get(row.name) ?? [],
    words: `${row.name} ${row.type} ${where(row.span)}`.toLowerCase(),
  };
});

const taskNamed = new Map(tasks.map((task) => [task.name, task]));
const sources = new Map(data.sources.map(({ file, text }) => [file, text]));
const changes = (data.comparison?.calls ?? []).filter((change) => change.kind !== 'SAME');
const changeOf = new Map(
  changes.filter((change) => change.kind !== 'REMOVED').map((change) => [change.site.id, change]));

/** `selected` is a call or a task; `focus` is the selection that the diagram is cut down to. */
const state = { selected: null, place: null, focus: null, filter: [] };
const watchers = [];

/** Calls `redraw` now, and whenever one of these parts of the state changes. */
function watch(parts, redraw) {
  watchers.push({ parts, redraw });
  redraw();
}

function update(changed) {
  Object.assign(state, changed);
  for (const { parts, redraw } of watchers) {
    if (parts.some((part) => part in changed)) redraw();
  }
}

const matches = (item) => state.filter.every((word) => item.words.includes(word));

const isCall = (item) => 'server' in item;

/** The calls that a selection stands for. */
const callsOf = (item) => (!item ? [] : isCall(item) ? [item] : [...item.served, ...item.made]);

const namesOf = (item) => (!item ? [] : isCall(item) ? [item.caller, item.server] : [item.name]);

function time(value) {
  if (!present(value)) return '\u2013';
  if (!data.seconds) return digits(value);
  const size = Number(Math.abs(value).toPrecision(3));
  if (size < 0.5e-9) return '0';
  const [unit, scale] =
    [['s', 1], ['ms', 1e-3], ['\u00b5s', 1e-6]].find(([, least]) => size >= least) ?? ['ns', 1e-9];
  return `${digits(value / scale)}\u00a0${unit}`;
}

const marks = (call) =>
  (call.overBudget ? '!' : '') + (call.estimated ? '~' : '') + (call.thin ? '?' : '');

const markedDelay = (call) => (present(call.delay) && marks(call) ? `${marks(call)}\u00a0` : '') + time(call.delay);

/** The class of a load, and a sign that says the same without colour. */
const level = (busy) =>
  busy >= 0.8 ? { tone: 'high', sign: '\u25b2\u25b2 ' }
    : busy >= 0.5 ? { tone: 'middle', sign: '\u25b2 ' }
      : { tone: 'low', sign: '' };

const callName = (site) => `${site.caller} \u2192 ${site.server}.${within(site.server, site.entry)}`;

const addressOf = (item) =>
  `#${new URLSearchParams(isCall(item) ? { call: item.id } : { task: item.name })}`;

const callLink = (site, label = callName(site)) =>
  present(site.id) ? el('a', { href: addressOf(site) }, label) : el('span', {}, label);

const taskLink = (name, label = name) =>
  taskNamed.has(name) ? el('a', { href: addressOf({ name }) }, label) : label;

function placeLink(span) {
  if (!span) return null;
  const label = `${span.file.split('/').pop()}:${span.line}`;
  const href = sources.has(span.file) && `#${new URLSearchParams({ file: span.file, line: span.line })}`;
  return el(href ? 'a' : 'span', { class: 'place', href, title: where(span) }, label);
}

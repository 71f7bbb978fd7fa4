// Tables that sort by any column and follow the filter.

const ROWS_AT_FIRST = 15;

function compareValues(a, b) {
  return typeof a === 'string' ? a.localeCompare(b, 'en', { numeric: true }) : a - b;
}

/** A column has a title, a `value` to sort by and a way to `draw` a cell. Rows start in the order given. */
function table(noun, rows, allColumns) {
  const columns = allColumns.filter((column) => !column.optional || rows.some(column.value));
  let sorting = null;
  let limit = ROWS_AT_FIRST;
  let listed = [];
  let drawn = new Map();
  const body = el('tbody');
  const status = el('span', { class: 'quiet' });
  const more = button('Show more', () => { limit = limit * 4 + 40; redraw(); });
  const heads = columns.map((column) =>
    el('th', { scope: 'col', class: column.figure && 'figure', title: column.meaning }, button(column.title, () => {
      sorting = { column, sign: sorting?.column === column ? -sorting.sign : column.figure ? -1 : 1 };
      redraw();
    })));

  /** Rows with no value come last either way. */
  function order(a, b) {
    const [x, y] = [sorting.column.value(a), sorting.column.value(b)];
    return present(x) && present(y) ? sorting.sign * compareValues(x, y) : present(y) - present(x);
  }

  function redraw() {
    listed = rows.filter(matches);
    if (sorting) listed.sort(order);
    heads.forEach((head, index) => head.setAttribute('aria-sort',
      columns[index] !== sorting?.column ? 'none' : sorting.sign > 0 ? 'ascending' : 'descending'));
    drawn = new Map(listed.slice(0, limit).map((row) =>
      [row, el('tr', {}, columns.map((column) => el('td', { class: column.figure && 'figure' }, column.draw(row))))]));
    fill(body, [...drawn.values()]);
    fill(status, drawn.size < rows.length && `${drawn.size} of ${plural(rows.length, noun)}`,
      listed.length < rows.length && `; the filter leaves ${listed.length}`);
    more.hidden = listed.length <= limit;
    highlight();
  }

  function highlight() {
    for (const [row, element] of drawn) element.classList.toggle('chosen', row === state.selected);
  }

  /** Selects the row that is `offset` from the selected one. */
  function step(offset) {
    const index = Math.max(0, Math.min(listed.length - 1, listed.indexOf(state.selected) + offset));
    if (listed.length === 0) return;
    if (index >= limit) more.click();
    go(addressOf(listed[index]));
    drawn.get(listed[index])?.querySelector('a').focus();
  }

  watch(['filter'], redraw);
  watch(['selected'], highlight);
  const element = [
    el('div', { class: 'wide' }, el('table', {}, el('thead', {}, el('tr', {}, heads)), body)),
    el('p', { class: 'legend' }, more, status),
  ];
  return { element, step };
}

const figureColumn = (title, field, format, rest = {}) => ({
  title, figure: true, value: (row) => row[field], draw: (row) => (present(row[field]) ? format(row[field]) : '\u2013'), ...rest,
});

const placeColumn = { title: 'at', optional: true, value: (row) => where(row.span), draw: (row) => placeLink(row.span) };

const busyColumn = figureColumn('busy', 'busy', (busy) => [level(busy).sign, percent(busy), meter(busy, level(busy).tone)], { optional: !data.loaded });

const rateTitle = data.seconds ? 'calls/s' : 'rate';

const longestFirst = [...calls].sort((a, b) =>
  b.overBudget - a.overBudget || (b.rate > 0) - (a.rate > 0) || b.delay - a.delay);

/** Wait and service side by side, against the longest delay. */
const delayBar = (call, longest) =>
  el('span', { class: 'meter', 'aria-hidden': 'true' },
    el('span', { class: 'waiting', style: `width:${100 * call.wait / longest || 0}%` }),
    el('span', { class: 'served', style: `width:${100 * call.service / longest || 0}%` }));

let callTable = null;

function drawCalls(section) {
  if (calls.length === 0) return;
  const longest = most(calls, (call) => call.delay);
  callTable = table('call', longestFirst, [
    {
      title: 'call',
      value: callName,
      draw: (call) => [callLink(call), call.from && quiet(` in ${call.from}`), changeOf.has(call.id) && [' ', changeBadge(changeOf.get(call.id))]],
    },
    figureColumn('delay', 'delay', time, { meaning: 'How long the caller is blocked', draw: (call) => [markedDelay(call), delayBar(call, longest)] }),
    figureColumn('measured', 'measured', time, { optional: true }),
    figureColumn('wait', 'wait', time, { meaning: 'Until the call is accepted' }),
    figureColumn('service', 'service', time, { meaning: 'From then until the caller is released' }),
    figureColumn('p99', 'p99', time, { optional: true, meaning: 'One call in a hundred takes longer' }),
    figureColumn('gave up', 'gaveUp', percent, { optional: true }),
    figureColumn(rateTitle, 'rate', digits, { optional: true }),
    placeColumn,
  ]);
  fill(section, heading('Calls', quiet('! over budget \u00b7 ~ rests on a guess \u00b7 ? too few simulated calls')), callTable.element);
}

function drawTasks(section) {
  if (tasks.length === 0) return;
  const name = { title: 'name', value: (row) => row.name, draw: (row) => taskLink(row.name) };
  const named = (rows) => rows.map((row) => ({ ...row, words: row.name.toLowerCase() }));
  const processors = named(data.processors.map((load) => ({ name: load.processor, busy: load.utilization })));
  fill(section,
    heading(isOccam ? 'Processes' : 'Tasks and protected objects'),
    table('row', [...tasks].sort((a, b) => b.busy - a.busy), [
      name,
      busyColumn,
      figureColumn(data.seconds ? 'per s' : 'rate', 'rate', digits, { optional: true }),
      figureColumn('count', 'multiplicity', String, { draw: (task) => task.count }),
      { title: 'kind', value: (task) => task.kind, draw: (task) => task.kind },
      placeColumn,
    ]).element,
    processors.length > 0 && [el('h3', {}, 'Processors'), el('div', { class: 'narrow' }, table('processor', processors, [name, busyColumn]).element)],
    backgroundTable(named),
    sectionTable(named),
    data.links.map(linkTable),
    capacityTables(named));
}

/** Links, or the calls that cross them. The cells are text already, so figures sort in the order given. */
function linkTable({ title, words, headings, rows }) {
  const listed = rows.map((cells, place) => ({ cells, place, words: cells.join(' ').toLowerCase() }));
  return [el('h3', {}, title), table('row', listed, headings.map((name, column) => ({
    title: name,
    figure: column >= words,
    value: (row) => (column < words ? row.cells[column] : -row.place),
    draw: (row) => row.cells[column].replace(' -> ', ' \u2192 '),
  }))).element];
}

/** The work on the processors that is not the program's. */
function backgroundTable(named) {
  const loads = named(data.processors.flatMap((processor) => processor.background)
    .map((load) => ({ ...load, busy: load.utilization })));
  return loads.length > 0 && [el('h3', {}, 'Background load'), table('load', loads, [
    { title: 'name', value: (load) => load.name, draw: (load) => load.name },
    busyColumn,
    figureColumn('jobs/s', 'throughput', digits),
    figureColumn('response', 'response', time, { meaning: 'From the arrival of a job to its end' }),
    figureColumn('priority', 'priority', String),
  ]).element];
}

/** The parts that start tasks and wait for them. */
function sectionTable(named) {
  const sections = named(data.sections.map((section) => ({ ...section, name: section.owner })));
  return sections.length > 0 && [
    el('h3', {}, 'Parallel sections'),
    table('section', sections, [
      { title: 'in', value: (row) => row.name, draw: (row) => row.name },
      figureColumn('takes', 'time', time, { draw: (row) => (row.estimated ? '~' : '') + time(row.time) }),
      figureColumn('p95', 'p95', time, { optional: true, meaning: 'One execution in twenty takes longer' }),
      figureColumn('parallelism', 'parallelism', digits),
      figureColumn('tasks', 'tasks', String, { meaning: 'How many it starts' }),
      figureColumn('by graph', 'graph', time, { optional: true }),
      { title: 'method', value: (row) => row.method, draw: (row) => row.method },
      placeColumn,
    ]).element,
    data.sectionNotes.map((note) => el('p', { class: 'legend' }, note)),
  ];
}

/** How much each server can take, and each entry of a library or that nothing calls. */
function capacityTables(named) {
  const servers = named(data.servers.map((server) => ({ ...server, name: server.server })));
  const entries = named(data.capacities.map((entry) => ({
    ...entry,
    ...Object.fromEntries(entry.delays.map((at) => [at.load, at.delay])),
    name: `${entry.server}.${entry.entry}`,
    capacity: entry.occupancy > 0 ? 1 / entry.occupancy : null,
  })));
  const loads = [...new Set(entries.flatMap((entry) => entry.delays.map((at) => at.load)))].sort();
  const name = { title: 'name', value: (row) => row.name, draw: (row) => [row.estimated && '~', taskLink(row.server), row.entry && `.${row.entry}`] };
  const capacity = figureColumn('at most/s', 'capacity', digits);
  const assumed = (row) => row.caveats.map(([id]) => id).join(', ');
  const assumes = { title: 'assumes', optional: true, value: assumed, draw: assumed };
  const meanings = new Map([...servers, ...entries].flatMap((row) => row.caveats));
  return [
    servers.length > 0 && [el('h3', {}, 'What each server can take'), table('server', servers, [
      name,
      figureColumn('load', 'load', percent, { optional: true }),
      figureColumn('calls/s', 'throughput', digits, { optional: true }),
      capacity,
      figureColumn('headroom/s', 'headroom', digits, { optional: !data.loaded, value: (row) => data.loaded && row.headroom, meaning: 'How many more calls of the present mix it could serve' }),
      assumes,
      placeColumn,
    ]).element],
    entries.length > 0 && [el('h3', {}, 'What each entry can serve'), table('row', entries, [
      name,
      figureColumn('service', 'service', time),
      figureColumn('occupies', 'occupancy', time),
      capacity,
      ...loads.map((load) => figureColumn(`at ${percent(load)}`, load, time, { meaning: 'The delay of random calls at this load' })),
      assumes,
      placeColumn,
    ]).element],
    [...meanings].map(([id, meaning]) => el('p', { class: 'legend' }, `${id}: ${meaning}`)),
  ];
}

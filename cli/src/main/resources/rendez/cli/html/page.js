// Puts the views together: addresses, keys and the theme.

const VIEWS = {
  verdict: drawVerdict,
  changes: drawChanges,
  findings: drawFindings,
  diagram: drawDiagram,
  calls: drawCalls,
  tasks: drawTasks,
  timeline: drawTimeline,
  source: drawSource,
  assumed: drawAssumed,
};

function select(item) {
  update(sources.has(item.span?.file) ? { selected: item, place: item.span } : { selected: item });
}

function enter(section) {
  section.scrollIntoView();
  section.focus({ preventScroll: true });
}

/** Shows what an address names: a call, a task, a line or a section. */
function show(address) {
  const query = new URLSearchParams(address.slice(1));
  const item = query.has('call') ? calls[Number(query.get('call'))] : taskNamed.get(query.get('task'));
  if (item) {
    select(item);
    byId('breakdown').classList.add('open');
    fill(byId('spoken'), isCall(item) ? `${callName(item)}, ${time(item.delay)}` : item.name);
  } else if (sources.has(query.get('file'))) {
    update({ place: { file: query.get('file'), line: Number(query.get('line')) } });
    enter(byId('source'));
  } else if (Object.hasOwn(VIEWS, address.slice(1))) {
    enter(byId(address.slice(1)));
  }
}

let shownAddress = null;

/** Each step gets an address, so that it can be sent on and the browser can go back. */
function go(address) {
  location.hash = address;
  shownAddress = location.hash;
  show(address);
}

function setFilter(text) {
  byId('filter').value = text;
  update({ filter: text.toLowerCase().split(/\s+/).filter(Boolean) });
}

const isDark = () => (document.documentElement.dataset.theme ?? (matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : '')) === 'dark';

const labelThemeButton = () => fill(byId('theme'), isDark() ? 'Light' : 'Dark');

const SHORTCUTS = new Map(Object.entries({
  '/': () => byId('filter').focus(),
  '?': () => byId('keys').showModal(),
  j: () => callTable?.step(1),
  k: () => callTable?.step(-1),
  b: () => { byId('breakdown').classList.add('open'); byId('breakdown').focus(); },
  s: () => placeLink(state.selected?.span)?.hash && go(placeLink(state.selected.span).hash),
  f: () => { toggleFocus(); if (!byId('diagram').contains(document.activeElement)) go('#diagram'); },
}));

function press(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || byId('keys').open) return;
  if (event.key === 'Escape') {
    setFilter('');
    update({ focus: null });
    byId('filter').blur();
    byId('breakdown').classList.remove('open');
  } else if (SHORTCUTS.has(event.key) && !event.target.matches?.('input, select')) {
    event.preventDefault();
    SHORTCUTS.get(event.key)();
  }
}

function follow(event) {
  const link = event.target.closest('a[href^="#"]');
  if (link && !event.ctrlKey && !event.metaKey && !event.shiftKey) {
    event.preventDefault();
    go(link.hash);
  }
}

function start() {
  byId('bar').hidden = false;
  byId('frame').hidden = false;
  const first = calls[[...changeOf.keys()][0]] ?? longestFirst[0] ?? tasks[0];
  if (first) select(first);
  drawBreakdown(byId('breakdown'));
  for (const [id, draw] of Object.entries(VIEWS)) {
    const section = byId(id);
    draw(section);
    section.tabIndex = -1;
    section.hidden = !section.hasChildNodes();
    if (!section.hidden) {
      const key = String(byId('contents').children.length + 1);
      byId('contents').append(el('a', { href: `#${id}`, 'aria-keyshortcuts': key }, section.getAttribute('aria-label')));
      SHORTCUTS.set(key, () => go(`#${id}`));
    }
  }
  byId('filter').addEventListener('input', (event) => setFilter(event.target.value));
  byId('keys-button').addEventListener('click', SHORTCUTS.get('?'));
  byId('theme').addEventListener('click', () => {
    document.documentElement.dataset.theme = isDark() ? 'light' : 'dark';
    labelThemeButton();
  });
  labelThemeButton();
  document.addEventListener('keydown', press);
  document.addEventListener('click', follow);
  addEventListener('hashchange', () => {
    if (location.hash !== shownAddress) show(location.hash);
    shownAddress = location.hash;
  });
  show(location.hash);
}

start();

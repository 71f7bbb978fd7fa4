// Tasks and protected objects as boxes, their entries as rows, and calls as arrows.

const FIRST_SHOWN = 18;
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** The tasks and calls that the filter and the focus leave, and of those the `limit` that matter most. */
function chooseGraph(limit) {
  const around = namesOf(state.focus).flatMap((name) => callsOf(taskNamed.get(name)));
  const candidates = (state.focus ? [...new Set(around)] : calls).filter(matches);
  const names = new Set([
    ...namesOf(state.focus),
    ...[...candidates].sort((a, b) => b.blocked - a.blocked).flatMap(namesOf),
    ...(state.focus ? [] : tasks.filter(matches).map((task) => task.name)),
  ]);
  const kept = new Set([...names].filter((name) => taskNamed.has(name)).slice(0, limit));
  return { kept, total: names.size, shown: candidates.filter((call) => kept.has(call.caller) && kept.has(call.server)) };
}

function buildGraph({ kept, shown }) {
  const nodes = new Map([...kept].map((name) => [name, { task: taskNamed.get(name), entries: [] }]));
  const edges = [...groupBy(shown, (call) => JSON.stringify([call.caller, call.from, call.server, call.entry])).values()]
    .map((group) => {
      const call = group.reduce((a, b) => (b.blocked > a.blocked ? b : a));
      const [source, target] = [nodes.get(call.caller), nodes.get(call.server)];
      if (!target.entries.includes(call.entry)) target.entries.push(call.entry);
      return { call, group, source, target, blocked: sum(group, (one) => one.blocked) };
    });
  for (const node of nodes.values()) node.height = BOX.head + node.entries.sort().length * BOX.row;
  return { nodes: [...nodes.values()], edges };
}

/** A long name without its first parts, or else without its middle. */
function shortened(text, length) {
  if (text.length <= length) return text;
  const lastParts = /\.(.{6,})/.exec(text.slice(-length));
  return lastParts ? `\u2026${lastParts[1]}` : `${text.slice(0, 7)}\u2026${text.slice(8 - length)}`;
}

function meanDelay(group) {
  const rate = sum(group, (call) => call.rate ?? 0);
  return rate > 0 ? sum(group, (call) => call.blocked) / rate : group[0].delay;
}

function drawNode(node) {
  const { task } = node;
  const { tone, sign } = level(task.busy);
  const load = present(task.busy) ? `${sign}${percent(task.busy)} busy` : '';
  const kind = task.kind + (task.count === 1 ? '' : ` \u00d7${task.count}`);
  const right = { x: BOX.width - 9, 'text-anchor': 'end' };
  return svg('g', {
    class: `node ${tone} ${task.kind}`, transform: `translate(${node.x} ${node.y})`, tabindex: -1, role: 'button',
    'aria-label': `${task.name}, ${kind}, ${load}`,
    click: () => go(addressOf(task)),
    dblclick: () => update({ focus: task }),
  },
  svg('title', {}, task.name),
  svg('rect', { class: 'box', width: BOX.width, height: node.height, rx: task.kind === 'protected' ? 12 : 2 }),
  svg('text', { class: 'name', x: 9, y: 17 }, shortened(task.name, 25)),
  svg('text', { class: 'minor', x: 9, y: 33 }, kind),
  svg('text', { class: 'minor', y: 33, ...right }, load),
  svg('rect', { class: 'load', x: 9, y: 38, height: 3, width: (BOX.width - 18) * Math.min(1, task.busy ?? 0) }),
  node.entries.map((entry, index) => {
    const y = BOX.head + index * BOX.row + 11;
    const group = task.served.filter((call) => call.entry === entry);
    return [
      svg('text', { x: 9, y }, svg('title', {}, entry), shortened(entry, 19)),
      svg('text', { y, ...right }, (group.some((call) => call.estimated && present(call.delay)) ? '~' : '') + time(meanDelay(group))),
    ];
  }));
}

function edgePath({ source, target, call, via, back, far }) {
  const rowY = (node, entry) =>
    node.y + (node.entries.includes(entry) ? BOX.head + node.entries.indexOf(entry) * BOX.row + 7 : BOX.head / 2);
  const [y0, y1] = [rowY(source, call.from), rowY(target, call.entry)];
  if (source === target) {
    const x = source.x + BOX.width;
    return `M${x} ${y0 - 6}C${x + 40} ${y0 - 14} ${x + 40} ${y1 + 8} ${x} ${y1}`;
  }
  if (far) {
    const x = source.x + BOX.width;
    return `M${x} ${y0}C${x + 2 * BOX.gapX} ${y0} ${target.x - 2 * BOX.gapX} ${y1} ${target.x} ${y1}`;
  }
  const [near, exit] = back ? [BOX.width, 0] : [0, BOX.width];
  let [x, y] = [source.x + exit, y0];
  let path = `M${x} ${y}`;
  for (const stop of [...(back ? [...via].reverse() : via), { x: target.x, y: y1, last: true }]) {
    const middle = (x + stop.x + near) / 2;
    path += `C${middle} ${y} ${middle} ${stop.y} ${stop.x + near} ${stop.y}${stop.last ? '' : `H${stop.x + exit}`}`;
    [x, y] = [stop.x + exit, stop.y];
  }
  return path;
}

function drawEdge(edge, heaviest) {
  const d = edgePath(edge);
  const steady = edge.group.some((call) => call.rate > 0);
  return svg('g', { class: edge.far ? 'edge far' : 'edge', click: () => go(addressOf(edge.call)) },
    svg('title', {}, `${callName(edge.call)}: ${time(meanDelay(edge.group))}`),
    svg('path', { class: 'reach', d }),
    svg('path', { class: steady ? 'line' : 'line rare', d, 'stroke-width': 1 + 3.5 * (edge.blocked / heaviest || 0) }));
}

/** The nearest node in a direction; one to the side counts as farther. */
function neighbour(nodes, from, [dx, dy]) {
  const ahead = (node) => (node.x - from.x) * dx + (node.y - from.y) * dy;
  const distance = (node) => ahead(node) + (dx ? 0.5 : 4) * Math.abs((node.x - from.x) * dy + (node.y - from.y) * dx);
  return nodes.filter((node) => ahead(node) > 0).sort((a, b) => distance(a) - distance(b))[0];
}

const toggleFocus = () => update({ focus: state.focus === state.selected ? null : state.selected });

function drawDiagram(section) {
  if (tasks.length === 0) return;
  let graph;
  let limit = FIRST_SHOWN;
  const group = svg('g');
  const arrow = svg('marker',
    { id: 'arrow', markerUnits: 'userSpaceOnUse', markerWidth: 10, markerHeight: 10, refX: 8, refY: 5, orient: 'auto' },
    svg('path', { d: 'M0 0L10 5L0 10z' }));
  const picture = svg('svg', { class: 'picture', role: 'group', 'aria-label': 'Tasks and calls; move with the arrow keys', keydown }, arrow, group);
  const view = viewport(picture, group);
  const status = el('span', { class: 'quiet' });
  const focusButton = button('Focus', () => (state.focus ? update({ focus: null }) : toggleFocus()));
  const amount = el('select', { 'aria-label': 'How many tasks to draw', change: () => { limit = Number(amount.value); redraw(); } },
    [FIRST_SHOWN, 50].filter((n) => n < tasks.length).map((n) => el('option', { value: n }, `Top ${n}`)),
    el('option', { value: tasks.length }, 'All'));
  fill(section,
    heading('Diagram', status, el('span', { class: 'tools' },
      tasks.length > FIRST_SHOWN && amount, focusButton,
      button('\u2212', () => view.zoom(1 / 1.4), { 'aria-label': 'Zoom out' }),
      button('+', () => view.zoom(1.4), { 'aria-label': 'Zoom in' }),
      button('Fit', () => view.fit()))),
    picture,
    el('p', { class: 'legend' },
      badge('low', 'under 50 % busy'), badge('middle', '\u25b2 from 50 %'), badge('high', '\u25b2\u25b2 from 80 %'),
      quiet(`Round boxes are ${isOccam ? 'claims and barriers' : 'protected objects'}. A thicker arrow blocks more; a dashed one is outside the steady state. Drag pans; Ctrl+wheel zooms.`)));

  function keydown(event) {
    const at = graph.nodes.find((node) => node.element === event.target);
    const direction = DIRECTIONS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (direction && event.shiftKey) view.pan(-80 * direction[0], -80 * direction[1]);
    else if (direction && at) moveTo(neighbour(graph.nodes, at, direction) ?? at);
    else if ((event.key === 'Enter' || event.key === ' ') && at) go(addressOf(at.task));
    else if (event.key === '+' || event.key === '=') view.zoom(1.4);
    else if (event.key === '-') view.zoom(1 / 1.4);
    else if (event.key === '0') view.fit();
    else return;
    event.preventDefault();
  }

  /** Only one box is a tab stop, so that Tab gets past a large diagram at once. */
  function visit(node) {
    for (const other of graph.nodes) other.element.setAttribute('tabindex', other === node ? 0 : -1);
  }

  function moveTo(node) {
    visit(node);
    node.element.focus({ preventScroll: true });
    view.reveal(node);
  }

  function redraw() {
    const chosen = chooseGraph(limit);
    const hadFocus = picture.contains(document.activeElement);
    graph = buildGraph(chosen);
    const size = layOut(graph.nodes, graph.edges, 1.4);
    const heaviest = most(graph.edges, (edge) => edge.blocked);
    for (const edge of graph.edges) edge.element = drawEdge(edge, heaviest);
    for (const node of graph.nodes) {
      node.element = drawNode(node);
      node.element.addEventListener('keyup', (event) => event.key === 'Tab' && view.reveal(node));
    }
    fill(group, [...graph.edges, ...graph.nodes].map((part) => part.element));
    fill(status,
      chosen.kept.size < chosen.total ? `the ${chosen.kept.size} of ${chosen.total} with most blocking` : `${chosen.total} of ${tasks.length}`,
      state.focus && `, around ${namesOf(state.focus).join(' and ')}`);
    fill(focusButton, state.focus ? 'End focus' : 'Focus');
    view.fit({ width: size.width || 1, height: size.height || 1 });
    visit(graph.nodes[0]);
    if (hadFocus) graph.nodes[0]?.element.focus({ preventScroll: true });
    highlight();
  }

  function highlight() {
    const [chosenCalls, chosenNames] = [new Set(callsOf(state.selected)), namesOf(state.selected)];
    for (const edge of graph.edges) edge.element.classList.toggle('chosen', edge.group.some((call) => chosenCalls.has(call)));
    for (const node of graph.nodes) node.element.classList.toggle('chosen', chosenNames.includes(node.task.name));
  }

  watch(['filter', 'focus'], redraw);
  watch(['selected'], highlight);
  addEventListener('resize', () => view.fit());
}

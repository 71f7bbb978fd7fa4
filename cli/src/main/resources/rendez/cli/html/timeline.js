// A short stretch of one simulated run, a lane for each task.

const ACTIVITIES = {
  COMPUTING: 'computing',
  SLEEPING: 'in a delay',
  WAITING: isOccam ? 'waiting to output' : 'waiting to be accepted',
  SERVED: 'being served',
  SERVING: 'serving',
};

/** With more lanes than this, those around the selection move to the top. */
const LANES_IN_VIEW = 24;

function drawLane(lane, { start, end }) {
  const position = (moment) => 100 * (Math.min(end, Math.max(start, moment)) - start) / (end - start);
  const width = (interval) => position(interval.to) - position(interval.from);
  const shares = [...groupBy(lane.intervals, (interval) => interval.state)]
    .map(([activity, list]) => `${ACTIVITIES[activity]} ${percent(sum(list, width) / 100)}`);
  const name = lane.actor + (taskNamed.get(lane.actor)?.count === 1 ? '' : ` #${lane.instance + 1}`);
  return el('div', { class: 'lane' },
    el('span', { class: 'who', title: name }, taskLink(lane.actor, shortened(name, 26))),
    el('span', { class: 'track', role: 'img', 'aria-label': shares.join(', ') || 'idle' },
      lane.intervals.map((interval) => el('span', {
        class: interval.state.toLowerCase(),
        style: `left:${position(interval.from)}%;width:${width(interval)}%`,
        title: `${ACTIVITIES[interval.state]}${interval.entry ? `: ${interval.entry}` : ''}, ${time(interval.to - interval.from)}`,
      }))));
}

function drawTimeline(section) {
  const { start, end, lanes } = data.timeline;
  if (!data.loaded || lanes.length === 0 || !(end > start)) return;
  const sheet = el('div', { class: 'sheet' });
  const axis = el('span', { class: 'track axis' });
  const drawn = lanes.map((lane) => ({ actor: lane.actor, element: drawLane(lane, data.timeline) }));
  const zoom = el('input', { type: 'range', min: 0, max: 5, value: 0, input: stretch });

  function stretch() {
    const times = 2 ** zoom.value;
    const least = (end - start) / (7 * times);
    const step = [1, 2, 5, 10].map((digit) => digit * 10 ** Math.floor(Math.log10(least))).find((size) => size >= least);
    sheet.style.width = `${100 * times}%`;
    fill(axis, Array.from({ length: Math.ceil((end - start) / step) }, (_, tick) =>
      el('span', { style: `left:${100 * tick * step / (end - start)}%` }, time(tick * step))));
  }

  fill(section,
    heading('Timeline', quiet(`${time(end - start)} of one simulated run, from ${time(start)}`),
      el('label', { class: 'tools' }, 'Zoom', zoom)),
    el('div', { class: 'scroll', tabindex: 0, role: 'group', 'aria-label': 'Lanes' },
      fill(sheet, el('div', { class: 'lane scale' }, el('span', { class: 'who' }), axis), drawn.map((lane) => lane.element))),
    el('p', { class: 'legend' }, Object.entries(ACTIVITIES).map(([activity, words]) =>
      el('span', {}, el('span', { class: `swatch ${activity.toLowerCase()}` }), words))));
  stretch();
  watch(['filter', 'selected'], () => {
    const left = new Set([...calls, ...tasks].filter(matches).flatMap(namesOf));
    const near = new Set(callsOf(taskNamed.get(namesOf(state.selected).at(-1))).flatMap(namesOf));
    for (const { actor, element } of drawn) {
      element.classList.toggle('first', lanes.length > LANES_IN_VIEW && near.has(actor));
      element.hidden = state.filter.length > 0 && !left.has(actor);
      element.classList.toggle('chosen', namesOf(state.selected).includes(actor));
    }
  });
}

// The panel beside the page: where the delay of the selected call comes from, or what a task does.

const ORIGINS = { SOURCE: 'in the source', ANNOTATION: 'stated', PROFILE: 'measured', ESTIMATE: 'guessed' };

const facts = (pairs) =>
  el('dl', {}, pairs.filter(([, value]) => present(value)).map(([name, value]) => [el('dt', {}, name), el('dd', {}, value)]));

const share = (label, figure, part, tone) =>
  el('li', { class: 'share' }, el('span', {}, label), el('span', { class: 'figure' }, figure), meter(part, tone));

function parts(title, total, list, call, tone) {
  return [
    el('h3', { class: 'share' }, el('span', {}, el('span', { class: `swatch ${tone}` }), title), el('span', {}, time(total))),
    el('ul', { class: 'bare' }, some((list ?? []).filter((part) => part.seconds > total / 1000), 4, (part) =>
      share([part.what, ' ', placeLink(part.span)], time(part.seconds), part.seconds / call.delay, tone))),
  ];
}

const inputItem = (input) =>
  el('li', {}, el('strong', {}, input.value), ` ${input.what} `, placeLink(input.span), ' ',
    badge(input.origin === 'ESTIMATE' ? 'middle' : 'low', ORIGINS[input.origin]));

function callList(title, list) {
  const longest = most(list, (call) => call.delay);
  return list.length > 0 && [
    el('h3', {}, title),
    el('ul', { class: 'bare' }, some([...list].sort((a, b) => b.blocked - a.blocked), 6, (call) =>
      share([callLink(call), ' ', placeLink(call.span)], markedDelay(call), call.delay / longest, 'served'))),
  ];
}

function callBreakdown(call) {
  const change = changeOf.get(call.id);
  return [
    el('h2', {}, taskLink(call.caller), ' \u2192 ', taskLink(call.server), `.${call.entry}`),
    el('p', {}, placeLink(call.span), call.from && quiet(` while serving ${call.from}`)),
    present(call.delay) ? [
      el('p', { class: 'big' }, time(call.delay), ' ', quiet(call.delayError > 0 && `\u00b1 ${time(call.delayError)} `, 'on average')),
      el('p', { class: 'legend' },
        call.overBudget && badge('high', '! over budget'),
        call.estimated && badge('middle', '~ rests on a guess'),
        call.thin && badge('middle', '? too few simulated calls'),
        call.rate === 0 && badge('low', 'outside the steady state')),
      delayBar(call, call.delay),
      parts('Wait', call.wait, call.trace?.waiting, call, 'waiting'),
      parts('Service', call.service, call.trace?.service, call, 'served'),
      facts([
        [rateTitle, present(call.rate) && digits(call.rate)],
        ...['p50', 'p95', 'p99', 'budget', 'measured'].map((name) => [name, present(call[name]) && time(call[name])]),
        ['gave up', call.gaveUp > 0 && percent(call.gaveUp)],
      ]),
    ] : el('p', {}, 'There are no figures for this call.'),
    change && [
      el('h3', {}, changeBadge(change), ' ', growth(change.before, change.after)),
      el('ul', { class: 'causes' }, change.causes.map(causeItem)),
    ],
    callList('Calls made while it is served', (callsFrom.get(call.server) ?? []).filter((inner) => inner.from === call.entry)),
    call.trace?.inputs.length > 0 && [el('h3', {}, 'It rests on'), el('ul', { class: 'bare' }, some(call.trace.inputs, 6, inputItem))],
  ];
}

function taskBreakdown(task) {
  const { tone, sign } = level(task.busy);
  return [
    el('h2', {}, task.name),
    el('p', {}, placeLink(task.span)),
    present(task.busy) && [el('p', { class: 'big' }, sign, percent(task.busy), ' ', quiet('busy')), meter(task.busy, tone)],
    facts([['kind', task.kind], ['type', task.type !== task.name && task.type], ['count', task.count]]),
    callList('Calls to it', task.served),
    callList('Calls that it makes', task.made),
  ];
}

function drawBreakdown(panel) {
  watch(['selected'], () => {
    const { selected } = state;
    const hadFocus = panel.contains(document.activeElement);
    panel.hidden = !selected;
    if (!selected) return;
    fill(panel,
      button('Close', () => { panel.classList.remove('open'); }, { class: 'close' }),
      isCall(selected) ? callBreakdown(selected) : taskBreakdown(selected),
      el('p', {}, button('Show in the diagram', () => { update({ focus: selected }); go('#diagram'); })));
    panel.scrollTop = 0;
    if (hadFocus) panel.focus({ preventScroll: true });
  });
}

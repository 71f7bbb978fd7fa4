// Builds elements. Strings only ever become text nodes or attribute values, never markup.

const byId = (id) => document.getElementById(id);

/** Control characters and marks that reorder text could disguise a name or a line. */
const visible = (text) =>
  String(text).replace(/[\0-\x08\x0b\x0e-\x1f\x7f\u202a-\u202e\u2066-\u2069]/g, '\ufffd');

const present = (value) => value !== null && value !== undefined && value !== false;

/** Replaces the children of an element. Lists are flattened, and absent parts left out. */
function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Infinity).filter(present)) {
    element.append(child instanceof Node ? child : visible(child));
  }
  return element;
}

function build(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') element.addEventListener(name, value);
    else if (present(value)) element.setAttribute(name, value);
  }
  return fill(element, children);
}

const el = (tag, attributes = {}, ...children) =>
  build(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  build(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

const button = (label, click, attributes = {}) =>
  el('button', { type: 'button', click, ...attributes }, label);

const quiet = (...children) => el('span', { class: 'quiet' }, children);

const badge = (tone, text) => el('span', { class: `badge ${tone}` }, text);

const meter = (share, tone = '') =>
  el('span', { class: 'meter', 'aria-hidden': 'true' },
    el('span', { class: tone, style: `width:${100 * Math.min(1, share || 0)}%` }));

const heading = (title, ...tools) => el('div', { class: 'heading' }, el('h2', {}, title), tools);

/** The first items of a list, and a button that brings the rest. */
function some(items, count, draw) {
  const more = button(`Show ${items.length - count} more`, () => {
    const rest = items.slice(count).map(draw);
    more.replaceWith(...rest);
    rest[0].tabIndex = -1;
    rest[0].focus();
  });
  return [items.slice(0, count).map(draw), items.length > count && more];
}

function digits(number) {
  if (number === 0) return '0';
  const size = Math.abs(number);
  return size >= 1e9 || size < 1e-4
    ? number.toExponential(2)
    : number.toLocaleString('en-US', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });
}

function percent(share) {
  if (share > 0 && share < 0.001) return '<0.1\u00a0%';
  const fine = share > 0 && (share < 0.0995 || (share > 0.99 && share < 0.9995));
  return `${(100 * share).toFixed(fine ? 1 : 0)}\u00a0%`;
}

const plural = (count, noun) => `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;

const sum = (items, size) => items.reduce((total, item) => total + size(item), 0);

const most = (items, size) => items.reduce((largest, item) => Math.max(largest, size(item)), 0);

function groupBy(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), []);
    groups.get(key(item)).push(item);
  }
  return groups;
}

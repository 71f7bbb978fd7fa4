// A layered layout, callers to the left of their servers, after Sugiyama's four steps: break
// cycles, assign layers, order each layer, place. It runs in the page so that a filter or a focus
// gets a compact picture of its own.

const BOX = { width: 216, head: 46, row: 19, gapX: 80, gapY: 14, partGap: 36 };

/** A connected part that is taller than this is cut into strips. */
const TALLEST = 1800;

/**
 * Gives each node an x and a y, and each edge the `via` points at which it crosses other layers.
 * An edge from one strip to another is `far`.
 * Nodes have a height; edges have a `source` and a `target` node. Returns the size of the whole.
 */
function layOut(nodes, edges, aspect) {
  for (const node of nodes) Object.assign(node, { ins: [], outs: [], layer: 0, seen: false });
  for (const edge of edges) edge.via = [];
  const links = edges.filter((edge) => edge.source !== edge.target);
  const order = forwardOrder(nodes, links);
  const rank = new Map(order.map((node, index) => [node, index]));
  for (const edge of links) {
    edge.back = rank.get(edge.source) > rank.get(edge.target);
    [edge.left, edge.right] = edge.back ? [edge.target, edge.source] : [edge.source, edge.target];
    edge.left.outs.push(edge.right);
    edge.right.ins.push(edge.left);
  }
  assignLayers(order);
  links.forEach(addWaypoints);
  const size = pack(connectedParts(nodes).map((part) => fold(placePart(part), aspect)), aspect);
  for (const edge of links) {
    edge.far = [edge.right, ...edge.via].some((node) => node.strip !== edge.left.strip);
  }
  return size;
}

/** An order in which only edges that close a cycle lead backwards. */
function forwardOrder(nodes, links) {
  const leaving = groupBy(links, (edge) => edge.source);
  const called = new Set(links.map((edge) => edge.target));
  const started = new Set();
  const finished = [];
  const visit = (node) => {
    if (started.has(node)) return;
    started.add(node);
    leaving.get(node)?.forEach((edge) => visit(edge.target));
    finished.push(node);
  };
  nodes.filter((node) => !called.has(node)).concat(nodes).forEach(visit);
  return finished.reverse();
}

function assignLayers(order) {
  for (const node of order) node.layer = most(node.ins, (caller) => caller.layer + 1);
  for (const node of [...order].reverse()) {
    if (node.outs.length > node.ins.length) node.layer = Math.min(...node.outs.map((next) => next.layer)) - 1;
  }
}

/** A long edge takes a thin slot in each layer on its way, so that it passes between boxes. */
function addWaypoints(edge) {
  if (edge.right.layer - edge.left.layer === 1) return;
  let last = edge.left;
  last.outs.splice(last.outs.indexOf(edge.right), 1);
  for (let layer = last.layer + 1; layer < edge.right.layer; layer++) {
    const point = { layer, height: 0, ins: [last], outs: [] };
    last.outs.push(point);
    edge.via.push(point);
    last = point;
  }
  last.outs.push(edge.right);
  edge.right.ins[edge.right.ins.indexOf(edge.left)] = last;
}

function connectedParts(nodes) {
  const parts = [];
  for (const start of nodes) {
    if (start.seen) continue;
    const part = new Set([start]);
    for (const node of part) {
      node.seen = true;
      [...node.ins, ...node.outs].forEach((next) => part.add(next));
    }
    parts.push([...part]);
  }
  return parts;
}

function placePart(nodes) {
  const layers = [...groupBy(nodes, (node) => node.layer)].sort(([a], [b]) => a - b).map(([, layer]) => layer);
  nodes.forEach((node) => { node.wish = 0; });
  layers.forEach(stack);
  for (let pass = 0; pass < 9; pass++) {
    const rightwards = pass % 2 === 0;
    for (const layer of rightwards ? layers : [...layers].reverse()) {
      for (const node of layer) {
        const side = rightwards ? node.ins : node.outs;
        const pull = side.length > 0 ? side : [node];
        node.wish = sum(pull, (other) => other.y + other.height / 2) / pull.length - node.height / 2;
      }
      stack(layer.sort((a, b) => a.wish + a.height / 2 - b.wish - b.height / 2));
    }
  }
  const top = nodes.reduce((least, node) => Math.min(least, node.y), Infinity);
  layers.forEach((layer, index) => layer.forEach((node) => {
    node.x = index * (BOX.width + BOX.gapX);
    node.y -= top;
  }));
  return measured(nodes);
}

const measured = (nodes) => ({
  nodes,
  width: most(nodes, (node) => node.x + BOX.width),
  height: most(nodes, (node) => node.y + node.height),
});

/** Hundreds of callers in one layer would make a thin ribbon, so it is cut and set side by side. */
function fold(part, aspect) {
  if (part.height <= TALLEST) return part;
  const pitch = part.width + 2 * BOX.gapX;
  const height = part.height / Math.max(1, Math.round(Math.sqrt(aspect * part.height / pitch)));
  for (const node of part.nodes) {
    node.strip = Math.floor(node.y / (height + 1));
    node.x += node.strip * pitch;
    node.y -= node.strip * height;
  }
  return measured(part.nodes);
}

/** Puts the nodes of a layer as near their wishes as their order allows: those that collide move as one. */
function stack(layer) {
  const blocks = [];
  const topOf = (block) => block.wishes / block.nodes.length;
  for (const node of layer) {
    let block = { nodes: [node], wishes: node.wish, height: node.height + BOX.gapY };
    while (blocks.length > 0 && topOf(blocks.at(-1)) + blocks.at(-1).height > topOf(block)) {
      const above = blocks.pop();
      block = {
        nodes: above.nodes.concat(block.nodes),
        wishes: above.wishes + block.wishes - above.height * block.nodes.length,
        height: above.height + block.height,
      };
    }
    blocks.push(block);
  }
  for (const block of blocks) {
    let y = topOf(block);
    for (const node of block.nodes) {
      node.y = y;
      y += node.height + BOX.gapY;
    }
  }
}

/** Sets unconnected parts in columns, to fill a picture of about the given width over height. */
function pack(parts, aspect) {
  const area = sum(parts, (part) => (part.width + BOX.gapX) * (part.height + BOX.partGap));
  const limit = Math.max(most(parts, (part) => part.height), Math.sqrt(area / aspect), 480);
  const size = { width: 0, height: 0 };
  let x = 0;
  let y = 0;
  for (const part of parts.sort((a, b) => b.width - a.width)) {
    if (y > 0 && y + part.height > limit) [x, y] = [size.width + BOX.gapX, 0];
    part.nodes.forEach((node) => Object.assign(node, { x: node.x + x, y: node.y + y }));
    size.width = Math.max(size.width, x + part.width);
    size.height = Math.max(size.height, y + part.height);
    y += part.height + BOX.partGap;
  }
  return size;
}

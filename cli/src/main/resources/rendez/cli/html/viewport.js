// Pans and zooms a group inside an SVG element.

function viewport(picture, group) {
  const MARGIN = 28;
  const view = { x: 0, y: 0, scale: 1 };
  let size = { width: 1, height: 1 };
  const frame = () => picture.getBoundingClientRect();

  function set(changed) {
    Object.assign(view, changed);
    group.setAttribute('transform', `translate(${view.x} ${view.y}) scale(${view.scale})`);
  }

  const pan = (dx, dy) => set({ x: view.x + dx, y: view.y + dy });

  function zoom(factor, x = frame().width / 2, y = frame().height / 2) {
    const scale = Math.min(3, Math.max(0.02, view.scale * factor));
    const ratio = scale / view.scale;
    set({ scale, x: x - (x - view.x) * ratio, y: y - (y - view.y) * ratio });
  }

  function fit(content = size) {
    size = content;
    const across = Math.min(1.1, Math.max(40, frame().width - 2 * MARGIN) / size.width);
    picture.style.height = `${Math.max(140, Math.min(size.height * across + 2 * MARGIN, 0.8 * innerHeight))}px`;
    const scale = Math.min(across, (frame().height - 2 * MARGIN) / size.height);
    set({ scale, x: (frame().width - size.width * scale) / 2, y: (frame().height - size.height * scale) / 2 });
  }

  /** Brings a box into view, large enough to read. */
  function reveal({ x, y, height }) {
    const scale = view.scale < 0.5 ? 0.8 : view.scale;
    const [left, top] = [view.x + x * scale, view.y + y * scale];
    const inside = left >= 0 && top >= 0 &&
      left + BOX.width * scale <= frame().width && top + height * scale <= frame().height;
    if (scale !== view.scale || !inside) {
      set({ scale, x: frame().width / 2 - (x + BOX.width / 2) * scale, y: frame().height / 2 - (y + height / 2) * scale });
    }
  }

  let grip = null;
  picture.addEventListener('pointerdown', (event) => { grip = { x: event.clientX, y: event.clientY }; });
  picture.addEventListener('pointermove', (event) => {
    if (!grip || event.buttons !== 1) return;
    const [dx, dy] = [event.clientX - grip.x, event.clientY - grip.y];
    if (!picture.hasPointerCapture(event.pointerId) && Math.hypot(dx, dy) < 4) return;
    // Once captured, the pointer no longer clicks the box on which the drag began.
    picture.setPointerCapture(event.pointerId);
    grip = { x: event.clientX, y: event.clientY };
    pan(dx, dy);
  });
  addEventListener('pointerup', () => { grip = null; });
  picture.addEventListener('wheel', (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const turn = Math.max(-40, Math.min(40, event.deltaY));
    zoom(Math.exp(-turn / 150), event.clientX - frame().left, event.clientY - frame().top);
  }, { passive: false });

  return { pan, zoom, fit, reveal };
}

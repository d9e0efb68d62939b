// Draws each explorer from the states that cablelib/figures/static.py worked out. There is no mechanics here.
// All text in the data is HTML, already escaped.
(() => {
  "use strict";

  const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const POINT = 4 / 3; // pixels
  const LETTER = 7; // pixels across a character of a tick's text
  const TALLEST = 340;

  // Undoes static.pack, giving whole steps along an axis.
  function unpack(text, gap) {
    const values = [];
    let position = 0, slope = 0, bits = 0, shift = 0;
    for (const letter of text) {
      const digit = DIGITS.indexOf(letter);
      bits |= (digit & 31) << shift;
      shift += 5;
      if (digit >= 32) continue;
      slope += bits & 1 ? -(bits >> 1) : bits >> 1;
      position += slope;
      values.push(position === gap ? NaN : position);
      bits = shift = 0;
    }
    return values;
  }

  const px = (value) => value.toFixed(2);
  const real = (point) => !Number.isNaN(point[0] + point[1]);
  const plain = (html) => html.replace(/<[^>]*>/g, "");
  const svgText = (html) =>
    html.replaceAll("<sub>", '<tspan dy="3" font-size="75%">').replaceAll("</sub>", '</tspan><tspan dy="-3">\u200b</tspan>');
  const paint = (data, name) => `var(--plot-${name},${data.colours[name]})`;

  function ramp(data, level) {
    const along = (level / (data.shades - 1)) * (data.ramp.length - 1);
    const below = Math.min(Math.floor(along), data.ramp.length - 2);
    const channel = (stop, at) => parseInt(data.ramp[stop].slice(at, at + 2), 16);
    const mixed = (at) => channel(below, at) + (along - below) * (channel(below + 1, at) - channel(below, at));
    return `rgb(${[1, 3, 5].map((at) => Math.round(mixed(at)))})`;
  }

  function path(points) {
    const step = (point, i) => (i && real(points[i - 1]) ? "L" : "M") + point.map(px);
    return points.map((point, i) => (real(point) ? step(point, i) : "")).join("");
  }

  function stroke(points, colour, { width, dashed }) {
    const dashes = dashed ? `stroke-dasharray="${3.7 * width} ${3.2 * width}"` : "";
    return `<path d="${path(points)}" fill="none" style="stroke:${colour}" stroke-width="${px(width * POINT)}" ${dashes}/>`;
  }

  // For each kind of mark: its SVG, from its style, its points in pixels, and the rest of its arrays.
  const KINDS = {
    Curve(data, style, points, [levels]) {
      if (!levels) return stroke(points, paint(data, style.colour), style);
      let svg = "";
      for (let first = 0, last = 1; last < points.length; last++) {
        if (levels[last] === levels[first]) continue;
        if (levels[first] >= 0) svg += stroke(points.slice(first, last + 1), ramp(data, levels[first]), { width: style.width });
        first = last;
      }
      return svg;
    },
    Points(data, style, points) {
      const look = `stroke:${paint(data, style.colour)};fill:${paint(data, style.hollow ? "paper" : style.colour)}`;
      const dot = ([x, y]) => `<circle cx="${px(x)}" cy="${px(y)}" r="${px(style.size * 0.6)}" stroke-width="2" style="${look}"/>`;
      return points.filter(real).map(dot).join("");
    },
    Fill(data, style, points) {
      const look = `fill:${paint(data, style.colour)};stroke:${style.outline ? paint(data, "grey") : "none"}`;
      return `<path d="${path(points.filter(real))}${points.some(real) ? "Z" : ""}" fill-opacity="${style.opacity}" style="${look}"/>`;
    },
    Discs(data, style, points, [ax, ay, bx, by], [across, up]) {
      const disc = (centre, i) => {
        const matrix = [ax[i] * across, ay[i] * up, bx[i] * across, by[i] * up, ...centre];
        if (matrix.some(Number.isNaN)) return "";
        const fill = paint(data, Array.isArray(style.colour) ? style.colour[i] : style.colour);
        return `<circle class="disc" r="1" transform="matrix(${matrix.map(px)})" style="fill:${fill}"/>`;
      };
      return points.map(disc).join("");
    },
    Arrow(data, style, [tail, head]) {
      const length = Math.hypot(head[0] - tail[0], head[1] - tail[1]);
      if (!(length > 0.5)) return "";
      const size = Math.min(5 + 3 * style.width, length);
      const [dx, dy] = [0, 1].map((i) => ((head[i] - tail[i]) / length) * size);
      const back = (side) => [head[0] - dx + side * dy, head[1] - dy - side * dx];
      const colour = paint(data, style.colour);
      return `${stroke([tail, back(0)], colour, style)}<path d="${path([head, back(0.45), back(-0.45)])}Z" style="fill:${colour}"/>`;
    },
    Label(data, { text, colour, side: [dx, dy] }, [point]) {
      if (!real(point)) return "";
      const anchor = ["end", "middle", "start"][dx + 1];
      const place = `x="${px(point[0] + 7 * dx)}" y="${px(point[1] + 4.5 - 13 * dy)}" text-anchor="${anchor}"`;
      return `<text class="label" ${place} style="fill:${paint(data, colour)}">${svgText(text)}</text>`;
    },
  };

  function swatch(data, style) {
    const area = { ...style, kind: "Fill", opacity: style.opacity ?? 1 };
    const [look, points] = {
      Points: [style, [[13, 7]]],
      Fill: [area, [[2, 1], [24, 1], [24, 13], [2, 13]]],
      Discs: [{ ...style, kind: "Points", size: 9 }, [[13, 7]]],
    }[style.kind] ?? [{ ...style, kind: "Curve", width: style.width ?? 2 }, [[2, 7], [24, 7]]];
    return `<svg width="26" height="14">${KINDS[look.kind](data, look, points, [])}</svg>`;
  }

  // As many of the ticks as have room for their text along `length` pixels.
  function thinned(ticks, length, room) {
    const crowded = (kept) =>
      kept.some((tick, i) => i && Math.abs(tick[0] - kept[i - 1][0]) * length < (room(tick) + room(kept[i - 1])) / 2);
    const zero = Math.max(0, ticks.findIndex((tick) => tick[1] === "0"));
    for (let stride = 1; ; stride++) {
      const kept = ticks.filter((_, i) => (i - zero) % stride === 0);
      if (!crowded(kept)) return kept;
    }
  }
  const breadth = (tick) => plain(tick[1]).length * LETTER + 5;

  function axes(frame, width, height) {
    const grid = [
      ...frame.x.ticks.map(([at]) => `M${px(at * width)},0V${px(height)}`),
      ...frame.y.ticks.map(([at]) => `M0,${px((1 - at) * height)}H${px(width)}`),
    ];
    const text = (x, y, anchor, html) => `<text x="${px(x)}" y="${px(y)}" text-anchor="${anchor}">${svgText(html)}</text>`;
    return [
      `<path class="grid" d="${grid.join("")}"/><path class="spine" d="M0,0V${px(height)}H${px(width)}"/>`,
      ...thinned(frame.x.ticks, width, breadth).map(([at, html]) => text(at * width, height + 17, "middle", html)),
      ...thinned(frame.y.ticks, height, () => 14).map(([at, html]) => text(-6, (1 - at) * height + 4, "end", html)),
    ].join("");
  }

  function colourBar(data, scale) {
    const tick = ([at, html]) => `<span style="left:${px(100 * at)}%">${html}</span>`;
    return `<div class="explorer-bar"><div style="background:linear-gradient(to right,${data.ramp})">
      ${thinned(scale.ticks, 220, breadth).map(tick).join("")}</div>${scale.label}</div>`;
  }

  function panel(data, id, room, empty) {
    const [frame, key, ...marks] = data.pool[id].map((index) => data.pool[index]);
    const left = frame.axes ? Math.max(28, ...frame.y.ticks.map(breadth)) + 4 : 12;
    const [right, top, bottom] = [14, 8, frame.axes ? 22 : 8];
    let width = Math.max(room - left - right, 40);
    const height = frame.aspect ? Math.min(width * frame.aspect, TALLEST) : Math.min(Math.max(0.75 * width, 190), 270);
    if (frame.aspect) width = height / frame.aspect;

    const scale = [width / data.steps, -height / data.steps];
    let inside = "", labels = "";
    for (const [styleId, ...arrays] of empty ? [] : marks) {
      const style = data.pool[styleId];
      const [x, y, ...rest] = arrays.map((index) => unpack(data.pool[index], data.gap));
      const points = x.map((value, i) => [value * scale[0], height + y[i] * scale[1]]);
      const svg = KINDS[style.kind](data, style, points, rest, scale);
      if (style.kind === "Label") labels += svg;
      else inside += svg;
    }
    // The inner <svg> clips the marks, a little outside the axes so that a point on an edge stays whole.
    const box = [-4, -4, width + 8, height + 8].map(px);
    const line = (name, html, style = "") => (html ? `<div class="explorer-${name}" style="${style}">${html}</div>` : "");
    const entry = ([styleId, label]) => `<span>${swatch(data, data.pool[styleId])}${label}</span>`;
    const spare = (room - left - width - right) / 2;
    return [
      line("title", frame.title),
      line("y-label", frame.axes && frame.y.label, `padding-left:${px(spare)}px`),
      `<svg class="explorer-plot" width="${room}" height="${px(top + height + bottom)}"><g transform="translate(${px(left + spare)},${top})">`,
      frame.axes ? axes(frame, width, height) : "",
      `<svg x="-4" y="-4" width="${box[2]}" height="${box[3]}" viewBox="${box.join(" ")}">${inside}</svg>${labels}</g></svg>`,
      line("x-label", frame.axes && frame.x.label, `padding-left:${left - right}px`),
      frame.shade ? colourBar(data, frame.shade) : "",
      line("legend", key.map(entry).join("")),
    ].join("");
  }

  function start(figure) {
    const data = JSON.parse(figure.querySelector("script").textContent);
    const sliders = [...figure.querySelectorAll("input")];
    const texts = sliders.map((slider) => JSON.parse(slider.dataset.texts));
    const panels = figure.querySelector(".explorer-panels");
    const readouts = figure.querySelector(".explorer-readouts");
    panels.innerHTML = data.rows.map((row) => `<div>${"<div></div>".repeat(row.length)}</div>`).join("");
    const cells = [...panels.querySelectorAll(":scope > div > div")];
    figure.classList.add("explorer-live");
    let solved = data.first, rooms, said;

    function draw() {
      let index = 0;
      sliders.forEach((slider, i) => {
        index = index * texts[i].length + slider.valueAsNumber;
        slider.nextElementSibling.innerHTML = texts[i][slider.value];
        slider.setAttribute("aria-valuetext", slider.nextElementSibling.textContent);
      });
      const state = data.states[index];
      const empty = !Array.isArray(state);
      if (!empty) solved = state;
      cells.forEach((cell, i) => (cell.innerHTML = panel(data, solved[0][i], rooms[i], empty)));
      const readout = (id) => `<span>${data.pool[id][0]}: <b>${data.pool[id][1]}</b></span>`;
      const words = empty ? `<p class="explorer-message">${data.pool[state]}</p>` : state[1].map(readout).join(" ");
      // A screen reader announces every rewriting, changed or not.
      if (words !== said) readouts.innerHTML = said = words;
      figure.classList.toggle("explorer-unsolved", empty);
    }

    function fit() {
      const measured = cells.map((cell) => Math.floor(cell.clientWidth));
      if (String(measured) === String(rooms)) return;
      rooms = measured;
      draw();
    }

    fit();
    figure.addEventListener("input", draw);
    // The controls are as wide as the panels, and drawing does not resize them.
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(figure.querySelector(".explorer-controls"));
  }

  document.querySelectorAll(".explorer").forEach(start);
})();

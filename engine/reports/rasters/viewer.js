// Draws the scene of engine/rasters/scene.py, with its controls. No text from the scene is handed to plotly.
(function () {
  "use strict";

  const scene = JSON.parse(document.getElementById("scene").textContent);
  const { words, samples, block } = scene;
  const LINE_COLOURS = ["#2f6690", "#c8553d", "#2a7d4f", "#c58a00", "#6b4c9a", "#586573"];
  const WIRES = 50;
  const CORNERS = [[0, 0], [0, 1], [1, 1], [1, 0]];
  const LIFT = 0.004; // keeps contours from sinking into their surface
  const MATT = { ambient: 1, diffuse: 0, specular: 0, fresnel: 0 };
  const RELIEF = { ambient: 0.65, diffuse: 0.55, specular: 0.05, roughness: 0.9, fresnel: 0 };
  const NO_GUIDES = { x: { highlight: false }, y: { highlight: false }, z: { highlight: false } };

  const last = (list) => list[list.length - 1];
  const readable = (value, digits) => String(Number(value.toPrecision(digits)));
  const range = (values) =>
    values.reduce(
      ([low, high], value) => (Number.isNaN(value) ? [low, high] : [Math.min(low, value), Math.max(high, value)]),
      [Infinity, -Infinity],
    );
  const widened = ([low, high]) => (high > low ? [low, high] : [low - 0.5, low + 0.5]);
  const table = (rows, columns, cell) => rows.map((_, row) => columns.map((_, column) => cell(row, column)));

  function unpacked({ low, high, shares }) {
    const bytes = Uint8Array.from(atob(shares), (letter) => letter.charCodeAt(0));
    return Array.from(new Float32Array(bytes.buffer), (share) => low + share * (high - low));
  }

  function roundStep(span, count) {
    const power = 10 ** Math.floor(Math.log10(span / count));
    return power * [1, 2, 5, 10].find((digit) => digit * power >= span / count);
  }

  // Geometry. WebGL has single precision, so every axis is drawn from 0 to 1 and labelled with the true values.

  const surfaces = (scene.surfaces || []).map(({ name, values }) => ({ name, values: unpacked(values), shown: true }));
  const cells = block ? unpacked(block.values) : [];
  const heightRange = range(block ? block.z : surfaces.flatMap(({ values }) => range(values)));
  const limits = {
    x: range([scene.x[0], last(scene.x)].concat(samples ? samples.x : [])),
    y: range([scene.y[0], last(scene.y)].concat(samples ? samples.y : [])),
    z: widened(range(heightRange.concat(samples ? samples.z : []))),
  };
  const span = (axis) => limits[axis][1] - limits[axis][0];
  const drawn = (axis, value) => (Number.isNaN(value) ? null : (value - limits[axis][0]) / span(axis));
  const actual = (axis, share) => limits[axis][0] + share * span(axis);
  const x = scene.x.map((value) => drawn("x", value));
  const y = scene.y.map((value) => drawn("y", value));
  const ground = [span("x") * scene.scales[0], span("y") * scene.scales[1]];
  const longest = Math.max(...ground);

  const state = {
    style: scene.style,
    exaggeration: scene.exaggeration || Number((((block ? 0.5 : 0.3) * longest) / span("z")).toPrecision(1)),
    byThickness: false,
    samplesShown: true,
    slices: block && {
      x: { index: x.length >> 1, shown: true },
      y: { index: y.length >> 1, shown: true },
      z: { index: 0, shown: true },
    },
  };

  // Traces

  function colouredSurface(coordinates, colours, [low, high]) {
    const share = (value) => (Number.isNaN(value) ? 0 : (value - low) / (high - low));
    const surfacecolor = colours.map((row) => row.map(share));
    return { type: "surface", ...coordinates, surfacecolor, coloraxis: "coloraxis", contours: NO_GUIDES };
  }

  function lines(paths, colour) {
    const along = (axis) => paths.flatMap((path) => [...path.map((point) => point[axis]), null]);
    const line = { color: colour, width: 1.5 };
    return { type: "scatter3d", mode: "lines", x: along(0), y: along(1), z: along(2), line };
  }

  function wires(z) {
    const nodes = table(y, x, (row, column) => [x[column], y[row], z[row][column]]);
    const isWire = (_, index, list) => index % Math.ceil(list.length / WIRES) === 0 || index === list.length - 1;
    return [nodes, table(x, y, (column, row) => nodes[row][column])].flatMap((paths) => paths.filter(isWire));
  }

  // Marching squares: plotly's own contours take many times as long.
  function contours(values) {
    const step = roundStep(widened(heightRange)[1] - widened(heightRange)[0], 20);
    const paths = [];
    for (let row = 1; row < y.length; row += 1) {
      for (let column = 1; column < x.length; column += 1) {
        const corners = CORNERS.map(([down, left]) => {
          return [x[column - left], y[row - down], values[(row - down) * x.length + column - left] / step];
        });
        const heights = corners.map((corner) => corner[2]);
        for (let level = Math.floor(Math.min(...heights)) + 1; level <= Math.max(...heights); level += 1) {
          const crossings = corners.flatMap((from, index) => {
            const to = corners[(index + 1) % 4];
            const share = (level - from[2]) / (to[2] - from[2]);
            const place = [0, 1].map((axis) => from[axis] + share * (to[axis] - from[axis]));
            return from[2] < level === to[2] < level ? [] : [[...place, drawn("z", level * step) + LIFT]];
          });
          while (crossings.length) paths.push(crossings.splice(0, 2));
        }
      }
    }
    return paths;
  }

  // Each surface is coloured by its distance to the next one, and the last like the one before it.
  function thickness(index) {
    const upper = Math.min(index, surfaces.length - 2);
    return surfaces[upper].values.map((value, cell) => value - surfaces[upper + 1].values[cell]);
  }

  function colourRange() {
    if (block) return widened([block.values.low, block.values.high]);
    const found = state.byThickness ? range(surfaces.flatMap((_, index) => range(thickness(index)))) : heightRange;
    return widened(Number.isFinite(found[0]) ? found : [0, 0]);
  }

  function surfaceTraces({ values, shown }, index) {
    const colours = state.byThickness ? thickness(index) : values;
    const rows = (list) => table(y, x, (row, column) => list[row * x.length + column]);
    const isLeftOut = (cell) => state.byThickness && Number.isNaN(colours[cell]);
    const heights = values.map((value, cell) => (isLeftOut(cell) ? NaN : value));
    const z = rows(heights.map((value) => drawn("z", value)));
    const common = { visible: shown, meta: index };
    const lineColour = LINE_COLOURS[index % LINE_COLOURS.length];
    if (state.style === "wireframe") return [{ ...lines(wires(z), lineColour), ...common }];
    const trace = colouredSurface({ x, y, z }, rows(colours), colourRange());
    if (state.style === "shaded") return [{ ...trace, lighting: RELIEF, ...common }];
    return [{ ...trace, lighting: MATT }, lines(contours(heights), "white")].map((part) => ({ ...part, ...common }));
  }

  function sliceTrace(axis) {
    const { index, shown } = state.slices[axis];
    const [rows, columns, cellAt] = {
      x: [block.z, y, (level, row) => [index, row, level]],
      y: [block.z, x, (level, column) => [column, index, level]],
      z: [y, x, (row, column) => [column, row, index]],
    }[axis];
    const each = (measure) => table(rows, columns, (first, second) => measure(...cellAt(first, second)));
    const z = each((...cell) => (Number.isNaN(cellValue(...cell)) ? null : drawn("z", block.z[cell[2]])));
    const coordinates = { x: each((column) => x[column]), y: each((_, row) => y[row]), z };
    const visible = shown && z.some((row) => row.some((height) => height !== null));
    return { ...colouredSurface(coordinates, each(cellValue), colourRange()), lighting: MATT, visible };
  }

  function cellValue(column, row, level) {
    return cells[(level * y.length + row) * x.length + column];
  }

  function sampleTrace() {
    const [low, high] = colourRange();
    const colour = samples.values
      ? { color: samples.values.map((value) => (value - low) / (high - low)), coloraxis: "coloraxis" }
      : { color: "#c8553d" };
    const along = (axis) => samples[axis].map((value) => drawn(axis, value));
    const marker = { size: samples.x.length > 2000 ? 2 : 3.5, line: { color: "#1d2733", width: 1 }, ...colour };
    const coordinates = { x: along("x"), y: along("y"), z: along("z") };
    return { type: "scatter3d", mode: "markers", ...coordinates, marker, visible: state.samplesShown };
  }

  function ticks([low, high], count) {
    const step = roundStep(high - low, count);
    const values = [];
    for (let at = Math.ceil(low / step); at * step <= high && values.length < 20; at += 1) values.push(at * step);
    return {
      tickvals: values.map((value) => (value - low) / (high - low)),
      ticktext: values.map((value) => readable(value, 12)),
    };
  }

  function layout() {
    const axis = (name) => ({
      title: { text: name },
      range: [-0.02, 1.02],
      ...ticks(limits[name], 5),
      tickfont: { size: 11 },
      showspikes: false,
      zeroline: false,
    });
    const sides = [...ground, span("z") * state.exaggeration];
    const [across, along, up] = sides.map((side) => (1.5 * side) / Math.max(...sides));
    const eye = block ? { x: -1.2, y: -1.75, z: 1.15 } : { x: 0.6, y: -1.6, z: 1.2 };
    const colorbar = { thickness: 14, len: 0.6, outlinewidth: 0, ...ticks(colourRange(), 7) };
    return {
      margin: { l: 0, r: 0, t: 0, b: 0 },
      showlegend: false,
      uirevision: "kept",
      coloraxis: { colorscale: "Viridis", cmin: 0, cmax: 1, colorbar },
      scene: {
        xaxis: axis("x"),
        yaxis: axis("y"),
        zaxis: axis("z"),
        aspectmode: "manual",
        aspectratio: { x: across, y: along, z: up },
        camera: { eye, center: { x: 0, y: 0, z: -0.2 } },
      },
    };
  }

  // Controls

  function element(parent, tag, properties = {}, style = "") {
    const made = Object.assign(document.createElement(tag), properties);
    made.style.cssText = style;
    return parent.appendChild(made);
  }

  const root = document.getElementById("view");
  const controls = element(root, "div", {}, "display:flex;flex-wrap:wrap;gap:.4em 1.6em;align-items:center");
  const plot = element(root, "div", {}, "height:clamp(420px,72vh,680px)");
  const readout = element(root, "p", { className: "aside", textContent: words.hint });
  const labelled = () => element(controls, "label", {}, "display:inline-flex;gap:.4em;align-items:center");

  function draw() {
    const traces = block ? [..."xyz"].map(sliceTrace) : surfaces.flatMap(surfaceTraces);
    const all = traces.concat(samples ? [sampleTrace()] : []).map((trace) => ({ ...trace, hoverinfo: "none" }));
    return Plotly.react(plot, all, layout(), { displaylogo: false, responsive: true });
  }

  function control(parent, tag, properties, update) {
    const input = element(parent, tag, properties);
    input.addEventListener("input", () => {
      update(input);
      draw();
    });
    return input;
  }

  function checkbox(text, target, key) {
    const label = labelled();
    control(label, "input", { type: "checkbox", checked: target[key] }, (input) => (target[key] = input.checked));
    return element(label, "span", { textContent: text });
  }

  function addSlider(axis) {
    const [slice, places] = [state.slices[axis], axis === "z" ? block.z : scene[axis]];
    const caption = () => `${axis} = ${readable(places[slice.index], 9)}`;
    const text = checkbox(caption(), slice, "shown");
    text.style.minWidth = "7em";
    const properties = { type: "range", min: 0, max: places.length - 1, value: slice.index };
    control(text.parentNode, "input", properties, (input) => {
      slice.index = Number(input.value);
      text.textContent = caption();
    }).setAttribute("aria-label", axis);
  }

  function addSurfaceControls() {
    const label = labelled();
    element(label, "span", { textContent: words.style });
    const list = control(label, "select", {}, (input) => (state.style = input.value));
    Object.entries(words.styles).forEach(([value, textContent]) => element(list, "option", { value, textContent }));
    list.value = state.style;
    if (surfaces.length < 2) return;
    surfaces.forEach((surface) => checkbox(surface.name, surface, "shown"));
    checkbox(words.thickness, state, "byThickness");
  }

  function addExaggeration() {
    const label = labelled();
    element(label, "span", { textContent: words.exaggeration });
    control(label, "input", { type: "number", min: 0, step: "any", value: state.exaggeration }, (input) => {
      if (input.valueAsNumber > 0) state.exaggeration = input.valueAsNumber;
    }).style.width = "5.5em";
  }

  function nearest(places, value) {
    const distances = places.map((place) => Math.abs(place - value));
    return distances.indexOf(Math.min(...distances));
  }

  function describe({ points: [point] }) {
    const place = [..."xyz"].map((axis) => actual(axis, point[axis]));
    const parts = [..."xyz"].map((axis, at) => `${axis} = ${readable(place[at], axis === "z" ? 6 : 9)}`);
    if (point.data.mode === "markers") {
      parts.push(words.samples + (samples.values ? `: ${readable(samples.values[point.pointNumber], 6)}` : ""));
    } else if (block) {
      const value = cellValue(...[scene.x, scene.y, block.z].map((places, at) => nearest(places, place[at])));
      parts.push(`${block.name}: ${Number.isNaN(value) ? "–" : readable(value, 6)}`);
    } else {
      parts.push(surfaces[point.data.meta].name);
    }
    readout.textContent = parts.join("  ·  ");
  }

  if (block) [..."xyz"].forEach(addSlider);
  else addSurfaceControls();
  if (samples) checkbox(words.samples, state, "samplesShown");
  addExaggeration();
  draw().then(() => plot.on("plotly_hover", describe));
})();

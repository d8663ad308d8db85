// One function for each kind of chart in the subjects' charts.yml: from a view of its figures to Plotly's traces and layout.

// Okabe and Ito's colours, and ColorBrewer's scales, which colour-blind readers can tell apart.
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#333333"];
const RISING = ["#f7fbff", "#d2e3f3", "#9ecae1", "#6baed6", "#4292c6"];
const DIVERGING = ["#e08214", "#fdb863", "#fee0b6", "#d1e5f0", "#92c5de", "#4393c3"];
// No series is told from another by its colour alone.
const DASHES = ["solid", "dash", "dot", "dashdot", "longdash", "longdashdot"];
const HATCHES = ["", "/", ".", "x", "\\", "+", "|"];
const MOST_BARS = 30;
const MOST_MAP_LABELS = 20;
const AREA_COLUMNS = ["area_id", "origin_id", "destination_id"];

// Plotly reads tags and templates in a label, so a name is escaped to stay text.
const plain = (text) => String(text).replace(/[&<>%]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const areaName = (id) => figures.names.get(id) ?? id;
// The end is kept too, as it may be the parent that tells two areas apart.
const shortened = (text, most = 32) => (text.length > most ? `${text.slice(0, most / 2)}…${text.slice(1 - most / 2)}` : text);
const figure = (value) => value.toLocaleString(LOCALE, { maximumSignificantDigits: 3, notation: Math.abs(value) < 1e4 ? "standard" : "compact" });
const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
const filling = ({ colour, at }) => ({
  color: colour, pattern: { shape: HATCHES[at % HATCHES.length], bgcolor: colour, fgcolor: "#fff", size: 5, solidity: 0.2 },
});

function nameOf(chart, column, id) {
  if (AREA_COLUMNS.includes(column)) return areaName(id);
  if (column === "census_id") return new Map(figures.censuses).get(id) ?? id;
  if (column === "scenario_id") return figures.scenarios.get(id) ?? id;
  return Object.hasOwn(chart.words, id) ? chart.words[id] : id;
}

function pointsOf(view) {
  let series = "";
  return view.x.map((x, at) => {
    series = view.series[at] || series;
    return { series, x, y: view.y[at], lower: view.lower?.[at], upper: view.upper?.[at], fitted: view.fitted?.[at] };
  });
}

function seriesOf(chart, points) {
  const names = new Set([...(chart.series_order ?? []), ...points.map((point) => point.series)]);
  return [...names].map((name, at) => {
    const own = points.filter((point) => point.series === name);
    const column = (key) => own.map((point) => point[key] ?? null);
    const label = plain(nameOf(chart, chart.series, name));
    return { id: name, name: label, at, column, x: column("x"), y: column("y"), colour: COLOURS[at % COLOURS.length] };
  });
}

function namedAxis(ids, most) {
  const ticktext = ids.map((id) => plain(shortened(areaName(id), most)));
  return { tickvals: ids.map((_, at) => at), ticktext, showgrid: false, zeroline: false, ticklabelstandoff: 4 };
}

function horizontalBars(chart, points) {
  const ids = [...new Set(points.map((point) => point.x))];
  const data = seriesOf(chart, points).map(({ name, at, x, y, colour }) => ({
    type: "bar", orientation: "h", name, x: y, y: x.map((id) => ids.indexOf(id)), marker: filling({ colour, at }),
    hovertext: x.map((id) => plain(areaName(id))), hoverinfo: "text+x",
  }));
  const placeOf = (id, value) => ids.includes(id) && { x: value, y: ids.indexOf(id), ax: value < 0 ? 45 : -45, ay: 0 };
  const yaxis = { ...namedAxis(ids), autorange: "reversed" };
  return { data, layout: { yaxis, showlegend: Boolean(chart.series) }, placeOf, isSideways: true, height: Math.max(170, 110 + ids.length * (14 + 6 * data.length)) };
}

function classesOf(chart, values) {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  if (figure(least) === figure(most)) return [{ colour: RISING[1], from: least, to: most }];
  if (chart.rule === 0 && least < 0) {
    const reach = Math.max(-least, most) || 1;
    return DIVERGING.map((colour, at) => ({ colour, from: (reach * (at - 3)) / 3, to: (reach * (at - 2)) / 3 }));
  }
  const step = (most - least) / RISING.length;
  return RISING.map((colour, at) => ({ colour, from: least + at * step, to: least + (at + 1) * step }));
}

function map(chart, points) {
  const classes = classesOf(chart, points.map((point) => point.y));
  const classOf = (point) => classes.find((each) => point.y < each.to) ?? classes.at(-1);
  const outline = (point) => figures.outlines.get(point.x);
  // The largest first, so that an area inside another is not painted over.
  const span = (point) => { const xs = outline(point).x.filter((x) => x !== null); return Math.max(...xs) - Math.min(...xs); };
  const shapes = [...points].sort((one, other) => span(other) - span(one)).map((point) => {
    const { x, y } = outline(point);
    const path = x.map((each, at) => (each === null ? "Z" : `${at && x[at - 1] !== null ? "L" : "M"}${each},${y[at]}`));
    const line = { color: "#66707c", width: 0.4 };
    return { type: "path", path: path.join(""), fillcolor: classOf(point).colour, line, layer: "below" };
  });
  const keys = classes.map(({ colour, from, to }) => ({
    x: [null], y: [null], mode: "markers", name: figure(from) === figure(to) ? figure(from) : t("{low} to {high}", { low: figure(from), high: figure(to) }),
    marker: { color: colour, symbol: "square", size: 14, line: { color: "#66707c", width: 0.5 } },
  }));
  const [x, y] = [0, 1].map((at) => points.map((point) => outline(point).point[at]));
  const hovertext = points.map((point) => `${plain(areaName(point.x))}: ${figure(point.y)}`);
  // Where there is no room for the figures, a loss is still told from a gain by its sign.
  const hasRoom = points.length <= MOST_MAP_LABELS;
  const text = points.map((point) => (hasRoom ? `${plain(shortened(areaName(point.x), 20))}<br><b>${figure(point.y)}</b>` : point.y < 0 ? "−" : ""));
  const textfont = { size: 11, color: "#1c2430", shadow: "0 0 2px #fff, 0 0 2px #fff, 0 0 3px #fff, 0 0 3px #fff" };
  const labels = { x, y, text, textfont, hovertext, mode: "text", hoverinfo: "text", showlegend: false, cliponaxis: false };
  const layout = {
    shapes, hovermode: "closest", showlegend: true,
    legend: { title: { text: chart.axes[1], side: "top" }, itemclick: false, itemdoubleclick: false },
    xaxis: { visible: false },
    yaxis: { visible: false, scaleanchor: "x", scaleratio: 1 / Math.cos((y[0] * Math.PI) / 180) },
  };
  const placeOf = (id) => figures.outlines.has(id) && { x: figures.outlines.get(id).point[0], y: figures.outlines.get(id).point[1], ay: -40 };
  return { data: [...keys, labels], layout, placeOf, isBare: true, height: 480 };
}

const KINDS = {
  lines(chart, points) {
    const all = seriesOf(chart, points);
    const bands = all.filter(({ column }) => column("lower").some((value) => value !== null)).flatMap((each) => {
      // Each unbroken run has a band of its own, so that a gap stays empty.
      const runs = [[]];
      each.x.forEach((_, at) => (each.column("lower")[at] === null ? runs.push([]) : runs.at(-1).push(at)));
      const [lower, upper] = [each.column("lower"), each.column("upper")];
      return runs.filter((run) => run.length).map((run) => ({
        x: [...run, ...run.toReversed()].map((at) => each.x[at]),
        y: [...run.map((at) => lower[at]), ...run.toReversed().map((at) => upper[at])],
        fill: "toself", fillcolor: `${each.colour}2e`, mode: "none", hoverinfo: "skip", showlegend: false,
      }));
    });
    const whole = (value) => value.toLocaleString(LOCALE, { maximumFractionDigits: Math.abs(value) < 100 ? 2 : 0 });
    const interval = (low, high) => (low === null || high === null ? "" : t("{low} to {high}", { low: whole(low), high: whole(high) }));
    const lines = all.map(({ id, name, at, x, y, colour, column }) => ({
      meta: id, hovertext: column("lower").map((low, point) => interval(low, column("upper")[point])),
      name, x, y, mode: x.length > 25 ? "lines" : "lines+markers", marker: { size: 6, symbol: at },
      line: { color: colour, width: 2, dash: DASHES[at % DASHES.length] },
    }));
    const layout = { showlegend: Boolean(chart.series), xaxis: { zeroline: false }, yaxis: { rangemode: chart.is_from_zero ? "tozero" : "normal" } };
    return { data: [...bands, ...lines], layout, height: all.length > 6 ? 460 : undefined };
  },

  bars(chart, points) {
    if (chart.x === "area_id") return horizontalBars(chart, points);
    const data = seriesOf(chart, points).map(({ name, at, x, y, colour }) => ({
      type: "bar", name, x: x.map((each) => nameOf(chart, chart.x, each)), y, marker: filling({ colour, at }),
    }));
    return { data, layout: { xaxis: { type: "category" } } };
  },

  stacked: (chart, points) => ({ data: KINDS.bars(chart, points).data, layout: { barmode: "stack", bargap: 0.1 } }),

  pyramid(chart, points) {
    const ages = [...new Set(points.map((point) => point.x))].sort((one, other) => one - other);
    const label = (age, at) => (at === ages.length - 1 ? `${age}+` : `${age}–${ages[at + 1] - 1}`);
    const sexes = seriesOf(chart, points);
    const side = (name, counts) => counts.map((count) => (name === "male" ? -count : count));
    const bars = sexes.map(({ id, name, at, x, y, colour }) => ({
      type: "bar", orientation: "h", name, y: x.map((age) => ages.indexOf(age)), marker: filling({ colour, at }),
      x: side(id, y), customdata: y, hovertemplate: "%{customdata:,.0f}",
    }));
    const outlines = sexes.filter(() => chart.fitted).map(({ id, at, x, column }) => ({
      name: chart.fitted_name ?? t("base year"), mode: "lines", line: { color: "#1c2430", width: 1.5 }, showlegend: at === 0, hoverinfo: "skip",
      x: side(id, column("fitted")).flatMap((count) => [count, count]),
      y: x.flatMap((age) => [ages.indexOf(age) - 0.5, ages.indexOf(age) + 0.5]),
    }));
    const data = [...bars, ...outlines];
    const most = Math.max(...points.map((point) => point.y), 1);
    const unit = 10 ** Math.floor(Math.log10(most));
    const tickvals = [-2, -1, 0, 1, 2].map((times) => (times * unit * Math.floor(most / unit)) / 2);
    const ticktext = tickvals.map((value) => Math.abs(value).toLocaleString(LOCALE, { notation: "compact" }));
    const yaxis = { tickvals: ages.map((_, at) => at), ticktext: ages.map(label), showgrid: false, zeroline: false, tickfont: { size: 11 } };
    return { data, layout: { barmode: "overlay", bargap: 0.08, xaxis: { tickvals, ticktext }, yaxis, legend: { traceorder: "reversed" } }, isSideways: true };
  },

  fitted(chart, points) {
    const [{ x, y, column }] = seriesOf(chart, points);
    const observed = { name: t("observed"), x, y, mode: "markers", marker: { color: COLOURS[0], size: 5 } };
    const fitted = { name: t("fitted"), x, y: column("fitted"), mode: "lines", line: { color: COLOURS[5] } };
    return { data: [observed, fitted], layout: { yaxis: { rangemode: "tozero" } } };
  },

  intervals(chart, points) {
    const [{ x, y, column }] = seriesOf(chart, points);
    const distances = (key) => column(key).map((end, at) => (end === null ? 0 : Math.abs(end - y[at])));
    const error_x = { array: distances("upper"), arrayminus: distances("lower"), color: COLOURS[0] };
    const data = [{ x: y, y: x.map((_, at) => at), mode: "markers", marker: { color: COLOURS[0], size: 8 }, error_x, hoverinfo: "x" }];
    const xaxis = { type: "log", tickvals: [0.01, 0.1, 0.25, 0.5, 1, 2, 4, 10, 100] };
    return { data, layout: { xaxis, yaxis: { ...namedAxis(x, 30), autorange: "reversed" } }, isSideways: true, height: 130 + 26 * x.length };
  },

  matrix(chart, points) {
    const [columns, rows] = ["x", "series"].map((key) => [...new Set(points.map((point) => point[key]))].sort());
    const z = rows.map(() => columns.map(() => null));
    for (const point of points) z[rows.indexOf(point.series)][columns.indexOf(point.x)] = point.y;
    const text = rows.map((from) => columns.map((to) => plain(t("From {from} to {to}", { from: areaName(from), to: areaName(to) }))));
    const colorscale = RISING.map((colour, at) => [(at / (RISING.length - 1)) ** 2, colour]);
    const data = [{ type: "heatmap", z, text, colorscale, zmin: 0, xgap: 1, ygap: 1, hoverinfo: "text+z", hoverongaps: false, colorbar: { thickness: 10 } }];
    const tickfont = { size: 11 };
    const layout = { xaxis: { ...namedAxis(columns, 16), tickfont, tickangle: -60 }, yaxis: { ...namedAxis(rows, 16), tickfont, autorange: "reversed" } };
    return { data, layout, height: 230 + 13 * rows.length };
  },

  // A map where most of the areas have boundaries, and otherwise bars.
  areas(chart, all) {
    const points = all.filter((point) => point.y !== null).sort((one, other) => other.y - one.y);
    const mapped = points.filter((point) => figures.outlines.has(point.x));
    if (mapped.length > 1 && 2 * mapped.length > points.length) {
      const missing = points.length - mapped.length;
      return { ...map(chart, mapped), note: missing ? t("{count} without a boundary are not drawn.", { count: missing }) : "" };
    }
    if (points.length <= MOST_BARS) return horizontalBars(chart, points);
    const ends = chart.is_worst_first ? points.slice(0, MOST_BARS) : [...points.slice(0, MOST_BARS / 2), ...points.slice(-MOST_BARS / 2)];
    return { ...horizontalBars(chart, ends), note: chart.is_worst_first ? t("Only the highest are drawn.") : t("Only the highest and lowest are drawn.") };
  },
};

function plotOf(chart, view, findingMarks) {
  const plot = KINDS[chart.kind](chart, pointsOf(view));
  const marked = addMarks(chart, pointsOf(view), plot, findingMarks);
  // Plotly knows the months only in English.
  const dates = LOCALE !== "en" && /^\d{4}-\d\d-/.test(view.x[0]) ? { tickformat: "%Y-%m-%d", hoverformat: "%Y-%m-%d" } : {};
  const [across, up] = plot.isSideways ? ["yaxis", "xaxis"] : ["xaxis", "yaxis"];
  const axis = (name, text) => ({
    title: { text: plot.isBare ? "" : text, standoff: 6 }, automargin: true, fixedrange: true, gridcolor: "#e8ebee", ...plot.layout[name],
  });
  const marks = [view.is_simulated && t("SIMULATED DATA"), chart.caveat].filter(Boolean);
  const line = { color: "#566170", width: 1, dash: "dot" };
  const rule = plot.isSideways
    ? { type: "line", line, yref: "paper", y0: 0, y1: 1, x0: chart.rule, x1: chart.rule }
    : { type: "line", line, xref: "paper", x0: 0, x1: 1, y0: chart.rule, y1: chart.rule };
  const layout = {
    font: { family: "system-ui, sans-serif", size: 12, color: "#1c2430" },
    margin: { l: 10, r: 10, t: 10 + 17 * marks.length, b: 10 },
    separators: DECIMAL_MARK + GROUP_MARK,
    ...plot.layout,
    shapes: [...(plot.layout.shapes ?? (chart.rule === undefined ? [] : [rule])), ...marked.shapes],
    annotations: [...marked.annotations, ...marks.map((text, at) => ({
      text, xref: "paper", yref: "paper", x: 1, y: 1, xanchor: "right", yanchor: "bottom", yshift: 17 * at, showarrow: false,
      bgcolor: "#fcefe6", font: { color: "#8a3a00", size: 11 },
    }))],
    legend: { orientation: "h", yref: "container", y: 0, yanchor: "bottom", ...plot.layout.legend },
    [across]: { ...axis(across, chart.axes[0]), ...dates },
    [up]: axis(up, chart.axes[1]),
  };
  return { data: plot.data, layout, height: plot.height ?? 352, note: plot.note };
}

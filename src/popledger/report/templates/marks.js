// Marks a finding's figures on its chart: a label with each, and a band over the ages or years that it is of.

const MARK_COLOUR = "#8a3a00";

function labelOf({ value, decimals, is_pct }) {
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const text = is_pct ? (value / 100).toLocaleString(LOCALE, { ...digits, style: "percent" }) : value.toLocaleString(LOCALE, digits);
  return { text: `<b>${text}</b>`, name: "mark", bgcolor: "#fff3c4", bordercolor: MARK_COLOUR, font: { color: MARK_COLOUR, size: 13 }, showarrow: false };
}

// The ends of a band along the chart's own axis, within what is drawn. A pyramid's axis counts its groups.
function bandOf(chart, points, { start, end }) {
  const drawn = [...new Set(points.map((point) => point.x))].sort((one, other) => one - other);
  const inside = drawn.filter((x) => x >= start && x <= end);
  const ends = [inside[0] ?? start, inside.at(-1) ?? start];
  const [from, to] = chart.kind === "pyramid" ? ends.map((x) => drawn.indexOf(x)) : ends;
  return [from - 0.5, to + 0.5];
}

function addMarks(chart, points, plot, marks) {
  const [shapes, annotations] = [[], []];
  const arrow = { showarrow: true, arrowcolor: MARK_COLOUR, arrowhead: 2 };
  for (const mark of marks) {
    const label = labelOf(mark);
    if (mark.area_id) {
      const place = plot.placeOf(mark.area_id, mark.value);
      annotations.push({ ...label, ...(place ? { ...place, ...arrow } : { xref: "paper", yref: "paper", x: 0.5, y: 1 }) });
    } else if (mark.start !== undefined) {
      const [from, to] = bandOf(chart, points, mark);
      const [along, across] = plot.isSideways ? ["y", "x"] : ["x", "y"];
      shapes.push({
        type: "rect", [`${along}0`]: from, [`${along}1`]: to, [`${across}ref`]: "paper", [`${across}0`]: 0, [`${across}1`]: 1,
        fillcolor: "#ffd75e55", line: { color: MARK_COLOUR, width: 0.5 }, layer: "below",
      });
      annotations.push({ ...label, [along]: (from + to) / 2, [`${across}ref`]: "paper", [across]: 1 });
    } else if (mark.series) {
      const own = points.filter((point) => point.series === mark.series && point.y !== null);
      const { x, y } = own.reduce((far, point) => (Math.abs(point.y) > Math.abs(far.y) ? point : far));
      plot.data.find((trace) => trace.meta === mark.series).line.width = 5;
      annotations.push({ ...label, ...arrow, x, y });
    } else {
      annotations.push({ ...label, xref: "paper", yref: "paper", x: 0, y: 1 });
    }
  }
  return { shapes, annotations };
}

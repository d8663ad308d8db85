// The picker, and each chart's own menu and download.

// A chart of this width fits across an A4 page, with its type at full size.
const PRINTED_WIDTH = 650;
const figures = JSON.parse(byId("figures").textContent);

let hasPicked = false;

function fill(menu, entries) {
  const chosen = menu.value;
  menu.replaceChildren(...entries.map(([value, text]) => new Option(text, value)));
  if (entries.some(([value]) => value === chosen)) menu.value = chosen;
}

function lineage(id) {
  const found = [];
  for (let area = id; area && !found.includes(area); area = figures.parents.get(area)) found.push(area);
  return found;
}

// The views of the picked census and area, or else of the nearest that the chart has.
function viewsFor(chart, picked) {
  const [census, area] = ["census_id", "area_id"].map((name) => chart.keys.indexOf(name));
  const areas = lineage(picked.area_id);
  const distance = (view) => {
    const steps = area < 0 ? 0 : areas.indexOf(view.key[area]);
    return (steps < 0 ? 100 : 2 * steps) + (census >= 0 && view.key[census] !== picked.census_id ? 3 : 0);
  };
  const nearest = chart.views.reduce((best, view) => (distance(view) < distance(best) ? view : best));
  const views = chart.views.filter((view) => [census, area].every((at) => view.key[at] === nearest.key[at]));
  return { views, isPicked: distance(nearest) === 0 };
}

function sqlOf(chart, view) {
  const conditions = chart.keys.map((name, at) => `${name} = '${view.key[at].replaceAll("'", "''")}'`);
  return chart.sql.replace("{where}", () => conditions.join(" and ") || "true");
}

const choiceName = (chart, view) => view.choice_name ?? nameOf(chart, chart.choice, view.key.at(-1));

function downloadChart(chart, view) {
  const roles = ["series", "x", "y", "lower", "upper", "fitted"].filter((role) => chart[role] && view[role]);
  const keys = chart.keys.map((column, at) => (column === chart.choice ? choiceName(chart, view) : nameOf(chart, column, view.key[at])));
  const cell = (point, role) => (typeof point[role] === "string" ? nameOf(chart, chart[role], point[role]) : point[role]);
  const marks = [view.is_simulated && [t("Data"), t("simulated")], chart.caveat && [t("Caveat"), chart.caveat]].filter(Boolean);
  const headings = [...chart.keys, ...roles.map((role) => chart[role])].map((column) => chart.headings[column]);
  const rows = pointsOf(view).map((point) => [...keys, ...roles.map((role) => cell(point, role)), ...marks.map(([, mark]) => mark)]);
  download(chart.title, [[...headings, ...marks.map(([heading]) => heading)], ...rows], view.is_cut);
}

async function draw(card) {
  const chart = figures.charts.find((each) => each.id === card.id);
  const { views, isPicked } = viewsFor(chart, { census_id: byId("census").value, area_id: byId("area").value });
  const menu = card.querySelector("select");
  if (menu) {
    // A view of several areas says more than one of a single area, and a view of few is quicker to take in.
    const order = chart.choice_order ?? [];
    const [defaultScenario] = figures.scenarios.keys();
    const isOfDefault = (view) => `${view.key.at(-1)}, `.startsWith(`${defaultScenario}, `);
    const size = (view) => (chart.x.endsWith("_id") ? new Set(view.x).size : 2);
    const rank = (view) => (order.includes(view.key.at(-1)) ? order.indexOf(view.key.at(-1)) - order.length
      : size(view) === 1 ? 1e6 : view.key.at(-1).includes("all areas") ? 0 : size(view));
    fill(menu, views.toSorted((one, other) => rank(one) - rank(other) || isOfDefault(other) - isOfDefault(one)).map((view) => [view.key.at(-1), choiceName(chart, view)]));
  }
  const pointer = followed?.target === card.id ? followed : null;
  if (menu && pointer) menu.value = pointer.choice;
  const view = views.find((each) => each.key.at(-1) === menu?.value) ?? views[0];
  const { data, layout, height, note } = plotOf(chart, view, pointer?.marks ?? []);
  const names = (chart.picked ?? []).map((name, at) => nameOf(chart, name, view.key[at])).reverse();
  const showing = card.querySelector(".showing");
  const isOther = !isPicked && hasPicked;
  showing.classList.toggle("other", isOther);
  showing.textContent = [
    names.length && (isOther ? t("Not available for your pick. Showing {names}.", { names: names.join(", ") }) : `${names.join(", ")}.`),
    view.is_cut && t("Only the areas with the largest figures are here."),
    note,
    chart.choices_left_out && t("{count} more are in the mart.", { count: chart.choices_left_out }),
  ].filter(Boolean).join(" ");
  // On paper, and where there is nothing to choose, words stand in for the menu.
  if (menu) {
    menu.hidden = views.length === 1;
    showing.append(element("span", { className: menu.hidden ? "" : "chosen" }, ` ${capitalised(choiceName(chart, view))}.`));
  }
  card.querySelector("button").onclick = () => downloadChart(chart, view);
  card.querySelector("pre").textContent = sqlOf(chart, view);
  const plot = card.querySelector(".plot");
  plot.style.height = `${height}px`;
  await Plotly.newPlot(plot, data, layout, { responsive: true, displayModeBar: false });
}

// The first chart or table that begins in view, or else the one that fills it.
function inView() {
  const below = byId("picker").getBoundingClientRect().bottom;
  const cards = [...document.querySelectorAll("figure, article")].filter((each) => each.getBoundingClientRect().bottom > below);
  const beginsInView = (each) => each.getBoundingClientRect().top >= below && each.getBoundingClientRect().top < innerHeight;
  return cards.find(beginsInView) ?? cards[0] ?? byId("reading");
}

// Charts change their heights as they are drawn, so the page is moved to keep what the reader sees where it was.
async function drawInPlace(card) {
  const held = byId("picker").getBoundingClientRect().top <= 0 ? inView() : null;
  const top = held?.getBoundingClientRect().top;
  const drawn = draw(card);
  if (held) scrollBy(0, held.getBoundingClientRect().top - top);
  await drawn;
}

let drawing = 0;
async function drawAll() {
  const turn = ++drawing;
  document.body.dataset.charts = "drawing";
  const cards = [...document.querySelectorAll("figure")];
  for (const card of cards.sort((one, other) => (other.id === followed?.target) - (one.id === followed?.target))) {
    await drawInPlace(card);
    await new Promise((resolve) => setTimeout(resolve));
    if (turn !== drawing) return;
  }
  document.body.dataset.charts = "drawn";
}

async function loadPlotly() {
  const packed = Uint8Array.from(atob(byId("plotly").textContent), (letter) => letter.charCodeAt(0));
  const script = document.createElement("script");
  script.textContent = await new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).text();
  document.head.append(script);
}

// Open on the census and area that have the most charts, and of those the latest and the widest.
function firstPick() {
  const counts = new Map();
  for (const chart of figures.charts.filter((each) => each.keys.join() === "census_id,area_id")) {
    for (const { key } of chart.views) counts.set(JSON.stringify(key), (counts.get(JSON.stringify(key)) ?? 0) + 1);
  }
  const widest = figures.areas.filter(([, , parent]) => !parent);
  const pairs = figures.censuses.flatMap(([census]) => widest.map(([area]) => [census, area]));
  const count = (pair) => counts.get(JSON.stringify(pair)) ?? 0;
  return pairs.reduce((best, pair) => (count(pair) > count(best) ? pair : best), pairs[0]) ?? [];
}

// A finding is about one census and area, which its chart must then show.
function pickFollowed() {
  for (const name of ["census", "area"]) {
    const wanted = followed?.[`${name}_id`];
    if ([...byId(name).options].some(({ value }) => value === wanted)) byId(name).value = wanted;
  }
}

// Plotly draws at a fixed width, and a printer gives no time to draw again after the page has been laid out.
function setWidths(width) {
  for (const plot of document.querySelectorAll(".js-plotly-plot")) Plotly.relayout(plot, { width, autosize: !width });
}

async function start() {
  figures.scenarios = new Map(figures.scenarios);
  figures.names = new Map([...Object.entries(figures.names), ...figures.areas.map(([id, name]) => [id, name])]);
  figures.outlines = new Map(Object.entries(figures.outlines));
  figures.parents = new Map(figures.areas.map(([id, , parent]) => [id, parent]));
  const path = (id) => lineage(id).reverse().map(areaName).join("\n");
  const areas = figures.areas.map(([id, name]) => [id, "\u2003".repeat(lineage(id).length - 1) + name, path(id)]);
  fill(byId("area"), areas.sort((one, other) => one[2].localeCompare(other[2], LOCALE)));
  fill(byId("census"), figures.censuses);
  byId("census").parentElement.style.display = figures.censuses.length ? "" : "none";
  const [census, area] = firstPick();
  if (census) [byId("census").value, byId("area").value] = [census, area];
  await loadPlotly();
  byId("picker").addEventListener("change", () => { hasPicked = true; forgetFinding(); drawAll(); });
  document.querySelectorAll("figure").forEach((card) => card.addEventListener("change", () => {
    if (followed?.target === card.id) forgetFinding();
    draw(card);
  }));
  addEventListener("finding", () => { pickFollowed(); drawAll(); });
  // A link may have been followed while Plotly was unpacked.
  pickFollowed();
  addEventListener("beforeprint", () => setWidths(PRINTED_WIDTH));
  addEventListener("afterprint", () => setWidths(null));
  await drawAll();
}

start();

// Every table of the page: it sorts, searches and downloads.

const FIRST_ROWS = 15;
const PRINTED_ROWS = 80;
// More columns than these may not fit across a page unless their words are broken.
const FEW_COLUMNS = 7;
const collator = new Intl.Collator(LOCALE, { numeric: true });

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function formatterOf({ kind, decimals }) {
  if (kind !== "number") return (value) => String(value ?? "");
  const small = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: decimals ?? 0, maximumFractionDigits: decimals ?? 4 });
  const large = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: decimals === undefined ? 4 : 0 });
  return (value) => (typeof value === "number" ? (Math.abs(value) < 1000 ? small : large).format(value) : value ?? "");
}

// A number is found as it is shown, and without its separators of thousands.
const withoutGroups = (text) => text.replace(/(?<=\d)[,. ](?=\d{3}(?!\d))/g, (mark) => (mark === DECIMAL_MARK ? mark : ""));

// Blanks come last, whichever way the column is sorted.
function compare(one, other, direction) {
  if (one === null || other === null) return (one === null) - (other === null);
  return direction * (typeof one === "number" && typeof other === "number" ? one - other : collator.compare(one, other));
}

function showTable(place) {
  const { title, columns, rows, is_cut } = JSON.parse(place.firstElementChild.textContent);
  const formats = columns.map(formatterOf);
  const isProse = columns.map((_, at) => rows.some((row) => row[at]?.length > 60));
  const classOf = (at) => (columns[at].kind !== "text" ? "number" : isProse[at] ? "prose" : "");
  const byPlace = [...rows];
  const apart = columns.map((column) => new Set((column.apart ?? []).map((at) => byPlace[at])));
  const shownAs = (row, at) => (apart[at].has(row) && row[at] !== null ? `(${formats[at](row[at])})` : formats[at](row[at]));
  const texts = new Map();
  let marked = new Set();
  let most = FIRST_ROWS;

  const search = element("input", { type: "search", placeholder: t("Search"), ariaLabel: t("Search {title}", { title }), oninput: fill });
  const count = element("span", { className: "quiet", role: "status" });
  const part = element("p", { className: "part" });
  const more = element("button", { type: "button", onclick: () => { most *= 20; fill(); } }, t("Show more"));
  const headings = columns.map(({ heading }, at) => element("th", { scope: "col", className: classOf(at) },
    element("button", { type: "button", onclick: () => sortBy(at) }, heading)));
  const body = element("tbody");
  const save = () => download(title, [columns.map(({ heading }) => heading), ...found()], is_cut || search.value.trim());

  function found() {
    // A space parts words, unless it is the language's own separator within a number.
    const typed = folded(search.value).split(GROUP_MARK.trim() ? /\s+/ : /\s+(?!\d{3}(?!\d))|(?<=\D|\d{4})\s+/);
    // A whole number is found whole, so that a year does not find every count that has its digits.
    const tests = typed.map(withoutGroups).filter(Boolean).map((word) => {
      const whole = /^\d+$/.test(word) && new RegExp(`(?<![\\d.,])${word}(?!\\d)`);
      return (text) => (whole ? whole.test(text) : text.includes(word));
    });
    const textOf = (row) => {
      if (!texts.has(row)) texts.set(row, row.map((cell, at) => withoutGroups(folded(formats[at](cell)))).join("\t"));
      return texts.get(row);
    };
    return tests.length ? rows.filter((row) => tests.every((holds) => holds(textOf(row)))) : rows;
  }

  function fill() {
    const matching = found();
    const shown = matching.slice(0, most);
    body.replaceChildren(...shown.map((row) => element("tr", { className: marked.has(row) ? "marked" : "" },
      ...row.map((_, at) => element("td", { className: classOf(at) }, shownAs(row, at))))));
    const counts = { shown: shown.length, found: matching.length, all: rows.length, words: search.value.trim() };
    count.textContent = shown.length === rows.length ? "" : counts.words
      ? t("{shown} of {found} rows found, among {all}", counts) : t("{shown} of {all} rows", counts);
    part.textContent = shown.length === rows.length ? "" : counts.words
      ? t("Only a part: {shown} of {all} rows, found by “{words}”.", counts) : t("Only a part: {shown} of {all} rows.", counts);
    more.hidden = shown.length === matching.length;
  }

  // Figures sort from the largest first, and names from A.
  function sortBy(at) {
    const now = headings[at].ariaSort;
    const isRising = now ? now === "descending" : columns[at].kind === "text";
    for (const heading of headings) heading.ariaSort = null;
    headings[at].ariaSort = isRising ? "ascending" : "descending";
    rows.sort((one, other) => apart[at].has(one) - apart[at].has(other) || compare(one[at], other[at], isRising ? 1 : -1));
    fill();
  }

  place.addEventListener("mark", ({ detail: places }) => {
    if (!places.length && !marked.size) return;
    marked = new Set(places.map((at) => byPlace[at]));
    if (marked.size) search.value = "";
    rows.sort((one, other) => marked.has(other) - marked.has(one));
    fill();
  });
  addEventListener("beforeprint", () => {
    const onScreen = most;
    if (found().length <= PRINTED_ROWS) most = PRINTED_ROWS;
    fill();
    most = onScreen;
  });
  addEventListener("afterprint", fill);
  search.hidden = rows.length <= 10;
  const table = element("table", { className: columns.length > FEW_COLUMNS ? "is-wide" : "" }, element("thead", {}, element("tr", {}, ...headings)), body);
  place.append(
    search,
    part,
    element("div", { className: "scroll", tabIndex: 0, role: "region", ariaLabel: title }, table),
    element("div", { className: "tools" },
      element("button", { type: "button", ariaLabel: t("Download CSV of {title}", { title }), onclick: save }, t("Download CSV")), more, count),
  );
  fill();
}

document.querySelectorAll(".table").forEach(showTable);

// Paper cannot be unfolded.
addEventListener("beforeprint", () => {
  const closed = document.querySelectorAll(".failure details:not([open]), .files details:not([open])");
  closed.forEach((each) => { each.open = true; });
  addEventListener("afterprint", () => closed.forEach((each) => { each.open = false; }), { once: true });
});

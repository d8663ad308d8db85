// CSV that a spreadsheet opens as it is.

// Where a comma marks decimals, spreadsheets part cells by semicolons.
const CELL_MARK = DECIMAL_MARK === "," ? ";" : ",";

function csvCell(value) {
  if (typeof value !== "string") return String(value ?? "").replace(".", DECIMAL_MARK);
  // A spreadsheet would run a name that begins like a formula.
  const text = /^[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function download(title, rows, isPart) {
  const marks = [document.body.dataset.status === "failed" && t("failed load"), title, isPart && t("part")];
  const link = document.createElement("a");
  link.download = `${folded(marks.filter(Boolean).join(" ")).replace(/\W+/g, "-")}.csv`;
  // Without the byte order mark, Excel garbles accents.
  const text = `\ufeff${rows.map((row) => row.map(csvCell).join(CELL_MARK)).join("\r\n")}\r\n`;
  link.href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  link.click();
}

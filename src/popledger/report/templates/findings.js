// The links of the findings. Each shows its sentence beside the figures that it is about, and has them marked.

const pointers = JSON.parse(byId("pointers").textContent);
// The pointer of the finding that was followed, until the reader chooses something else.
let followed = null;

function forgetFinding() {
  followed = null;
  for (const each of document.querySelectorAll(".finding")) each.hidden = true;
  for (const table of document.querySelectorAll("article .table")) table.dispatchEvent(new CustomEvent("mark", { detail: [] }));
}

function followFinding({ currentTarget: link }) {
  forgetFinding();
  followed = pointers[link.dataset.finding];
  const target = byId(followed.target);
  Object.assign(target.querySelector(".finding"), { textContent: link.previousElementSibling.textContent, hidden: false });
  target.querySelector(".table")?.dispatchEvent(new CustomEvent("mark", { detail: followed.rows }));
  dispatchEvent(new Event("finding"));
}

document.querySelectorAll("#findings a").forEach((link) => link.addEventListener("click", followFinding));

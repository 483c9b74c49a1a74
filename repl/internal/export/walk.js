{
  const walk = document.currentScript.parentNode;
  const steps = walk.querySelectorAll(".step");
  const forests = walk.querySelectorAll(".trees");
  const pane = walk.querySelector(".consulted");
  const table = pane.querySelector("table");
  let at = 0;

  const light = (step) => {
    for (const cell of table.querySelectorAll(".lit, .active")) cell.className = "";
    if (!step.dataset.row) return;
    const row = table.tBodies[0].rows[step.dataset.row];
    const column = Number(step.dataset.column) + 1;
    const cell = row.cells[column];
    cell.className = "fails" in step.dataset ? "lit failed" : "lit";
    row.cells[0].className = table.tHead.rows[0].cells[column].className = "active";
    pane.scrollTo(cell.offsetLeft - pane.clientWidth / 2, cell.offsetTop - pane.clientHeight / 2);
  };

  const go = (move) => {
    const last = steps.length - 1;
    at = { first: 0, back: Math.max(at - 1, 0), next: Math.min(at + 1, last), last }[move];
    steps.forEach((step, i) => (step.hidden = forests[i].hidden = i !== at));
    walk.querySelector("output").textContent = `step ${at + 1} of ${steps.length}`;
    light(steps[at]);
  };

  // Of several walks on a page, the keys move the one that was clicked last.
  window.walkInUse ??= walk;
  walk.addEventListener("click", (event) => {
    window.walkInUse = walk;
    if (event.target.dataset.go) go(event.target.dataset.go);
  });
  document.addEventListener("keydown", (event) => {
    const move = { ArrowRight: "next", " ": "next", ArrowLeft: "back", Home: "first", End: "last" }[event.key];
    const pressesButton = event.key === " " && event.target.tagName === "BUTTON";
    const isTyping = event.target.matches?.("input, textarea, select");
    const isShortcut = event.altKey || event.ctrlKey || event.metaKey;
    if (!move || window.walkInUse !== walk || pressesButton || isTyping || isShortcut) return;
    event.preventDefault();
    go(move);
  });
  go("first");
}

// What every page shares. The pages work without it.
document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm || event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-print]")) print();
  if (target.closest("[data-back]")) history.back();
});

document.addEventListener("change", ({ target }) => {
  const name = target.dataset.all;
  if (!name) return;
  for (const box of document.getElementsByName(name)) box.checked = target.checked;
});

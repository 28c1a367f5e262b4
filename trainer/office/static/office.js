// What every page shares. The pages work without it.
document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm || event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-print]")) print();
  if (target.closest("[data-back]")) history.back();
  if (target.dataset.horn) soundHorn(target.dataset.horn);
});

document.addEventListener("change", ({ target }) => {
  const picker = target.closest("[data-picker]");
  if (target.dataset.all) {
    for (const box of document.getElementsByName(target.dataset.all)) {
      if ((picker || document).contains(box) && !box.closest("[hidden]")) box.checked = target.checked;
    }
  }
  if (picker) picker.querySelector("[data-count]").textContent = picker.querySelectorAll("[name]:checked").length;
  if (target.dataset.resubmit) document.getElementById(target.dataset.resubmit).click();
});

document.addEventListener("input", ({ target }) => {
  if (!target.matches("[data-narrow]")) return;
  const plain = (text) => text.toLowerCase().replace(/[’ʼ`]/g, "'");
  const words = plain(target.value).split(/\s+/);
  for (const row of target.closest("[data-picker]").querySelectorAll("tbody tr")) {
    const text = plain([...row.cells].map((cell) => cell.textContent).join(" "));
    row.hidden = !words.every((word) => text.includes(word));
  }
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("[data-narrow]")) event.preventDefault();
});

addEventListener("load", () => {
  for (const frame of document.querySelectorAll("iframe[data-fit]")) {
    const page = frame.contentDocument.documentElement;
    new ResizeObserver(() => (frame.style.height = `${page.offsetHeight + 4}px`)).observe(page);
  }
});

for (const { id } of document.querySelectorAll("[data-live]")) {
  setInterval(async () => {
    const shown = document.getElementById(id);
    if (document.hidden || shown.contains(document.activeElement)) return;
    const html = await fetch(location.href).then((answer) => answer.text(), () => "");
    const fresh = new DOMParser().parseFromString(html, "text/html").getElementById(id);
    if (fresh) document.getElementById(id).replaceWith(fresh);
  }, 10000);
}

// The same chord and lengths as the simulator's horn. An empty pattern only stops the last one.
let horn = null;
function soundHorn(pattern) {
  horn?.close();
  horn = pattern ? new AudioContext() : null;
  if (!horn) return;
  const valve = new GainNode(horn, { gain: 0 });
  valve.connect(horn.destination);
  let at = horn.currentTime + 0.1;
  for (const blast of pattern) {
    valve.gain.setTargetAtTime(0.3, at, 0.006);
    at += blast === "." ? 0.3 : 1.2;
    valve.gain.setTargetAtTime(0, at, 0.006);
    at += 0.2;
  }
  for (const [frequency, gain] of [[330, 0.4], [420, 0.35], [660, 0.2], [840, 0.1]]) {
    const tone = new OscillatorNode(horn, { frequency });
    tone.connect(new GainNode(horn, { gain })).connect(valve);
    tone.start();
    tone.stop(at);
  }
}

// The ticket a question at a time. Each change waits in `unsent` until the office has said that it is on its disk.
(() => {
  const byId = (id) => document.getElementById(id);
  const form = byId("ticket");
  const questions = [...form.querySelectorAll(".question")];
  const sheets = [...questions, byId("summary")];
  const tiles = [...form.querySelectorAll(".tiles button")];
  const POLL = 5000, RETRY = 1500, TYPING = 700, PATIENCE = 40000, LAST_MINUTES = 300;
  const shelf = `unsent ${form.dataset.owner}`;

  const unsent = new Map();
  let shown = 0, left = Number(form.dataset.left), noted = performance.now();
  let talking = false, handingIn = false, gone = false, timer;
  // Whoever comes back too late is not handed in at once, so that an instructor can still give time.
  let late = left <= 0;

  const fields = (position) => [...questions[position].querySelectorAll("[name]")];
  const tickable = (field) => field.type === "radio" || field.type === "checkbox";
  const given = (field) => (tickable(field) ? field.checked : field.value.trim() !== "");
  const refusal = (position) => questions[position].querySelector("[data-refusal]");
  const isFlagged = (position) => form.elements[`flag${position}`].checked;
  const secondsLeft = () => Math.max(0, left - (performance.now() - noted) / 1000);

  function isComplete(position) {
    const own = fields(position).filter((field) => field.name.startsWith("q"));
    return own.every(({ name }) => own.some((field) => field.name === name && given(field)));
  }

  function paint() {
    const states = { unanswered: (at) => !isComplete(at), refused: (at) => !refusal(at).hidden, flagged: isFlagged };
    for (const [state, holds] of Object.entries(states)) {
      const numbers = tiles.flatMap((tile, at) => (tile.classList.toggle(state, holds(at)) ? [at + 1] : []));
      byId(state).hidden = !numbers.length;
      byId(state).querySelector("b").textContent = numbers.join(", ");
    }
    tiles.forEach((tile, at) => tile.setAttribute("aria-current", at === shown));
    byId("saving").hidden = !unsent.size;
    byId("unsaved").hidden = unsent.size > 0 || byId("refused").hidden;
    byId("saved").hidden = unsent.size > 0 || !byId("refused").hidden;
    byId("late").hidden = !late;
  }

  function paintClock() {
    const seconds = Math.ceil(secondsLeft());
    byId("clock").textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
    byId("clock").classList.toggle("failed", seconds < LAST_MINUTES);
  }

  function show(position) {
    shown = late || handingIn ? questions.length : Math.min(Math.max(0, position), questions.length);
    sheets.forEach((sheet, at) => (sheet.hidden = at !== shown));
    byId("previous").disabled = shown === 0;
    byId("next").hidden = shown === questions.length;
    sheets[shown].querySelector("h2").focus({ preventScroll: true });
    scrollTo(0, 0);
    soundHorn(sheets[shown].querySelector("[data-horn]")?.dataset.horn);
    paint();
  }

  // Kept in the tab's storage too, to outlive a reload. A browser may forbid that.
  function shelve() {
    try {
      if (unsent.size) sessionStorage.setItem(shelf, JSON.stringify([...unsent]));
      else sessionStorage.removeItem(shelf);
    } catch {}
  }

  function unshelve() {
    try {
      for (const [position, pairs] of JSON.parse(sessionStorage.getItem(shelf) || "[]")) {
        for (const field of fields(position)) {
          const values = pairs.filter(([name]) => name === field.name).map(([, value]) => value);
          if (tickable(field)) field.checked = values.includes(field.value);
          else field.value = values[0] ?? "";
        }
        unsent.set(position, pairs);
      }
    } catch {}
  }

  function changed(position, delay = 0) {
    unsent.set(position, fields(position).filter(given).map(({ name, value }) => [name, value]));
    shelve();
    paint();
    talkIn(delay);
  }

  function talkIn(delay) {
    clearTimeout(timer);
    timer = setTimeout(talk, delay);
  }

  async function ask(path, pairs) {
    const stop = new AbortController(), patience = setTimeout(() => stop.abort(), PATIENCE);
    const sent = pairs && { method: "POST", body: new URLSearchParams([["csrf", form.elements.csrf.value], ...pairs]) };
    try {
      const answer = await fetch(`${location.pathname}/${path}`, { ...sent, signal: stop.signal });
      byId("signed-out").hidden = !(answer.redirected || [403, 404].includes(answer.status));
      if (!answer.ok || answer.redirected) throw new Error(answer.statusText);
      return await answer.json();
    } finally {
      clearTimeout(patience);
    }
  }

  // One request at a time, so that an older answer cannot overtake a newer one.
  async function talk() {
    if (talking || gone) return;
    talking = true;
    try {
      const [position, pairs] = [...unsent][0] || [];
      const state = await (pairs ? ask(`answers/${position}`, pairs) : handingIn ? ask("hand-in", []) : ask("clock"));
      if (pairs && unsent.get(position) === pairs) {
        unsent.delete(position);
        refusal(position).textContent = state.refusal || "";
        refusal(position).hidden = !state.refusal;
        // Nobody hands in believing that a refused answer was taken.
        if (state.refusal) handingIn = false;
      }
      byId("away").hidden = true;
      heard(state);
      talkIn(unsent.size || handingIn ? 0 : late ? POLL : Math.min(POLL, left * 1000 + 100));
    } catch {
      byId("away").hidden = !byId("signed-out").hidden;
      talkIn(RETRY);
    }
    talking = false;
    byId("hand-in").disabled = handingIn;
    shelve();
    paint();
  }

  // Only the office says that time is up: its own outage is not charged.
  function heard(state) {
    [left, noted] = [state.seconds_left, performance.now()];
    if (state.stage !== "theory") {
      gone = true;
      unsent.clear();
      location.replace(location.pathname);
    } else if (left > 0) late = false;
    else if (!late) handingIn = true;
  }

  function number(step, rank) {
    const steps = [...step.closest("fieldset").querySelectorAll("select")];
    const ordered = steps.filter((each) => each !== step && each.value).sort((a, b) => a.value - b.value);
    if (rank) ordered.splice(rank - 1, 0, step);
    for (const each of steps) each.value = ordered.indexOf(each) + 1 || "";
  }

  questions.forEach((question, position) => {
    question.addEventListener("input", ({ target }) => {
      if (target.matches(".step select")) number(target, Number(target.value));
      changed(position, target.type === "text" ? TYPING : 0);
    });
    question.addEventListener("click", ({ target }) => {
      const step = !target.closest("select") && target.closest(".step")?.querySelector("select");
      if (!step) return;
      number(step, step.value ? 0 : Infinity);
      changed(position);
    });
    tiles[position].addEventListener("click", () => show(position));
  });
  byId("previous").addEventListener("click", () => show(shown - 1));
  byId("next").addEventListener("click", () => show(shown + 1));
  byId("finish").addEventListener("click", () => show(questions.length));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    // Enter in a field presses the first button, which is «Save».
    if (event.submitter !== byId("hand-in")) return show(shown + 1);
    handingIn = byId("hand-in").disabled = true;
    talkIn(0);
  });
  addEventListener("beforeunload", (event) => unsent.size && byId("signed-out").hidden && event.preventDefault());

  for (const part of form.querySelectorAll("[data-scripted]")) part.hidden = false;
  byId("save").hidden = true;
  unshelve();
  show(sheets.findIndex((_sheet, position) => position === questions.length || !isComplete(position)));
  setInterval(paintClock, 250);
  talkIn(unsent.size ? 0 : Math.min(POLL, left * 1000));
})();

// The editor's page. It knows nothing of lessons: it sends the text and one change, and lays the answer over itself.
const editor = document.getElementById("editor");
const find = (selector) => editor.querySelector(selector);
const named = (name) => find(`[name=${name}]`);
const nodeAt = (path) => [...editor.querySelectorAll("[data-node]")].find((each) => sameData(each.dataset.node, path));
const sameData = (json, path) => JSON.stringify(JSON.parse(json)) === JSON.stringify(path);

let text = named("text").value;
let saved = text;
let queue = Promise.resolve();
let waiting = 0;
let reshaping = false;
let aim = null;
let typing = null;
let shownMap = null;
const versions = { back: [], forward: [] };

function remember(next) {
  if (next === text) return;
  versions.back.push(text);
  versions.forward.length = 0;
  text = next;
}

// One request at a time, since each changes the text that the next begins with.
function send(what, change, then) {
  takeTyped();
  waiting += 1;
  editor.setAttribute("aria-busy", "true");
  queue = queue.then(() => ask(what, change)).then(
    (answer) => finish(answer, then),
    () => finish(null),
  );
}

async function ask(what, change) {
  if (what in versions && versions[what].length) {
    versions[what === "back" ? "forward" : "back"].push(text);
    text = versions[what].pop();
  }
  const sent = text;
  const body = new FormData();
  for (const each of editor.querySelectorAll(".bar [name]")) body.set(each.name, each.value);
  for (const [name, value] of Object.entries({ text, do: what, change: JSON.stringify(change ?? null) })) body.set(name, value);
  editor.classList.toggle("checking", what === "check");
  const headers = { "X-CSRF-Token": await token() };
  const response = await fetch(editor.dataset.address, { method: "POST", body, headers });
  if (!response.ok) throw new Error(response.statusText);
  if (response.status === 204) {
    saved = text;
    location.assign(response.headers.get("Location"));
    return new Promise(() => {});
  }
  const answer = document.createElement("div");
  answer.innerHTML = await response.text();
  if (text === sent) remember(answer.querySelector("#text").value);
  return answer;
}

// Signing in again gives a new token.
async function token() {
  const meta = document.querySelector("meta[name=csrf-token]");
  if (!document.getElementById("lost").hidden) {
    const page = new DOMParser().parseFromString(await (await fetch("/")).text(), "text/html");
    meta.content = page.querySelector("meta[name=csrf-token]").content;
  }
  return meta.content;
}

function finish(answer, then) {
  waiting -= 1;
  const lost = document.getElementById("lost");
  lost.hidden = Boolean(answer);
  if (!answer) lost.scrollIntoView({ block: "center" });
  editor.classList.remove("checking");
  if (waiting) return;
  if (answer) overlay(editor, answer);
  reshaping = false;
  settle();
  if (answer) then?.();
  if (answer && find("#answer").children.length) find("#answer").scrollIntoView({ block: "nearest" });
}

// Elements are kept where they can be, so that focus, scrolling and a click under way survive.
function overlay(old, fresh) {
  const children = [...fresh.childNodes];
  while (old.childNodes.length > children.length) old.lastChild.remove();
  children.forEach((next, index) => {
    const now = old.childNodes[index];
    if (!now) return old.append(next);
    if (now.nodeName !== next.nodeName || now.dataset?.path !== next.dataset?.path) return now.replaceWith(next);
    if (now.nodeType !== Node.ELEMENT_NODE) return (now.nodeValue = next.nodeValue);
    if (now.matches("svg, datalist") && now.isEqualNode(next)) return;
    const { value, checked } = next;
    const beingTyped = now.typedIn && now === document.activeElement;
    const typed = now.value;
    for (const { name } of [...now.attributes]) if (!next.hasAttribute(name)) now.removeAttribute(name);
    for (const each of next.attributes) if (now.getAttribute(each.name) !== each.value) now.setAttribute(each.name, each.value);
    overlay(now, next);
    if (!now.matches("input, select, textarea")) return;
    if (now.value !== (beingTyped ? typed : value)) now.value = beingTyped ? typed : value;
    now.checked = checked;
  });
}

function settle() {
  editor.removeAttribute("aria-busy");
  editor.classList.toggle("dirty", text !== saved);
  for (const each of editor.querySelectorAll("[data-history]")) each.disabled = !versions[each.dataset.history].length;
  const strip = find(".strip");
  if (strip && strip.dataset.map !== shownMap) {
    const flag = strip.querySelector(".flag");
    if (flag) strip.scrollLeft += flag.getBoundingClientRect().left - strip.getBoundingClientRect().left - strip.clientWidth / 3;
    shownMap = strip.dataset.map;
  }
}

function takeTyped() {
  if (typing === null) return;
  clearTimeout(typing);
  typing = null;
  named("text").typedIn = false;
  remember(named("text").value);
}

function reveal(node) {
  if (!node) return;
  node.scrollIntoView({ block: "nearest" });
  node.classList.add("fresh");
  const fields = [...node.querySelectorAll(".control :is(input, select, textarea)")];
  (fields.find((each) => !each.value && !each.placeholder) ?? fields[0])?.focus({ preventScroll: true });
}

function revealAdded(path) {
  const node = nodeAt(path);
  const last = node?.querySelector(":scope > .parts > :last-child");
  reveal(last && typeof JSON.parse(last.dataset.node).at(-1) === "number" ? last : node);
}

function valueOf(holder) {
  const inputs = [...holder.querySelectorAll("input")];
  if (holder.dataset.many === "ticks") return inputs.filter((each) => each.checked).map((each) => each.value);
  if (holder.dataset.many) {
    const ends = inputs.map((each) => each.value.trim()).filter(Boolean);
    return ends.length === 2 ? ends : ends.join("");
  }
  return holder.type === "checkbox" ? String(holder.checked) : holder.value;
}

function takeAim(button) {
  aim = button && JSON.parse(button.dataset.target);
  if (!button) return delete editor.dataset.aiming;
  editor.dataset.aiming = button.dataset.aim;
  find("#map").scrollIntoView({ block: "nearest" });
}

function pick(place) {
  const path = aim;
  takeAim(null);
  if (path) return send("edit", { do: "set", path, value: place.name }, () => reveal(nodeAt(path)));
  send("pick", [place.kind, place.name, place.track, place.at], () => find("#offers").scrollIntoView({ block: "nearest" }));
}

function goTo({ go, line }) {
  const path = JSON.parse(go);
  if (path.length) return reveal(nodeAt(path));
  const box = named("text");
  const lines = box.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  box.focus();
  box.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
}

function download() {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([named("text").value], { type: "application/yaml" }));
  link.download = `${named("name")?.value || named("name")?.placeholder || named("kind").value}.yaml`;
  link.click();
  URL.revokeObjectURL(link.href);
}

editor.addEventListener("input", ({ target }) => {
  target.typedIn = true;
  if (target.id !== "text") return;
  clearTimeout(typing);
  typing = setTimeout(() => send("show"), 500);
});

editor.addEventListener("change", ({ target }) => {
  target.typedIn = false;
  const holder = target.closest("[data-path]");
  if (holder) send("edit", { do: "set", path: JSON.parse(holder.dataset.path), value: valueOf(holder) });
  if (target.dataset.swap) send("edit", { do: "swap", path: JSON.parse(target.dataset.swap), value: target.value });
});

editor.addEventListener("click", ({ target }) => {
  const place = target.closest(".place");
  if (place) return pick(place.dataset);
  const button = target.closest("button");
  if (!button) return;
  const { dataset } = button;
  // Until the answer has come, the paths of these buttons may name other items.
  if (dataset.change && !reshaping) {
    const change = JSON.parse(dataset.change);
    reshaping = true;
    send("edit", change, () => change.do === "add" && revealAdded(change.path));
  }
  if (dataset.do || dataset.history) send(dataset.do || dataset.history);
  if (dataset.aim) takeAim(button);
  if (dataset.go) goTo(dataset);
  if ("download" in dataset) queue.then(download);
});

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") takeAim(null);
  if (!event.ctrlKey && !event.metaKey) return;
  if (event.code === "KeyS") {
    event.preventDefault();
    document.activeElement.blur();
    send("save");
  } else if (event.code === "KeyZ" && !event.target.matches("input:not([type=checkbox]), textarea")) {
    send(event.shiftKey ? "forward" : "back");
  }
});

addEventListener("beforeunload", (event) => {
  if (text !== saved || typing !== null || (document.activeElement?.typedIn ?? false)) event.preventDefault();
});

settle();

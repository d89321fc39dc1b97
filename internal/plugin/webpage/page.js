// The page is whole without this script, which adds sorting, pan, zoom and search.
// Hostnames come from routers, so nothing here turns a string into markup.
"use strict";

document.documentElement.classList.add("live");

addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll("table").forEach(makeSortable);
  const frame = document.getElementById("map");
  if (frame) {
    const map = new NetworkMap(frame);
    followPointer(map);
    followKeysAndButtons(map);
    followSearch(map);
    followLinks(map);
  }
});

function makeSortable(table) {
  // Digits compare as numbers, so that r9 comes before r10, and 7.9.1 before 7.11.2.
  const collator = new Intl.Collator("en", { numeric: true });
  const headings = [...table.tHead.rows[0].cells];
  headings.forEach((heading, column) => {
    const button = document.createElement("button");
    button.append(...heading.childNodes);
    heading.append(button);
    button.addEventListener("click", () => {
      const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
      headings.forEach((other) => other.removeAttribute("aria-sort"));
      heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      const rows = [...table.tBodies[0].rows].map((row) => ({ row, key: row.cells[column].dataset.key ?? row.cells[column].textContent }));
      rows.sort((a, b) => direction * collator.compare(a.key, b.key));
      table.tBodies[0].replaceChildren(...rows.map(({ row }) => row));
    });
  });
}

// A view is the point of the drawing at the middle of the frame, and a scale:
// how many units of the drawing one pixel covers.
class NetworkMap {
  static closest = 0.4;
  static legibleScale = 3;

  constructor(frame) {
    this.frame = frame;
    this.sheet = frame.querySelector("#sheet");
    this.svg = frame.querySelector("svg");
    const { width, height } = this.svg.viewBox.baseVal;
    this.size = { width, height };
    this.routers = new Map([...this.svg.querySelectorAll(".routers > g")].map((element) => {
      const [x, y] = element.dataset.at.split(" ").map(Number);
      return [element.id, { element, x, y, name: element.dataset.name, systemID: element.dataset.id }];
    }));
    this.adjacent = document.createElementNS(this.svg.namespaceURI, "g");
    this.adjacent.classList.add("adjacent");
    this.svg.querySelector(".routers").before(this.adjacent);
    // Flags were placed to fit the picture at this scale, so they never grow past it.
    this.flagScale = width / this.svg.getAttribute("width");
    this.fit();
    addEventListener("resize", () => this.view === this.fitted ? this.fit() : this.draw());
    // Paper gets the whole network, wherever the reader has wandered.
    addEventListener("beforeprint", () => this.showRegion(0, 0, width, height, this.flagScale));
    addEventListener("afterprint", () => this.draw());
  }

  get whole() {
    const { width, height } = this.size;
    return { x: width / 2, y: height / 2, scale: Math.max(width / this.frame.clientWidth, height / this.frame.clientHeight, 0.8) };
  }

  fit() {
    this.view = this.fitted = this.whole;
    this.draw();
  }

  pan(right, down) {
    const { x, y, scale } = this.view;
    this.moveTo(x - right * scale, y - down * scale, scale);
  }

  // The point that is so many pixels from the middle of the frame stays where it is.
  zoom(factor, right = 0, down = 0) {
    const { x, y, scale } = this.view;
    const next = clamp(scale / factor, NetworkMap.closest, this.whole.scale);
    this.moveTo(x + right * (scale - next), y + down * (scale - next), next);
  }

  // Drawing thousands of links takes too long for each frame of a gesture. The
  // last drawing is slid and stretched instead, until the gesture rests.
  moveTo(x, y, scale) {
    this.view = { x: clamp(x, 0, this.size.width), y: clamp(y, 0, this.size.height), scale };
    const stretch = this.drawn.scale / scale;
    const right = (this.drawn.x - this.view.x) / scale + (1 - stretch) * this.frame.clientWidth / 2;
    const down = (this.drawn.y - this.view.y) / scale + (1 - stretch) * this.frame.clientHeight / 2;
    this.sheet.style.transform = `translate(${right}px, ${down}px) scale(${stretch})`;
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.draw(), 120);
  }

  draw() {
    clearTimeout(this.resting);
    const { x, y, scale } = this.drawn = this.view;
    const width = this.frame.clientWidth * scale, height = this.frame.clientHeight * scale;
    this.showRegion(x - width / 2, y - height / 2, width, height, scale);
    this.frame.classList.toggle("close", scale < 1.5);
    for (const router of this.routers.values()) {
      const inSight = Math.abs(router.x - x) < width / 2 + 120 && Math.abs(router.y - y) < height / 2 + 30;
      router.element.classList.toggle("legible", inSight && scale <= NetworkMap.legibleScale);
    }
  }

  showRegion(left, top, width, height, scale) {
    this.sheet.style.transform = "";
    this.svg.setAttribute("viewBox", `${left} ${top} ${width} ${height}`);
    for (const flag of this.svg.querySelectorAll(".flags > g")) {
      const { x, y } = this.routers.get(flag.dataset.for);
      flag.setAttribute("transform", `translate(${x} ${y}) scale(${Math.min(scale, this.flagScale)})`);
    }
  }

  select(router) {
    this.svg.querySelector(".selected")?.classList.remove("selected");
    router.element.classList.add("selected");
    const links = this.svg.querySelectorAll(`.links [data-ends~="${router.element.id}"]`);
    this.adjacent.replaceChildren(...[...links].map((link) => link.cloneNode()));
    const ends = new Set([...links].flatMap((link) => link.dataset.ends.split(" ")));
    const neighbors = [...ends].filter((id) => id !== router.element.id).map((id) => this.routers.get(id).name);
    const more = neighbors.length > 20 ? ` and ${neighbors.length - 20} more` : "";
    document.getElementById("selected").textContent = router.element.querySelector("title").textContent +
      (neighbors.length > 0 ? `; adjacent to ${neighbors.slice(0, 20).join(", ")}${more}` : "");
  }

  goTo(router) {
    this.select(router);
    this.view = { x: router.x, y: router.y, scale: Math.min(this.view.scale, 1) };
    this.draw();
  }
}

function clamp(value, least, most) {
  return Math.min(Math.max(value, least), most);
}

function followPointer(map) {
  const { frame } = map;
  let press = null;
  frame.addEventListener("pointerdown", (event) => {
    if (event.button === 0 && event.isPrimary) {
      press = { x: event.clientX, y: event.clientY, travelled: 0, router: map.routers.get(event.target.closest(".routers > g")?.id) };
      frame.setPointerCapture(event.pointerId);
    }
  });
  frame.addEventListener("pointermove", (event) => {
    if (press && event.isPrimary) {
      const right = event.clientX - press.x, down = event.clientY - press.y;
      press = { ...press, x: event.clientX, y: event.clientY, travelled: press.travelled + Math.hypot(right, down) };
      map.pan(right, down);
    }
  });
  frame.addEventListener("pointerup", () => {
    if (press?.router && press.travelled < 5) {
      map.select(press.router);
    }
    press = null;
  });
  frame.addEventListener("pointercancel", () => { press = null; });
  frame.addEventListener("wheel", (event) => {
    // Someone who is scrolling down the page must be able to get past the map.
    if (event.ctrlKey || event.metaKey || document.activeElement === frame) {
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
      const { left, top, width, height } = frame.getBoundingClientRect();
      map.zoom(2 ** (-pixels / 240), event.clientX - left - width / 2, event.clientY - top - height / 2);
    }
  }, { passive: false });
}

function followKeysAndButtons(map) {
  const step = 80;
  const actions = new Map([
    ["+", () => map.zoom(2)], ["=", () => map.zoom(2)], ["-", () => map.zoom(0.5)], ["0", () => map.fit()],
    ["ArrowLeft", () => map.pan(step, 0)], ["ArrowRight", () => map.pan(-step, 0)],
    ["ArrowUp", () => map.pan(0, step)], ["ArrowDown", () => map.pan(0, -step)],
  ]);
  map.frame.addEventListener("keydown", (event) => {
    if (actions.has(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      actions.get(event.key)();
    }
  });
  for (const [id, key] of [["zoom-in", "+"], ["zoom-out", "-"], ["fit", "0"]]) {
    document.getElementById(id).addEventListener("click", actions.get(key));
  }
}

function followSearch(map) {
  const input = document.getElementById("search"), output = document.getElementById("matches");
  let found = [], shown = -1;
  const show = (index) => {
    shown = index % found.length;
    map.goTo(found[shown]);
    output.textContent = `${shown + 1} of ${found.length}`;
  };
  input.addEventListener("input", () => {
    const wanted = input.value.trim().toLowerCase();
    const matches = (router) => wanted !== "" && [router.name, router.systemID].some((s) => s.toLowerCase().includes(wanted));
    // The shortest name comes first, so that r1 is found before r10.
    found = [...map.routers.values()].filter(matches).sort((a, b) => a.name.length - b.name.length);
    shown = -1;
    const marked = new Set(found);
    map.routers.forEach((router) => router.element.classList.toggle("found", marked.has(router)));
    if (found.length === 1) {
      show(0);
    } else if (found.length > 1) {
      output.textContent = `${found.length} routers match. Press Enter to visit each.`;
    } else {
      output.textContent = wanted && "No router matches.";
    }
  });
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && found.length > 0) {
      show(shown + 1);
    }
  });
}

// A router's name in a table leads to it on the map.
function followLinks(map) {
  document.addEventListener("click", (event) => {
    const router = map.routers.get(event.target.closest("a")?.hash.slice(1));
    if (router) {
      event.preventDefault();
      map.goTo(router);
      map.frame.scrollIntoView({ block: "nearest" });
    }
  });
}

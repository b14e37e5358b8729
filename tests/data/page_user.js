// Appended to the page of examples/plant. It acts as a user would, and leaves what it saw in #seen.
{
  const seen = {};
  const sheet = document.querySelector("#view svg");
  const panel = () => document.getElementById("details").innerText;
  const viewBox = () => sheet.getAttribute("viewBox").split(" ").map(Number);
  const symbol = (name) => document.querySelector(`g[data-name="${name}"]`);

  function act(type, Kind, x, y, more = {}) {
    const init = { clientX: x, clientY: y, bubbles: true, cancelable: true, ...more };
    document.elementFromPoint(x, y).dispatchEvent(new Kind(type, init));
  }

  function drag(x, y, right) {
    act("pointerdown", PointerEvent, x, y);
    act("pointermove", PointerEvent, x + right, y);
    act("pointerup", PointerEvent, x + right, y);
    act("click", MouseEvent, x + right, y);
  }

  function click(element) {
    const box = element.getBoundingClientRect();
    drag(box.x + box.width / 2, box.y + box.height / 3, 0);
    return panel();
  }

  function find(text) {
    const field = document.getElementById("search");
    field.value = text;
    field.dispatchEvent(new Event("input"));
    field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
    return [...document.querySelectorAll("#results button")].map((button) => button.textContent);
  }

  seen.drum = click(symbol("V-101"));
  seen.pump = click(symbol("P-101A tag").querySelector("text"));
  [...document.querySelectorAll("#details button")].find((button) => button.textContent === "80-P-1003").click();
  seen.followed = panel();
  seen.selected = [...document.querySelectorAll(".selected")].map((group) => group.dataset.name);
  seen.byClass = find("pump");
  seen.byTag = find("e-101");
  seen.found = panel();

  seen.whole = viewBox();
  act("wheel", WheelEvent, 300, 300, { deltaY: -500 });
  seen.zoomed = viewBox();
  drag(300, 300, 100);
  seen.panned = viewBox();
  seen.afterDrag = panel();
  document.getElementById("fit").click();
  seen.fitted = viewBox();

  [...document.querySelectorAll("#layers label")].find((label) => label.innerText.includes("instruments")).click();
  seen.hiddenWidth = symbol("LT-101").getBoundingClientRect().width;
  seen.title = document.title;
  seen.attacked = "attacked" in window;

  const report = Object.assign(document.createElement("pre"), { id: "seen", textContent: JSON.stringify(seen) });
  document.body.append(report);
}

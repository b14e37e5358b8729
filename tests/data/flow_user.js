// Appended to the page of examples/dexpi. It picks things by their tags, and leaves what lit up in #seen.
{
  const seen = {};
  const lit = (direction) =>
    [...new Set([...document.querySelectorAll(`g.${direction}:not(.selected)`)].map((group) => group.dataset.symbolizes))]
      .map((id) => ({ id: Number(id), name: objects[id].tag }));
  for (const tag of ["P4711", "water return", "PIC4713"]) {
    const field = document.getElementById("search");
    field.value = tag;
    field.dispatchEvent(new Event("input"));
    field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
    seen[tag] = { downstream: lit("downstream"), upstream: lit("upstream") };
  }
  document.body.append(Object.assign(document.createElement("pre"), { id: "seen", textContent: JSON.stringify(seen) }));
}

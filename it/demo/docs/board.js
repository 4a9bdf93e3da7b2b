// The demo's application: a board of notes, which the pages' links act on.
{
  const board = /** @type {HTMLElement} */ (document.getElementById("board"));

  cmdlink.register("note.add", ({ text, stars = 0 }) => {
    const note = document.createElement("li");
    note.textContent = `${text} ${"★".repeat(Math.min(5, Math.max(0, stars)))}`;
    board.append(note);
  });
  cmdlink.register("notes.clear", () => board.replaceChildren());
  cmdlink.register("view.show", ({ view }) => {
    board.className = view;
  });
}

// The form in which the reader gives or confirms values.

import { catalog, describe } from "./commands.js";
import { choicesOf, faultOf } from "./values.js";
import { element, matchPage } from "./view.js";

/** @import {Parameter} from "./commands.js" */

/**
 * Shows a form, and gives its valid texts once the reader confirms. Undefined if the reader cancels.
 * @param {string} name
 * @param {Parameter[]} parameters
 * @param {Map<string, string>} texts
 * @returns {Promise<Map<string, string> | undefined>}
 */
export function ask(name, parameters, texts) {
  const { title = name, description } = describe(name);
  const fields = parameters.map((parameter) => field(parameter, texts.get(parameter.name) ?? parameter.default ?? ""));
  const cancel = element("button", { type: "button" }, "Cancel");
  const form = element(
    "form",
    {},
    element("h2", {}, title),
    element("p", {}, description ?? `This runs the command ${name}.`),
    ...fields.map(({ label }) => label),
    element("div", {}, element("button", { type: "submit" }, "Run"), cancel),
  );
  const dialog = element("dialog", { class: "cmdlink-dialog", "aria-label": title }, form);
  closeDialog();
  matchPage(dialog);
  document.body.append(dialog);
  dialog.showModal();
  // A key that is still held down from the page before must not confirm.
  (fields[0]?.input ?? cancel).focus();
  dialog.addEventListener("keydown", (event) => event.repeat && event.key === "Enter" && event.preventDefault());
  cancel.addEventListener("click", () => dialog.close());
  return new Promise((resolve) => {
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      const given = fields.filter(({ input }) => input.value !== "");
      resolve(new Map(given.map(({ parameter, input }) => [parameter.name, input.value])));
      dialog.close();
    });
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(undefined);
    });
  });
}

export function closeDialog() {
  for (const dialog of document.querySelectorAll("dialog.cmdlink-dialog")) {
    /** @type {HTMLDialogElement} */ (dialog).close();
  }
}

/**
 * @param {Parameter} parameter
 * @param {string} text
 */
function field(parameter, text) {
  const choices = choicesOf(parameter);
  const ids = catalog.sets[parameter.of ?? ""];
  /** @type {(value: string) => HTMLOptionElement} */
  const option = (value) => element("option", { value }, value);
  // The reader must see all that would be run, so a long value gets room.
  const input = choices
    ? element("select", {}, ...[...new Set(["", text, ...choices])].map(option))
    : element(text.length > 45 || /[\r\n]/.test(text) ? "textarea" : "input", { autocomplete: "off" });
  input.name = parameter.name;
  input.value = text;
  const validate = () => input.setCustomValidity(faultOf(parameter, input.value));
  input.addEventListener("input", validate);
  validate();
  const label = element(
    "label",
    {},
    (parameter.title ?? parameter.name) + (parameter.required ? "" : " (optional)"),
    input,
  );
  if (ids) {
    input.setAttribute("list", `cmdlink-ids-${parameter.name}`);
    label.append(element("datalist", { id: `cmdlink-ids-${parameter.name}` }, ...ids.map(option)));
  }
  if (parameter.description) {
    label.append(element("small", {}, parameter.description));
  }
  return { parameter, input, label };
}

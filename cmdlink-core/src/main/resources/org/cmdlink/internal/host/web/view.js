// The look of what is shown, and the messages.

const MESSAGE_MILLISECONDS = 8000;
const STYLES = `
  .cmdlink-dialog, .cmdlink-message {
    box-sizing: border-box; padding: 1.25rem; border: 1px solid #8888; border-radius: 0.5rem;
    background: Canvas; color: CanvasText; box-shadow: 0 0.25rem 1.5rem #0005;
    font: 15px/1.4 system-ui, sans-serif; text-align: start; overflow-wrap: anywhere;
  }
  .cmdlink-dialog { width: 28rem; margin: auto; }
  .cmdlink-dialog::backdrop { background: #0007; }
  .cmdlink-dialog h2 { margin: 0; color: inherit; font: 600 1.2em/1.3 system-ui, sans-serif; }
  .cmdlink-dialog p, .cmdlink-dialog small { margin: 0.3em 0 0; font: inherit; opacity: 0.75; }
  .cmdlink-dialog label { display: grid; gap: 0.2em; margin-top: 0.9em; }
  .cmdlink-dialog :is(input, select, textarea, button) {
    padding: 0.4em 0.7em; border: 1px solid #888; border-radius: 0.3em;
    background: Field; color: FieldText; font: inherit;
  }
  .cmdlink-dialog textarea { field-sizing: content; resize: vertical; }
  .cmdlink-dialog div { display: flex; flex-direction: row-reverse; gap: 0.5em; margin-top: 1.3em; }
  .cmdlink-dialog [type="submit"] { border-color: #1f5fd0; background: #1f5fd0; color: #fff; }
  .cmdlink-messages { position: fixed; inset: auto 1rem 1rem auto; z-index: 2147483647; max-width: min(26rem, 90vw); }
  .cmdlink-message { margin: 0.5rem 0 0; padding: 0.7rem 1rem; border-left: 0.3rem solid #2a9150; }
  [role="alert"] > .cmdlink-message { border-left-color: #d93a3a; }`;

export const completions = element("div", { role: "status" });
export const errors = element("div", { role: "alert" });
const messages = element("div", { class: "cmdlink-messages" }, completions, errors);

export function install() {
  // Unlike a style element, a sheet made by a script needs no exception in a Content-Security-Policy.
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  // Screen readers only announce changes in regions that were there before.
  document.body.append(messages);
}

/** @type {(region: HTMLElement, text: string) => void} */
export function say(region, text) {
  const message = element("p", { class: "cmdlink-message" }, text);
  matchPage(messages);
  region.append(message);
  setTimeout(() => message.remove(), MESSAGE_MILLISECONDS + 50 * text.length);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

/**
 * A page may be dark without saying so, so this goes by the colour of its text.
 * @type {(part: HTMLElement) => void}
 */
export function matchPage(part) {
  const [red, green, blue] = (getComputedStyle(document.body).color.match(/[\d.]+/g) ?? []).map(Number);
  part.style.colorScheme = red + green + blue > 384 ? "dark" : "light";
}

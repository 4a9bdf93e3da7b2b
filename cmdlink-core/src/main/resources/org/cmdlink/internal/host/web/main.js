// Runs commands: at a click, at a call, and once the reader confirms one in the page's address.

import { catalog, describe, handlers, parameterOf } from "./commands.js";
import { ask, closeDialog } from "./dialog.js";
import { attempt, PREFIX, parse, restored, toArgs, toUrl, toValue } from "./values.js";
import { completions, errors, install, say } from "./view.js";

/** @import {Args, Catalog, Extras, Handler} from "./commands.js" */

/**
 * Runs a command, after asking for any values that its link leaves to the reader.
 * @param {string} name
 * @param {Args} [args]
 * @param {Extras} [extras]
 * @param {Map<string, string>} [texts] The values as the link or the reader wrote them.
 * @returns {Promise<unknown>} What the handler gives. Undefined if the reader cancels.
 */
function run(name, args = {}, extras = {}, texts = new Map()) {
  const outcome = invoke(name, args, extras, texts);
  outcome.catch((failure) => say(errors, extras.error ?? failure?.message ?? String(failure)));
  return outcome;
}

/** @type {(name: string, args: Args, extras: Extras, texts: Map<string, string>) => Promise<unknown>} */
async function invoke(name, args, extras, texts) {
  const handler = handlers.get(name) ?? handlers.get("*");
  if (!handler) {
    throw new Error(`This page can't run "${describe(name).title ?? name}": it has no handler for ${name}.`);
  }
  const prompted = Object.entries(extras.prompts ?? {}).map(([key, title]) => ({
    ...parameterOf(name, key),
    title,
    required: true,
  }));
  const answers = prompted.length === 0 ? new Map() : await ask(name, prompted, new Map());
  if (!answers) {
    return undefined;
  }
  const complete = answers.size === 0 ? args : toArgs(new Map([...Object.entries(args), ...typed(name, answers)]));
  // The URL is only made on demand, because a value from `cmdlink.run` need not have a text.
  const result = await handler(complete, {
    name,
    get url() {
      return toUrl(name, complete, new Map([...texts, ...answers]));
    },
    roots: extras.roots ?? {},
  });
  if (extras.completion) {
    say(completions, extras.completion);
  }
  return result;
}

/** @type {(name: string, texts: Map<string, string>, jsonKeys?: string[]) => Map<string, unknown>} */
function typed(name, texts, jsonKeys = []) {
  return new Map(
    [...texts].map(([key, text]) => [
      key,
      jsonKeys.includes(key) ? JSON.parse(text) : toValue(parameterOf(name, key), text),
    ]),
  );
}

/** Returns the command link that an event is for, with its URL as `#cmd:…`. */
function commandLinkOf(/** @type {Event} */ event) {
  const link = event.composedPath().find((node) => node instanceof Element && node.matches("a, area"));
  if (!(link instanceof Element)) {
    return undefined;
  }
  let href = (link.getAttribute("href") ?? link.getAttribute("xlink:href") ?? "").trim().replace(/^cmd:/i, PREFIX);
  // A theme may have made the URL absolute, and may have kept the link while it replaced the rest of the page.
  const url = href.startsWith("#") ? undefined : attempt(() => new URL(href, document.baseURI));
  if (url?.origin === location.origin && (url.pathname === location.pathname || link.matches(".cmdlink"))) {
    href = url.hash;
  }
  return restored(href).startsWith(PREFIX) ? { link, href: restored(href) } : undefined;
}

/** A theme that loads pages by itself, as Material for MkDocs can, leaves a link with a target alone. */
function beforeClick(/** @type {Event} */ event) {
  const link = commandLinkOf(event)?.link;
  if (link && !link.hasAttribute("target")) {
    link.setAttribute("target", "_self");
  }
}

/** @type {(event: MouseEvent) => void} */
function onClick(event) {
  const found = commandLinkOf(event);
  // With a modifier key the browser opens a new page, which then asks.
  if (!found || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) {
    return;
  }
  const { link, href } = found;
  event.preventDefault();
  try {
    /** @type {Extras} */
    const extras = JSON.parse(link.getAttribute("data-cmdlink") ?? "{}");
    const { name, texts } = parse(href, extras);
    run(name, toArgs(typed(name, texts, extras.json)), extras, texts);
  } catch {
    say(errors, "This command link is damaged.");
  }
}

/** Anyone can send a reader to an address, so a command in it only fills the dialog. */
async function onAddress() {
  const hash = restored(location.hash);
  closeDialog();
  if (!hash.startsWith(PREFIX)) {
    return;
  }
  const call = attempt(() => parse(hash, {}));
  const declared = call && describe(call.name).parameters;
  if (!call || (declared && [...call.texts.keys()].some((key) => !declared.some(({ name }) => name === key)))) {
    say(errors, "The command in this page's address is damaged.");
    return;
  }
  const parameters = declared ?? [...call.texts.keys()].map((key) => parameterOf(call.name, key));
  const values = await ask(call.name, parameters, call.texts);
  if (restored(location.hash) === hash) {
    history.replaceState(history.state, "", location.pathname + location.search);
  }
  if (values) {
    run(call.name, toArgs(typed(call.name, values)), {}, values);
  }
}

function start() {
  install();
  onAddress();
}

addEventListener("click", beforeClick, { capture: true });
document.addEventListener("click", onClick);
addEventListener("hashchange", onAddress);
if (document.readyState === "loading") {
  document.addEventListener("DOMContentLoaded", start);
} else {
  queueMicrotask(start);
}

export const cmdlink = {
  run,
  /** @type {(name: string, handler: Handler) => void} Sets what a command does, or with "*" every other one. */
  register: (name, handler) => {
    handlers.set(name, handler);
  },
  /** @type {(described: Catalog) => void} For the line that the build adds to this file. */
  describe: (described) => {
    Object.assign(catalog, described);
  },
};

// Reads addresses, and gives their texts types.

import { catalog, describe, handlers } from "./commands.js";

/** @import {Args, Extras, Parameter} from "./commands.js" */

export const PREFIX = "#cmd:";

/**
 * Maven's site only keeps a fragment that is an id, so there each other sign is written as `._` and its code.
 * @param {string} href
 */
export function restored(href) {
  return href.startsWith("#cmd._3A")
    ? href.replace(/\._([0-9A-F]{2})/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
    : href;
}

/**
 * Reads `#cmd:name?a=1&b`.
 * @param {string} hash
 * @param {Extras} extras
 */
export function parse(hash, extras) {
  const [path, ...query] = hash.slice(PREFIX.length).split("?");
  const name = decode(path);
  /** @type {Map<string, string>} */
  const texts = new Map();
  let position = 0;
  for (const part of query.join("?").split("&").filter(Boolean)) {
    const equals = part.indexOf("=");
    while (equals < 0 && extras.prompts?.[position] !== undefined) {
      position++;
    }
    const key =
      equals < 0 ? (describe(name).parameters?.[position]?.name ?? String(position)) : decode(part.slice(0, equals));
    position += equals < 0 ? 1 : 0;
    texts.set(key, decode(part.slice(equals + 1)));
  }
  return { name, texts };
}

/** @type {(text: string) => string} A `%` that starts no escape stays, as it does in the check. */
function decode(text) {
  return text.replace(/(%[\da-f]{2})+/gi, decodeURIComponent);
}

/**
 * Writes `cmd:name?a=1`, which `CommandLinks` in Java reads.
 * @param {string} name
 * @param {Args} args
 * @param {Map<string, string>} texts The values as they were written, since a large integer loses digits as a number.
 */
export function toUrl(name, args, texts) {
  const query = Object.entries(args)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([key, value]) => {
      const text = texts.get(key) ?? (typeof value === "string" ? value : JSON.stringify(value));
      return (/^\d+$/.test(key) ? "" : `${encodeURIComponent(key)}=`) + encodeURIComponent(text);
    });
  return `cmd:${name.split(":").map(encodeURIComponent).join(":")}${query.length > 0 ? "?" : ""}${query.join("&")}`;
}

/** @type {(values: Map<string, unknown>) => Args} */
export function toArgs(values) {
  const byKey = Object.fromEntries(values);
  const inOrder = values.size > 0 && Object.keys(byKey).every((key, index) => key === String(index));
  return inOrder ? Object.values(byKey) : byKey;
}

/** @type {(parameter: Parameter, text: string) => unknown} */
export function toValue({ type }, text) {
  if (type === "integer" || type === "number") {
    return Number(text);
  }
  return type === "boolean" || type === "json" ? JSON.parse(text) : text;
}

/** @type {(parameter: Parameter) => string[] | undefined} */
export function choicesOf(parameter) {
  return parameter.type === "boolean" ? ["true", "false"] : parameter.values;
}

/**
 * What is wrong with a value, or an empty text.
 * @type {(parameter: Parameter, text: string) => string}
 */
export function faultOf(parameter, text) {
  if (text === "") {
    return parameter.required ? "Enter a value." : "";
  }
  const choices = choicesOf(parameter);
  if (choices) {
    return choices.includes(text) ? "" : `Choose one of ${choices.join(", ")}.`;
  }
  switch (parameter.type) {
    case "integer":
      return /^[-+]?\d+$/.test(text) ? faultOfRange(parameter, text) : "Enter a whole number.";
    case "number":
      return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? faultOfRange(parameter, text) : "Enter a number.";
    case "url":
      return /^[a-z][a-z\d+.-]+:(?!\/{0,2}$)\S+$/i.test(text) ? "" : "Enter an absolute URL.";
    case "json":
      return attempt(() => JSON.parse(text)) === undefined ? "Enter JSON." : "";
    case "id":
      return isKnown(text, catalog.sets[parameter.of ?? ""]) ? "" : `Enter an id of ${parameter.of}.`;
    case "command":
      return isKnown(text, [...Object.keys(catalog.commands), ...handlers.keys()]) ? "" : "Enter a command's name.";
    case "anchor":
      return document.getElementById(text) ? "" : "Enter the id of an element of this page.";
    default: {
      // The pattern is Java's. One that JavaScript can't read is left to the handler.
      const fits = !parameter.pattern || attempt(() => new RegExp(`^(?:${parameter.pattern})$`, "u").test(text));
      return fits === false ? `Enter text that matches ${parameter.pattern}.` : "";
    }
  }
}

/** @type {(parameter: Parameter, text: string) => string} */
function faultOfRange({ min, max }, text) {
  if (min !== undefined && Number(text) < Number(min)) {
    return `Enter at least ${min}.`;
  }
  return max !== undefined && Number(text) > Number(max) ? `Enter at most ${max}.` : "";
}

/** @type {(id: string, ids: string[]) => boolean} */
function isKnown(id, ids) {
  const globs = catalog.external.map((glob) => glob.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*"));
  return ids.includes(id) || globs.some((glob) => new RegExp(`^${glob}$`).test(id));
}

/** @type {<T>(work: () => T) => T | undefined} */
export function attempt(work) {
  try {
    return work();
  } catch {
    return undefined;
  }
}

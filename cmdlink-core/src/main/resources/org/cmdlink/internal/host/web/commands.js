// What the page knows of commands.

/**
 * @typedef {Record<string, unknown> | unknown[]} Args By name, or an array where the parameters have no names.
 * @typedef {(args: any, call: {name: string, url: string, roots: Record<string, string>}) => unknown} Handler
 *
 * @typedef {object} Parameter
 * @property {string} name
 * @property {string} type
 * @property {string} [title]
 * @property {string} [description]
 * @property {string} [default]
 * @property {string} [pattern]
 * @property {string} [of]
 * @property {string} [min]
 * @property {string} [max]
 * @property {string[]} [values]
 * @property {boolean} [required]
 *
 * @typedef {{title?: string, description?: string, parameters?: Parameter[]}} Command
 * @typedef {{commands: Record<string, Command>, sets: Record<string, string[]>, external: string[]}} Catalog
 *
 * @typedef {object} Extras What a link says beyond its values. An argument goes by its name, or else its position.
 * @property {string} [completion]
 * @property {string} [error]
 * @property {Record<string, string>} [prompts] The questions for values that the reader gives.
 * @property {Record<string, string>} [roots] The folders that paths start from.
 * @property {string[]} [json] The arguments that are JSON, where no parameter says so.
 */

/** @type {Map<string, Handler>} */
export const handlers = new Map();

/** @type {Catalog} */
export const catalog = { commands: {}, sets: {}, external: [] };

/** @type {(name: string) => Command} */
export function describe(name) {
  return Object.hasOwn(catalog.commands, name) ? catalog.commands[name] : {};
}

/** @type {(name: string, key: string) => Parameter} */
export function parameterOf(name, key) {
  const unnamed = /^\d+$/.test(key) ? `Argument ${Number(key) + 1}` : key;
  return describe(name).parameters?.find((found) => found.name === key) ?? { name: key, title: unnamed, type: "any" };
}

/**
 * Understands as much of JavaScript and TypeScript as is needed to follow string constants between files. It works on
 * tokens and brackets, without a syntax tree, and says "unknown" wherever that is not enough.
 */
@NullMarked
package org.cmdlink.internal.format.script;

import org.jspecify.annotations.NullMarked;

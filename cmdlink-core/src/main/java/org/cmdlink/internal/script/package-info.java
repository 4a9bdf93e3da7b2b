/** Tells the strings and comments of JavaScript and TypeScript from the code around them. */
@NullMarked
package org.cmdlink.internal.script;

import org.jspecify.annotations.NullMarked;

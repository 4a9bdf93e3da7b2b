/** Reads and writes JSON. */
@NullMarked
package org.cmdlink.internal.json;

import org.jspecify.annotations.NullMarked;

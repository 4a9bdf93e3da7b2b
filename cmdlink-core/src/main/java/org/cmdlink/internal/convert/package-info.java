/** Checks and rewrites one document at a time inside a converter, through the same stages as a whole run. */
@NullMarked
package org.cmdlink.internal.convert;

import org.jspecify.annotations.NullMarked;

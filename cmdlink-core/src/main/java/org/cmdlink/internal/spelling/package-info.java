/** Finds the name that a misspelt one was meant to be. */
@NullMarked
package org.cmdlink.internal.spelling;

import org.jspecify.annotations.NullMarked;

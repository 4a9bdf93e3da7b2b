/** Decoded text with source positions, edits, escaping, spelling suggestions and the limits on input. */
@NullMarked
package org.cmdlink.internal.text;

import org.jspecify.annotations.NullMarked;

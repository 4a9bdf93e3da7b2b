/** Compares translations with their base texts. */
@NullMarked
package org.cmdlink.internal.translation;

import org.jspecify.annotations.NullMarked;

/** The comments that hide problems. */
@NullMarked
package org.cmdlink.internal.suppression;

import org.jspecify.annotations.NullMarked;

/** The third stage: is a call possible? It is looked up, its arguments are bound to parameters, and each value is checked. */
@NullMarked
package org.cmdlink.internal.check;

import org.jspecify.annotations.NullMarked;

/** Values that are only worked out if they are needed. */
@NullMarked
package org.cmdlink.internal.lazy;

import org.jspecify.annotations.NullMarked;

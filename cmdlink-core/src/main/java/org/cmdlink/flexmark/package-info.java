/** Command links inside flexmark. */
@NullMarked
package org.cmdlink.flexmark;

import org.jspecify.annotations.NullMarked;

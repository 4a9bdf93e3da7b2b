/** The links of any application that has no host of its own, as its catalog describes them under {@code links}. */
@NullMarked
package org.cmdlink.internal.host.described;

import org.jspecify.annotations.NullMarked;

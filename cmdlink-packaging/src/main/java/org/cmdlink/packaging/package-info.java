/** The programs that cmdlink's own build runs to make its packages. */
@NullMarked
package org.cmdlink.packaging;

import org.jspecify.annotations.NullMarked;

/** Checks and rewrites command links. {@link org.cmdlink.Cmdlink} is where to start. */
@NullMarked
package org.cmdlink;

import org.jspecify.annotations.NullMarked;

/** Serves the plugins of site generators, which are in the wheel and the npm package. */
@NullMarked
package org.cmdlink.internal.run.plugin;

import org.jspecify.annotations.NullMarked;

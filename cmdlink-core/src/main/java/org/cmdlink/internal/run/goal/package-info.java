/** The goals that users run: verify, rewrite, fix, baseline and catalog. */
@NullMarked
package org.cmdlink.internal.run.goal;

import org.jspecify.annotations.NullMarked;

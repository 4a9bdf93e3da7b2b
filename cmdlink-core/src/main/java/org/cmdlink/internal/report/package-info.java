/** Problems and links with their positions, and the baselines and comments that hide problems. */
@NullMarked
package org.cmdlink.internal.report;

import org.jspecify.annotations.NullMarked;

/** Joins the stages for a whole project: finds its documents, checks them on all cores, and merges the results. */
@NullMarked
package org.cmdlink.internal.run;

import org.jspecify.annotations.NullMarked;

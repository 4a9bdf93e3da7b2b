/**
 * Rewrites a checked call as a link for the place where it will be clicked, which is called the target. This is the
 * last stage of the pipeline. The targets themselves are in their hosts' packages.
 */
@NullMarked
package org.cmdlink.internal.targets;

import org.jspecify.annotations.NullMarked;

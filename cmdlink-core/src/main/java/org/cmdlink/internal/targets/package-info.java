/** The other end of the pipeline: how is a checked call written for the place where it will be clicked? */
@NullMarked
package org.cmdlink.internal.targets;

import org.jspecify.annotations.NullMarked;

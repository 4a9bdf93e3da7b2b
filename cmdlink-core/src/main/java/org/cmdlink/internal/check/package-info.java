/**
 * Checks a parsed call against the catalog: looks up the command, binds the arguments to its parameters, and checks
 * each value. This is the third stage of the pipeline.
 */
@NullMarked
package org.cmdlink.internal.check;

import org.jspecify.annotations.NullMarked;

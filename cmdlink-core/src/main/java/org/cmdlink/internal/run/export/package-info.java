/** Exports the commands that an application declares in Java. */
@NullMarked
package org.cmdlink.internal.run.export;

import org.jspecify.annotations.NullMarked;

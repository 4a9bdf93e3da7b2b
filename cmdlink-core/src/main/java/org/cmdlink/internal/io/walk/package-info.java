/** Lists the files of a project, without build output, tests and the files that Git ignores. */
@NullMarked
package org.cmdlink.internal.io.walk;

import org.jspecify.annotations.NullMarked;

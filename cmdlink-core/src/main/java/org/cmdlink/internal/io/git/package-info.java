/** Git's ignore rules and index, read as data. Git itself is never run. */
@NullMarked
package org.cmdlink.internal.io.git;

import org.jspecify.annotations.NullMarked;

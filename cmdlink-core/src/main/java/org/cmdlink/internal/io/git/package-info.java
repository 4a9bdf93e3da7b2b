/** Reads Git's ignore rules and index directly from their files, without running Git. */
@NullMarked
package org.cmdlink.internal.io.git;

import org.jspecify.annotations.NullMarked;

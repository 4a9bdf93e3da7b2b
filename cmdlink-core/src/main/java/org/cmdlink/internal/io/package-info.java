/** Reads and writes files safely, and decides which paths lie inside the project. */
@NullMarked
package org.cmdlink.internal.io;

import org.jspecify.annotations.NullMarked;

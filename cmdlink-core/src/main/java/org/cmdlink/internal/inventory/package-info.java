/** Which files of a project are read. */
@NullMarked
package org.cmdlink.internal.inventory;

import org.jspecify.annotations.NullMarked;

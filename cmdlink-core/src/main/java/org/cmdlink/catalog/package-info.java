/** Commands that a program declares in code. */
@NullMarked
package org.cmdlink.catalog;

import org.jspecify.annotations.NullMarked;

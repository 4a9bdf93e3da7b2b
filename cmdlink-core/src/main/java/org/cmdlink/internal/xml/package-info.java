/** Reads XML. */
@NullMarked
package org.cmdlink.internal.xml;

import org.jspecify.annotations.NullMarked;

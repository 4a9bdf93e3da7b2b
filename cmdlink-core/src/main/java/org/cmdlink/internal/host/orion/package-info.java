/** Support for Eclipse Orion, a browser-based IDE whose pages read a command's parameter from the URL's fragment. */
@NullMarked
package org.cmdlink.internal.host.orion;

import org.jspecify.annotations.NullMarked;

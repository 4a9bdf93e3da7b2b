/** Eclipse Orion, whose pages take a command's parameter from the fragment of their address. */
@NullMarked
package org.cmdlink.internal.host.orion;

import org.jspecify.annotations.NullMarked;

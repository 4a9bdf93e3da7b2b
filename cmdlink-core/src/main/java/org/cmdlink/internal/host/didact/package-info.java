/** Red Hat's Didact tutorials for VS Code, as version 0.4.2 reads their links. */
@NullMarked
package org.cmdlink.internal.host.didact;

import org.jspecify.annotations.NullMarked;

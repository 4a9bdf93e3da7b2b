/** Reads what Eclipse bundles declare, and holds the built-in catalog of the platform's own bundles. */
@NullMarked
package org.cmdlink.internal.host.eclipse.bundle;

import org.jspecify.annotations.NullMarked;

/** The one place that names every markup and host. */
@NullMarked
package org.cmdlink.internal.registry;

import org.jspecify.annotations.NullMarked;

/** The one place that names every markup, host and site generator. */
@NullMarked
package org.cmdlink.internal.registry;

import org.jspecify.annotations.NullMarked;

/** The Maven goals. They pass their settings to the core, and its messages to the log. */
@NullMarked
package org.cmdlink.maven;

import org.jspecify.annotations.NullMarked;

/** The goals of the Maven plugin. They pass their settings to cmdlink's core, and its messages to Maven's log. */
@NullMarked
package org.cmdlink.maven;

import org.jspecify.annotations.NullMarked;

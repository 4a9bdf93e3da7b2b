/** maven-site-plugin, whose Doxia renders what is in {@code src/site}. */
@NullMarked
package org.cmdlink.internal.site.maven;

import org.jspecify.annotations.NullMarked;

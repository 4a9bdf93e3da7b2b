/** Supports maven-site-plugin, which renders the documents in {@code src/site} with Doxia. */
@NullMarked
package org.cmdlink.internal.site.maven;

import org.jspecify.annotations.NullMarked;

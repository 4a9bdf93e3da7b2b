/**
 * Supports static site generators, each in a subpackage. A {@link org.cmdlink.internal.site.Site} knows how its
 * generator parses documents, how it links to pages, and what it needs from the {@code rewrite} goal.
 */
@NullMarked
package org.cmdlink.internal.site;

import org.jspecify.annotations.NullMarked;

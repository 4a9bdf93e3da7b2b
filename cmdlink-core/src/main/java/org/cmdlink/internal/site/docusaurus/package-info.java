/** Supports Docusaurus, which parses all Markdown as MDX. */
@NullMarked
package org.cmdlink.internal.site.docusaurus;

import org.jspecify.annotations.NullMarked;

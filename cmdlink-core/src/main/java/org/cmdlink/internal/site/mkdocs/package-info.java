/**
 * Supports MkDocs. It renders pages with Python-Markdown, whose block structure differs from CommonMark's, so this
 * package has its own block parser.
 */
@NullMarked
package org.cmdlink.internal.site.mkdocs;

import org.jspecify.annotations.NullMarked;

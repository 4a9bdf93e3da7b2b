/**
 * Reads and rewrites links in Markdown: CommonMark 0.31.2 with GitHub-style tables. flexmark does the parsing, and the
 * classes here correct it where it follows an older version of the specification.
 */
@NullMarked
package org.cmdlink.internal.markup.markdown;

import org.jspecify.annotations.NullMarked;

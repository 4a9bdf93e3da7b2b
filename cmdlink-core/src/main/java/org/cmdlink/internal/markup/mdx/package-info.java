/** Finds and rewrites command links in MDX, which is Markdown with JavaScript and JSX but no HTML or indented code. */
@NullMarked
package org.cmdlink.internal.markup.mdx;

import org.jspecify.annotations.NullMarked;

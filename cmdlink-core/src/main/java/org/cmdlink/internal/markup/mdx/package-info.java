/** MDX: Markdown with JavaScript and JSX, and with neither HTML nor indented code. */
@NullMarked
package org.cmdlink.internal.markup.mdx;

import org.jspecify.annotations.NullMarked;

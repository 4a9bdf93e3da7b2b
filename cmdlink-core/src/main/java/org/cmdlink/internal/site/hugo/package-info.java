/** Supports Hugo, which expands shortcodes before it parses Markdown. */
@NullMarked
package org.cmdlink.internal.site.hugo;

import org.jspecify.annotations.NullMarked;

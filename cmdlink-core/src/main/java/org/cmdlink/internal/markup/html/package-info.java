/** Reads and rewrites links in HTML, both in whole pages and in raw HTML inside another markup. */
@NullMarked
package org.cmdlink.internal.markup.html;

import org.jspecify.annotations.NullMarked;

/** Hugo, whose shortcodes run before its Markdown. */
@NullMarked
package org.cmdlink.internal.site.hugo;

import org.jspecify.annotations.NullMarked;

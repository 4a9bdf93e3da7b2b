/** Supports Jekyll, which runs the Liquid template engine on each file that has front matter. */
@NullMarked
package org.cmdlink.internal.site.jekyll;

import org.jspecify.annotations.NullMarked;

/** Jekyll, which runs Liquid on each file that has front matter. */
@NullMarked
package org.cmdlink.internal.site.jekyll;

import org.jspecify.annotations.NullMarked;

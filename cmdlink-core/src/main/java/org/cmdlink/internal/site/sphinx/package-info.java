/** Sphinx, with MyST for its Markdown. */
@NullMarked
package org.cmdlink.internal.site.sphinx;

import org.jspecify.annotations.NullMarked;

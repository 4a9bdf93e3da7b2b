/** Supports Sphinx, including Markdown pages that it parses with MyST. */
@NullMarked
package org.cmdlink.internal.site.sphinx;

import org.jspecify.annotations.NullMarked;

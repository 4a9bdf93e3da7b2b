/** reStructuredText as docutils and Sphinx render it: blocks by their indentation, then inline markup. */
@NullMarked
package org.cmdlink.internal.markup.rst;

import org.jspecify.annotations.NullMarked;

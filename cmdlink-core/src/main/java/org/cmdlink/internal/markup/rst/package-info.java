/**
 * Finds and rewrites command links in reStructuredText, as docutils and Sphinx parse it. The text is first split into
 * blocks by indentation, and then each block's inline markup is read.
 */
@NullMarked
package org.cmdlink.internal.markup.rst;

import org.jspecify.annotations.NullMarked;

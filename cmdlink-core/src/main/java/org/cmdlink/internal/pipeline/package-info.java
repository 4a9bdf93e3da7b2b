/** Takes links, documents and projects through the stages, and joins what comes of them. */
@NullMarked
package org.cmdlink.internal.pipeline;

import org.jspecify.annotations.NullMarked;

/** The first stage: where in a file is a link written, and how is another written in its place? A markup knows no host. */
@NullMarked
package org.cmdlink.internal.markup;

import org.jspecify.annotations.NullMarked;

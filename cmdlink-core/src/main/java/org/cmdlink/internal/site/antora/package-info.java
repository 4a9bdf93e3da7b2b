/** Antora, whose {@code antora.yml} marks the folder of a component. */
@NullMarked
package org.cmdlink.internal.site.antora;

import org.jspecify.annotations.NullMarked;

/**
 * Supports Antora, which builds a site from AsciiDoc components. An {@code antora.yml} marks the folder of each
 * component.
 */
@NullMarked
package org.cmdlink.internal.site.antora;

import org.jspecify.annotations.NullMarked;

/**
 * Parses a link that a markup has found into a command name and arguments. This is the second stage of the pipeline.
 * The package contains cmdlink's own syntaxes; a host's syntaxes are in the host's package.
 */
@NullMarked
package org.cmdlink.internal.syntax;

import org.jspecify.annotations.NullMarked;

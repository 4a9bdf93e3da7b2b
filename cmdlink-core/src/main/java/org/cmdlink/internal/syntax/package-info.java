/** The second stage: which command does a link call, with which arguments? Here are cmdlink's own syntaxes; a host's is in its package. */
@NullMarked
package org.cmdlink.internal.syntax;

import org.jspecify.annotations.NullMarked;

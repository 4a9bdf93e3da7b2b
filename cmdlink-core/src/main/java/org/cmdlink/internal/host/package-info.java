/**
 * Supports the applications that run commands, which are called hosts. Each host has a subpackage with its link
 * syntaxes, targets and manifest readers. A host's syntaxes work the same in every markup.
 */
@NullMarked
package org.cmdlink.internal.host;

import org.jspecify.annotations.NullMarked;

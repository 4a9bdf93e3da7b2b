/**
 * Support for Red Hat's Didact, a VS Code extension that shows tutorials whose links run commands. Links are parsed as
 * in Didact 0.4.2.
 */
@NullMarked
package org.cmdlink.internal.host.didact;

import org.jspecify.annotations.NullMarked;

/** Checks the help topics, classes and Intro pages that links name. */
@NullMarked
package org.cmdlink.internal.host.eclipse.check;

import org.jspecify.annotations.NullMarked;

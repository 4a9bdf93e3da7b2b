/** Checks that the help topics, action classes, Intro pages and cheat sheets that Eclipse links name exist. */
@NullMarked
package org.cmdlink.internal.host.eclipse.check;

import org.jspecify.annotations.NullMarked;

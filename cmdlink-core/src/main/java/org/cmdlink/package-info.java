/**
 * The API for checking and rewriting command links, which are links in documents that run a command of an application.
 * Start with {@link org.cmdlink.Cmdlink}.
 */
@NullMarked
package org.cmdlink;

import org.jspecify.annotations.NullMarked;

/**
 * Lets an application declare a command with an annotation, and run the links to it. Start with
 * {@link org.cmdlink.runtime.LinkCommand} and {@link org.cmdlink.runtime.CommandLinks}.
 */
@NullMarked
package org.cmdlink.runtime;

import org.jspecify.annotations.NullMarked;

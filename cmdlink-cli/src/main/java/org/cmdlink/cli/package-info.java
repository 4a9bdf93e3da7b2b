/** The command line. It passes its flags to the core, and prints what comes back. */
@NullMarked
package org.cmdlink.cli;

import org.jspecify.annotations.NullMarked;

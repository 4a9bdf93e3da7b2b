/** The command-line tool. It passes its flags to cmdlink's core as settings, and prints the results. */
@NullMarked
package org.cmdlink.cli;

import org.jspecify.annotations.NullMarked;

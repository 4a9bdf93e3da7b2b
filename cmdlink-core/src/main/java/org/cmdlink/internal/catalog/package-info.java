/** The model of everything that a project declares: commands, parameters, sets of ids and namespaces. */
@NullMarked
package org.cmdlink.internal.catalog;

import org.jspecify.annotations.NullMarked;

/** A project with its catalog loaded. */
@NullMarked
package org.cmdlink.internal.project;

import org.jspecify.annotations.NullMarked;

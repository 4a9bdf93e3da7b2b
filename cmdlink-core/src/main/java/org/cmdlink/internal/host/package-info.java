/** The applications that run commands. Each has one package, with its syntax, its targets and its manifests, and knows no markup. */
@NullMarked
package org.cmdlink.internal.host;

import org.jspecify.annotations.NullMarked;

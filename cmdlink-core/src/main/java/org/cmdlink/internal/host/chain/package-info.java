/** Apache Commons Chain, whose XML catalogs declare commands by name. */
@NullMarked
package org.cmdlink.internal.host.chain;

import org.jspecify.annotations.NullMarked;

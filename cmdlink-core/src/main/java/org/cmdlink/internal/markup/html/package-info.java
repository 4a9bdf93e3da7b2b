/** HTML, as whole pages and where it stands raw in another markup. */
@NullMarked
package org.cmdlink.internal.markup.html;

import org.jspecify.annotations.NullMarked;

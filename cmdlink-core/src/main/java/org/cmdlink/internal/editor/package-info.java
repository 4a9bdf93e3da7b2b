/** What an editor asks of a project that stays open. It knows no protocol. */
@NullMarked
package org.cmdlink.internal.editor;

import org.jspecify.annotations.NullMarked;

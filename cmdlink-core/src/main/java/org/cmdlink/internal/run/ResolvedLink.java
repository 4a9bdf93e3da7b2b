package org.cmdlink.internal.run;

import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.text.SourceSpan;

/**
 * A link with all that is known of it, for an editor.
 *
 * @param index what is declared, as its syntax sees it
 */
public record ResolvedLink(SourceSpan span, Call written, BoundCall bound, CommandIndex index, LinkContext around) {}

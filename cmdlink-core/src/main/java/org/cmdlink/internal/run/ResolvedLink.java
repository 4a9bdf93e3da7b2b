package org.cmdlink.internal.run;

import org.cmdlink.internal.catalog.CommandIndex;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.check.LinkContext;
import org.cmdlink.internal.syntax.Call;
import org.cmdlink.internal.text.SourceSpan;

/**
 * A parsed link with everything that the editor features need to know about it.
 *
 * @param call the call as it was parsed, before it is matched to the catalog
 * @param bound the call with its arguments matched to the command's parameters
 * @param index the declarations that the link can use, including the built-in ones of its syntax
 */
public record ResolvedLink(SourceSpan span, Call call, BoundCall bound, CommandIndex index, LinkContext context) {}

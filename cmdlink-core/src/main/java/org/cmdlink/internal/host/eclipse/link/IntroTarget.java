package org.cmdlink.internal.host.eclipse.link;

import java.util.Map;
import org.cmdlink.internal.check.BoundCall;
import org.cmdlink.internal.link.RawLink;
import org.cmdlink.internal.link.UnwritableException;
import org.cmdlink.internal.syntax.LinkSyntax;
import org.cmdlink.internal.targets.Target;
import org.cmdlink.internal.targets.TargetLink;
import org.cmdlink.internal.text.PercentEncoding;

/** Writes calls as {@code http://org.eclipse.ui.intro/execute?command=…} links, for Eclipse's Intro (welcome) pages. */
public final class IntroTarget implements Target {
    @Override
    public String name() {
        return "eclipse-intro";
    }

    @Override
    public boolean isOwnLink(String syntax, RawLink rawLink) {
        return rawLink instanceof RawLink.Destination destination
                && LinkSyntax.startsWithIgnoreCase(destination.href(), ExecuteUrl.INTRO_URL);
    }

    @Override
    public TargetLink write(BoundCall call, Map<String, String> options) throws UnwritableException {
        return TargetLink.of(ExecuteUrl.INTRO_URL + "?" + ExecuteUrl.COMMAND_KEY
                + PercentEncoding.encode(CommandSerialization.write(call)));
    }
}
